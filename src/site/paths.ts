import { sep } from 'node:path';

/** The path of a file below a folder, with `/`. Undefined when it lies elsewhere. Both are absolute and normalised. */
export function pathBelow(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  return path.startsWith(prefix) ? path.slice(prefix.length).replaceAll(sep, '/') : undefined;
}
