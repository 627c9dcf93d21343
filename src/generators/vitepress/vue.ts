import { join } from 'node:path';
import type { VueDialect } from '../../document/dialect.js';
import type { Disk } from '../../site/disk.js';

/** A global property that does not start with `$`, or a mixin. */
const ADDS_VARIABLES = /globalProperties(?!\.\$)|\.mixin\(/;
/** Code that looks for `{{`, and so may replace it before Vue sees it. */
const SEEKS_BRACES = /\\\{\\\{|['"`/]\{\{/;

/** What the code of a site, which is never run, may do to `{{ }}`. */
export function vueOf(home: string, disk: Disk): VueDialect {
  const names = disk.filesBelow(home, (name) => !/^(?:cache|dist|node_modules|\..*)$/.test(name));
  const code = names.flatMap((name) => (/\.[cm]?[jt]s$/.test(name) ? disk.read(join(home, name)) : [])).join('\n');
  const protectsCode = /\bcode_inline\b/.test(code) && code.includes('v-pre');
  return {
    globals: ADDS_VARIABLES.test(code) ? undefined : [],
    plainBraces:
      /\bdelimiters\s*:/.test(code) || SEEKS_BRACES.test(code) ? 'everywhere' : protectsCode ? 'in-code' : undefined,
  };
}
