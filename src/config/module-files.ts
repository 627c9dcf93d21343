import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { statOf } from '../files/paths.js';

export const CODE_EXTENSIONS: readonly string[] = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];

const RELATIVE_PATH = /(?<=['"`])\.\.?\/[^'"`\n]+(?=['"`])/g;
/** What CommonJS and TypeScript may leave out. */
const IMPLIED_ENDINGS = ['', ...CODE_EXTENSIONS, '.json', '/index.js', '/index.ts'];

export const isCode = (path: string): boolean => CODE_EXTENSIONS.includes(extname(path));

export const isTypeScript = (path: string): boolean => /\.[cm]?ts$/.test(path);

/** These modules and every file that they name by a relative path, their imports and data files, with their content. */
export function readWithImports(modulePaths: readonly string[]): Map<string, Buffer> {
  const paths = new Set(modulePaths);
  const contents = new Map<string, Buffer>();
  for (const path of paths) {
    const content = readOrEmpty(path);
    contents.set(path, content);
    for (const [named] of isCode(path) ? content.toString().matchAll(RELATIVE_PATH) : []) {
      // TypeScript imports `rule.ts` as `./rule.js`.
      const candidates = [...IMPLIED_ENDINGS.map((ending) => named + ending), named.replace(/js$/, 'ts')];
      const found = candidates.map((name) => resolve(dirname(path), name)).find((each) => statOf(each)?.isFile());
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
