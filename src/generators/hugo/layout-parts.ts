import { dirname, join } from 'node:path';
import type { Disk } from '../../site/disk.js';
import type { HugoSite } from './site.js';

const READS_PAGE = /\b(?:readFile|os\.ReadFile)\s+"([^"]+\.md)"/g;
const READS_ANY_PAGE = /\b(?:readFile|os\.ReadFile)\s+[^\s"]/;
const PRINTS_OTHER_PAGES =
  /\b(?:range|with)\b[^}]{0,100}(?:Pages|GetPage)\b(?:(?!\{\{-?\s*end\b)[^]){0,2000}\.Content\b/;

/**
 * The files that the layouts of a section put on one page with this one, as for a manual that is a single page.
 * Undefined stands for a file whose name is computed.
 */
export function partsByLayout(site: HugoSite, section: string, page: string, disk: Disk): (string | undefined)[] {
  const layouts = site
    .layoutFiles()
    .filter(({ place }) => place.startsWith(`layouts/${section}/`) && place.endsWith('.html'));
  const texts = layouts.map(({ file }) => disk.read(file) ?? '');
  if (texts.some((text) => READS_ANY_PAGE.test(text) && /markdownify|RenderString/.test(text))) return [undefined];
  const named = texts.flatMap((text) =>
    Array.from(text.matchAll(READS_PAGE), ([, path = '']) => join(site.root, path)),
  );
  const folder = dirname(page);
  const beside = texts.some((text) => PRINTS_OTHER_PAGES.test(text)) ? [...(disk.list(folder)?.keys() ?? [])] : [];
  const all = [...named, ...beside.filter((name) => name.endsWith('.md')).map((name) => join(folder, name))];
  return all.filter((path) => path !== page && disk.kind(path) === 'file');
}
