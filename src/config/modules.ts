import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '../files/errors.js';
import { statOf } from '../files/paths.js';
import type { Place } from './error.js';
import { isRecord } from './rule-options.js';
import { allowSelfImport } from './self-import.js';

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
  allowSelfImport(path);
  // Node keeps a module for ever. The query lets a process that lives long, such as an editor's, see an edit.
  const url = `${pathToFileURL(path).href}?mtime=${statOf(path)?.mtimeMs ?? 0}`;
  const exports = (await import(url)) as Record<string, unknown>;
  const value = 'default' in exports ? exports.default : { ...exports };
  // TypeScript and Babel nest the default export when they compile to CommonJS.
  return isRecord(value) && value.__esModule === true && 'default' in value ? value.default : value;
}

/** Runs a user's module, and words any failure for that user. */
export async function loadModule(path: string, what: string, place: Place): Promise<unknown> {
  try {
    return await importFile(path);
  } catch (error) {
    throw place.error(`${what} failed to load: ${messageOf(error)}`, error);
  }
}
