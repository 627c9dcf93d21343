import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { statOf } from '../files/paths.js';

const RELATIVE_PATH = /(?<=['"`])\.\.?\/[^'"`\n]+(?=['"`])/g;
/** What CommonJS may leave out. */
const IMPLIED_ENDINGS = ['', '.js', '.json', '/index.js'];

export const isCode = (path: string): boolean => /\.[cm]?[jt]s$/.test(path);

/** The content of these modules and of every file that they name by a relative path: their imports and data files. */
export function readWithImports(modulePaths: readonly string[]): Buffer[] {
  const paths = new Set(modulePaths);
  const contents: Buffer[] = [];
  for (const path of paths) {
    const content = readOrEmpty(path);
    contents.push(content);
    for (const [named] of isCode(path) ? content.toString().matchAll(RELATIVE_PATH) : []) {
      const candidates = IMPLIED_ENDINGS.map((ending) => resolve(dirname(path), named + ending));
      const found = candidates.find((candidate) => statOf(candidate)?.isFile());
      if (found !== undefined) paths.add(found);
    }
  }
  return contents;
}

function readOrEmpty(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    return Buffer.alloc(0);
  }
}
