import { join } from 'node:path';
import type { VueDialect } from '../../document/dialect.js';
import type { Disk } from '../../site/disk.js';

/** A global property that does not start with `$`, or a mixin. */
const ADDS_VARIABLES = /globalProperties(?!\.\$)|\.mixin\(/;
/** Code that looks for `{{`, and so may replace it before Vue sees it. */
const SEEKS_BRACES = /\\\{\\\{|['"`/]\{\{/;

/** The scripts of a site's configuration and theme. They are searched, and never run. */
export function codeOfSite(home: string, disk: Disk): string {
  const names = disk.filesBelow(home, (name) => !/^(?:cache|dist|node_modules|\..*)$/.test(name));
  return names.flatMap((name) => (/\.[cm]?[jt]s$/.test(name) ? disk.read(join(home, name)) : [])).join('\n');
}

/** Of the tags that Vue does not know, those that the code neither declares as elements nor registers as components. */
export function undeclaredAmong(tags: ReadonlySet<string>, code: string): Set<string> {
  const lead = code.includes('isCustomElement') ? `['"\`(|^]` : `\\.component\\(\\s*['"\`]`;
  return new Set([...tags].filter((name) => !new RegExp(`${lead}${name}['"\`)|$]`, 'i').test(code)));
}

/** What the code may do to `{{ }}`. */
export function vueOf(code: string): VueDialect {
  const protectsCode = /\bcode_inline\b/.test(code) && code.includes('v-pre');
  return {
    globals: ADDS_VARIABLES.test(code) ? undefined : [],
    plainBraces:
      /\bdelimiters\s*:/.test(code) || SEEKS_BRACES.test(code) ? 'everywhere' : protectsCode ? 'in-code' : undefined,
  };
}
