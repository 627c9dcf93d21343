import { findFrontMatter } from '../../document/front-matter.js';
import type { Disk } from '../disk.js';
import { detached } from '../../document/memo.js';

/** The front matter of a page, fences included, as a copy that does not keep the page's text in memory. */
export function headOf(text: string | undefined): string {
  const end = text === undefined ? 0 : (findFrontMatter(text, true)?.range[1] ?? 0);
  return detached(text?.slice(0, end) ?? '');
}

/** Reads no more of a file than it must. */
export function readHead(disk: Disk, file: string): string {
  const start = disk.readStart(file) ?? '';
  return headOf(start) || (/^\s*(?:---|\+\+\+|\{)/.test(start) ? headOf(disk.readOnce(file)) : '');
}

/** The words under a key of the front matter, be they one value or a list in YAML, TOML or JSON. */
export function frontMatterWords(head: string, key: string): string[] {
  const start = new RegExp(`^[ \\t]*["']?${key}["']?[ \\t]*[:=]\\s*`, 'im').exec(head);
  if (!start) return [];
  const rest = head.slice(start.index + start[0].length);
  const value = /^\[[^\]]*|^- .*(?:\r?\n(?:[ \t]*(?:- |#).*)?(?=\r?\n))*|^(?![\w-]+:\s|---).*/.exec(rest)?.[0] ?? '';
  const words = value.replace(/(?:^|\s)#.*/gm, '').matchAll(/"([^"]*)"|'([^']*)'|([^\s,[\]]+)/g);
  return [...words].map((word) => word[1] ?? word[2] ?? word[3] ?? '').filter((word) => word !== '' && word !== '-');
}
