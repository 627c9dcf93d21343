import { realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

export const isMarkdownName = (name: string): boolean => /\.(?:md|mdx|markdown|mdown|mkd)$/i.test(name);

export const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** The path from a folder to something below it, with forward slashes. Undefined for anything else. */
export function pathInside(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  return path.length > prefix.length && path.startsWith(prefix) ? withSlashes(path.slice(prefix.length)) : undefined;
}

/** With no folder, nothing is outside. */
export function isAtOrInside(folder: string | undefined, path: string): boolean {
  return folder === undefined || path === folder || pathInside(folder, path) !== undefined;
}

/** The path from a folder to anywhere, with forward slashes. */
export const pathFrom = (folder: string, path: string): string =>
  pathInside(folder, path) ?? withSlashes(relative(folder, path));

/** Nearest first. */
export const foldersAbove = (path: string): string[] => ancestorsOf(path).slice(1);

/** A folder and those above it, as far as `last`. */
export function ancestorsOf(folder: string, last?: string): string[] {
  const parent = dirname(folder);
  return folder === last || parent === folder ? [folder] : [folder, ...ancestorsOf(parent, last)];
}

/** A path as a message shows it. */
export function shownPath(cwd: string, path: string): string {
  const short = relative(cwd, path);
  return short.startsWith(`..${sep}..${sep}`) || isAbsolute(short) ? path : short || '.';
}

/** What is at a path, behind any links. Undefined when nothing can be reached there. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The path with its links resolved, or as it is when nothing is there. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Orders paths in the same way under every locale. */
export const byPath = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Changes whenever the file does, also behind a link. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return [stats?.ino, stats?.size, stats?.ctimeMs].join();
}
