import { join } from 'node:path';
import type { Disk } from '../disk.js';
import { lazy } from '../../document/memo.js';
import { matchesPattern } from './urls.js';

const ID_ATTRIBUTE = /\bid=["']?((?:\{[{%].*?[%}]\}|[^\s"'<>])+)/g;
const PRINTS_IDS =
  /\bid=|<a\s[^<>]*\bname=|<h[1-6{]|^[ \t]*#{1,6} |\{:? *#|\b(?:partial|partialCached|template|include\w*|readFile|ReadFile|GetPage|RenderShortcodes|Resources|resources)\b|\.(?:Raw)?Content\b/m;

/** Whether the text of a shortcode or an include may print IDs, or pull in something that does. */
export function printsIds(template: string): boolean {
  return PRINTS_IDS.test(template);
}

/** Whether a template in one of the folders prints an ID. One that is computed in full, as a heading's is, tells nothing. */
export function layoutIds(disk: Disk, folders: readonly string[]): (id: string) => boolean {
  const patterns = lazy(() => {
    const files = folders.flatMap((folder) => disk.filesBelow(folder).map((name) => join(folder, name)));
    const templates = files.filter((file) => /\.(?:html?|liquid|njk|webc|jinja2?|hbs|astro|vue|[jt]sx)$/.test(file));
    const ids = templates.flatMap((file) => [...(disk.readOnce(file) ?? '').matchAll(ID_ATTRIBUTE)]);
    const wild = ids.map(([, id = '']) => id.replace(/\{[{%].*?[%}]\}/g, '*'));
    return structuredClone([...new Set(wild)].filter((pattern) => /\w\w/.test(pattern)));
  });
  return (id) => patterns().some((pattern) => matchesPattern(pattern, id));
}
