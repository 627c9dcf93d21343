import { join } from 'node:path';
import type { Destination } from '../../engine/site-links.js';
import type { Files } from './files.js';
import { found, missing } from './link-model.js';

/** The verdict on a file that a bundler looks for in some folders. Undefined when a build step may put it there. */
export function findBundled(
  files: Files,
  folders: readonly string[],
  path: string,
  root: string,
): Destination | undefined {
  if (folders.some((folder) => files.fileAt(folder, path))) return found();
  return folders.some((folder) => files.mayAppear(join(folder, path), files.root ?? root)) ? undefined : missing(path);
}

/** Whether one of the folders that are copied as they are serves something at a URL. */
export function isCopied(files: Files, folders: readonly string[], key: string): boolean {
  return folders.some((folder) => [key, `${key}/index.html`].some((name) => files.kindAt(folder, name) === 'file'));
}
