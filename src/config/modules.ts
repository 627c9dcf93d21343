import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '../files/errors.js';
import { realPathOf, statOf } from '../files/paths.js';
import type { Place } from './error.js';
import { isTypeScript, readWithImports } from './module-files.js';
import { versionQuery } from './module-versions.js';
import { isRecord } from './rule-options.js';
import { allowSelfImport, selfAlias } from './self-import.js';

export const isPath = (specifier: string): boolean => /^\.\.?[/\\]/.test(specifier) || isAbsolute(specifier);

/** The file that a path or a package name stands for, as seen from a folder. */
export async function resolveFile(specifier: string, folder: string): Promise<string | undefined> {
  const path = resolve(folder, specifier);
  if (statOf(path)?.isFile()) return path;
  const importer = join(folder, 'importer.js');
  const { resolve: resolveImport } = await import('import-meta-resolve');
  const attempts = [
    () => fileURLToPath(resolveImport(specifier, pathToFileURL(importer).href)),
    // This finds what only CommonJS can: a `require` export, or a path without its extension.
    () => createRequire(importer).resolve(specifier),
  ];
  for (const attempt of attempts) {
    try {
      const found = attempt();
      if (isAbsolute(found) && statOf(found)?.isFile()) return found;
    } catch {
      // Not found this way.
    }
  }
  return undefined;
}

/** A module's default export or, without one, its named exports. */
export async function importFile(path: string): Promise<unknown> {
  const files = readWithImports([path]);
  const needsCompiling = [...files.keys()].some(isTypeScript);
  const exports = await (needsCompiling ? importWithJiti(path) : importNatively(path, files));
  const value = isRecord(exports) ? ('default' in exports ? exports.default : { ...exports }) : exports;
  // TypeScript and Babel nest the default export when they compile to CommonJS.
  return isRecord(value) && value.__esModule === true && 'default' in value ? value.default : value;
}

async function importNatively(path: string, files: ReadonlyMap<string, Buffer>): Promise<unknown> {
  allowSelfImport(path, files.values());
  const { cache } = createRequire(path);
  for (const file of files.keys()) Reflect.deleteProperty(cache, realPathOf(file));
  // Node keeps a module for ever. The query lets a process that lives long, such as an editor's, see an edit.
  const url = `${pathToFileURL(path).href}?${versionQuery(path, files.keys())}`;
  const exports: unknown = await import(url);
  return exports;
}

/** Also where Node strips types itself, since it refuses enums, and ES modules in a package of the type `commonjs`. */
async function importWithJiti(path: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  // Its cache on disk would lie in the shared temporary folder, from which no code should be run.
  const options = { fsCache: false, moduleCache: false, interopDefault: false, alias: selfAlias(path) };
  try {
    return await createJiti(path, options).import(path);
  } catch (error) {
    // The place of a syntax error comes on a line of its own.
    throw new Error(messageOf(error).replace(/\s*\n\s*/g, ' '), { cause: error });
  }
}

/** Runs a user's module, and words any failure for that user. */
export async function loadModule(path: string, what: string, place: Place): Promise<unknown> {
  try {
    return await importFile(path);
  } catch (error) {
    throw place.error(`${what} failed to load: ${messageOf(error)}`, error);
  }
}
