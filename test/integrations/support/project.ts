import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { folderWith } from '../../support/folder.js';

/** The command, as installed from the tarball. */
export const MDPROOF = join(inject('installed'), 'node_modules/.bin/mdproof');

export const RULE = 'no-adjacent-shortcodes';
export const BROKEN = '{{< chart "a" >}}\n{{< chart "b" >}}\n';
export const MENDED = '{{< chart "a" >}}\n\n{{< chart "b" >}}\n';

/** Names that a shell, a glob or an option parser could take for something else. */
export const ODD_NAMES = ['x y.md', '[id].md', '-dash.md', 'docs/(é) #1.markdown'];

export const pagesNamed = (names: string[], text: string) => Object.fromEntries(names.map((name) => [name, text]));

export const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** A scratch project with these files, in which mdproof is installed. */
export function projectWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = folderWith({ 'package.json': '{ "private": true }\n', '.gitignore': 'node_modules\n', ...files });
  symlinkSync(join(inject('installed'), 'node_modules'), join(folder, 'node_modules'));
  return folder;
}
