// Recognises markdownlint's configuration. This file loads on every run, so it imports nothing heavy.

import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** In each list, the first file that a folder has is the one that counts. */
export const RULE_FILES = ['jsonc', 'json', 'yaml', 'yml', 'cjs', 'mjs'].map((type) => `.markdownlint.${type}`);
export const CLI2_FILES = ['jsonc', 'yaml', 'cjs', 'mjs'].map((type) => `.markdownlint-cli2.${type}`);
export const IGNORE_FILE = '.markdownlintignore';

const OWN_KEYS = new Set(['target', 'plugins', 'rules', 'ignores', 'overrides', 'settings']);
const ONE_WORD_TAGS =
  'accessibility atx blockquote bullet code emphasis headers headings hr html images indentation language links ol ' +
  'spaces spelling table ul url whitespace';
/** Every alias holds a hyphen, and none of mdproof's keys does. */
const RULE_KEY = new RegExp(`^(?:default|md\\d{3}|${ONE_WORD_TAGS.replaceAll(' ', '|')})$|^[a-z][a-z\\d]*[-_]`, 'i');

/** Whether a `.markdownlintrc` is in markdownlint's shape, with rule names at the top level. */
export function isFlatConfig(config: Readonly<Record<string, unknown>>): boolean {
  const keys = Object.keys(config);
  if (keys.some((key) => OWN_KEYS.has(key))) return false;
  const extendsStyle = typeof config.extends === 'string' && config.extends.startsWith('markdownlint/');
  return extendsStyle || keys.some((key) => RULE_KEY.test(key));
}

/** Whether the first line that is not a comment is `key = value` or `[section]`. */
export function looksLikeIni(text: string): boolean {
  const first = text.split(/\r\n?|\n/).find((line) => /^\s*[^\s;#]/.test(line));
  return /^(?:[\w.-]+(?:\[\])?\s*=|\[[\w.-]+\]$)/.test(first?.trim() ?? '');
}

export function firstExisting(folder: string, names: readonly string[]): string | undefined {
  return names.find((name) => existsSync(join(folder, name)));
}

/** The name of a file in the folder which shows that markdownlint is in use there. */
export function findMarkdownlintFile(folder: string): string | undefined {
  return firstExisting(folder, [...CLI2_FILES, ...RULE_FILES, IGNORE_FILE]);
}
