import { basename, join, resolve } from 'node:path';
import { pathInside } from '../../files/paths.js';
import { stringsAt, type Table } from '../../site/data.js';

const SNIPPET_FOLDER = /^_?(?:includes?|snippets|partials)$/;

/**
 * Tells the files that are there for `pymdownx.snippets` to pull into pages, given its options. A README or a
 * changelog that a page includes is also read where it lies, and does not count.
 */
export function snippetsOf(root: string, docsFolder: string, options: Table | undefined): (path: string) => boolean {
  if (!options) return () => false;
  const bases = [root, docsFolder, ...stringsAt(options, 'base_path').map((folder) => resolve(root, folder))];
  const appended = stringsAt(options, 'auto_append').flatMap((name) => bases.map((base) => join(base, name)));
  const isInSnippetFolder = (path: string, base: string): boolean => {
    const name = pathInside(base, path);
    return (
      name !== undefined && [basename(base), name.split('/')[0] ?? ''].some((folder) => SNIPPET_FOLDER.test(folder))
    );
  };
  return (path) =>
    appended.includes(path) || (basename(path) !== 'README.md' && bases.some((base) => isInSnippetFolder(path, base)));
}
