// A plugin imports `defineRule` from 'mdproof'. Under pre-commit, npx or a global install, no such package lies above
// the plugin, so that import is led to the mdproof that is running.

import { existsSync } from 'node:fs';
import nodeModule from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { foldersAbove } from '../files/paths.js';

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

type Resolve = (specifier: string, context: object) => object;

/** From Node 22.15. It needs no thread, and Node 26 warns of the older `register`. */
const { registerHooks } = nodeModule as {
  registerHooks?: (hooks: { resolve: (specifier: string, context: object, next: Resolve) => object }) => void;
};

let isRegistered = false;

const isInstalledAbove = (modulePath: string): boolean =>
  foldersAbove(modulePath).some((folder) => existsSync(join(folder, 'node_modules', 'mdproof')));

/** For a loader that takes aliases. */
export function selfAlias(modulePath: string): Record<string, string> {
  return isInstalledAbove(modulePath) ? {} : { mdproof: fileURLToPath(OWN_URL) };
}

/** A hook slows every later import, so it is set only for a module whose `sources` would fail without it. */
export function allowSelfImport(modulePath: string, sources: Iterable<Buffer>): void {
  if (isRegistered || isInstalledAbove(modulePath)) return;
  if (![...sources].some((code) => /(?:from|import)[\s(]*['"]mdproof['"]/.test(code.toString()))) return;
  if (registerHooks) registerHooks({ resolve });
  else nodeModule.register(`data:text/javascript,${encodeURIComponent(HOOK)}`);
  isRegistered = true;
}

function resolve(specifier: string, context: object, next: Resolve): object {
  try {
    return next(specifier, context);
  } catch (error) {
    if (specifier !== 'mdproof') throw error;
    return { url: OWN_URL, shortCircuit: true };
  }
}
