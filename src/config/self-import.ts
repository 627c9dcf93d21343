// A plugin imports `defineRule` from 'mdproof'. Under pre-commit, npx or a global install, no such package lies above
// the plugin, so that import is led to the mdproof that is running.

import { existsSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { foldersAbove } from '../files/paths.js';
import { readWithImports } from './module-files.js';

// The bundle lies flat in dist/.
const OWN_URL = new URL('./index.js', import.meta.url).href;

const HOOK = `export async function resolve(specifier, context, next) {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (specifier !== 'mdproof') throw error;
    return { url: ${JSON.stringify(OWN_URL)}, shortCircuit: true };
  }
}`;

let isRegistered = false;

/** The hook starts a thread and slows every later import, so it is set only for a module that would fail without it. */
export function allowSelfImport(modulePath: string): void {
  const isInstalled = (folder: string): boolean => existsSync(join(folder, 'node_modules', 'mdproof'));
  if (isRegistered || foldersAbove(modulePath).some(isInstalled)) return;
  if (!readWithImports([modulePath]).some((code) => /(?:from|import)[\s(]*['"]mdproof['"]/.test(code.toString())))
    return;
  register(`data:text/javascript,${encodeURIComponent(HOOK)}`);
  isRegistered = true;
}
