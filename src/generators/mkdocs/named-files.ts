import { posix } from 'node:path';
import { isTable, stringsAt, valueAt, type Table } from '../../site/data.js';

/** The files of the site that its configuration names, by their paths below `docs_dir`. */
export function filesNamedIn(config: Table): string[] {
  const named = [
    ...leavesOf(valueAt(config, 'nav')),
    ...['logo', 'favicon'].flatMap((key) => stringsAt(config, 'theme', key)),
    ...['extra_css', 'extra_javascript'].flatMap((key) => stringsAt(config, key)),
  ];
  return named.filter((name) => /^(?!\/\/)[^:*?#]+\.\w+$/.test(name)).map((name) => posix.join('.', name));
}

function leavesOf(nav: unknown): string[] {
  if (typeof nav === 'string') return [nav];
  return (Array.isArray(nav) ? nav : isTable(nav) ? Object.values(nav) : []).flatMap(leavesOf);
}
