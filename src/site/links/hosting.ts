import { join } from 'node:path';
import type { Disk } from '../disk.js';
import { keyOf, matchesPattern } from './urls.js';

const REDIRECT_LINE = /^[ \t]*(\/(?:\{\{.*?\}\}|\S)*)[ \t]+\S(?!.*\b404\b)/gm;
const JSON_SOURCE = /"(?:source|route)"\s*:\s*"(\/[^"]*)"(?!\s*,\s*"headers")/g;

/** The files in which hosts take redirects, each with a pattern for the old address of one. */
const REDIRECT_FILES = {
  _redirects: REDIRECT_LINE,
  'index.redirects': REDIRECT_LINE,
  'home.redirects': REDIRECT_LINE,
  'netlify.toml': /^[ \t]*from[ \t]*=[ \t]*["'](\/[^"']*)/gm,
  'vercel.json': JSON_SOURCE,
  'firebase.json': JSON_SOURCE,
  'staticwebapp.config.json': JSON_SOURCE,
  '.htaccess': /^[ \t]*(?:Redirect\w*|RewriteRule)[ \t]+(?:(?:\d+|permanent|temp)[ \t]+)?"?\^?([^\s"$]+)/gm,
};

/** What the server does beyond serving the files that the generator writes. */
export class Hosting {
  /** Netlify finds a page in any letter case, and answers `/a/` with `a.html`. */
  readonly isLenient: boolean;
  readonly #redirects: string[] = [];

  constructor(disk: Disk, folders: readonly string[]) {
    this.isLenient = folders.some((folder) => disk.firstFile(folder, ['netlify.toml', '_redirects']));
    for (const folder of new Set(folders)) {
      for (const [name, pattern] of Object.entries(REDIRECT_FILES)) {
        const text = disk.kind(join(folder, name)) && disk.read(join(folder, name));
        for (const [, source = ''] of text?.matchAll(pattern) ?? []) this.#add(source, name === '.htaccess');
      }
    }
  }

  /** Whether a rule names just this URL. */
  names(key: string): boolean {
    return this.#redirects.includes(key);
  }

  redirects(key: string): boolean {
    return this.#redirects.some((pattern) => matchesPattern(pattern, key) || matchesPattern(pattern, `${key}/`));
  }

  #add(source: string, isPrefix: boolean): void {
    const wild = source.replace(/\{\{.*?\}\}|:\w+/g, '*').replace(/(?:\.[*+]|[([\\?]).*/, '*');
    const pattern = keyOf(wild.replace(/^\/?/, '/')) + (isPrefix ? '*' : '');
    // A rule for every address shows the page for "not found".
    if (!/^\/?\*+$/.test(pattern)) this.#redirects.push(pattern);
  }
}
