// Starts the bundle from the bytecode that the build saved, since compiling is half the work of a short run.
// Node 20 has such a cache for scripts alone, which is why the bundle is not a module. The build copies this to dist/.
import { createRequire } from 'node:module';

// Importing a module of Node's, unlike requiring it, also loads the parts that it would load on demand.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require('node:fs');
const { fileURLToPath } = require('node:url');
const { Script } = require('node:vm');

const filename = fileURLToPath(new URL('BUNDLE_FILE', import.meta.url));

/** Another Node finds no cache and compiles the source. V8 does the same when it runs with other flags. */
export const cacheFile = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;

// The build writes ASCII alone, which Latin-1 reads without decoding.
export const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});

export const entries = {};
script.runInThisContext()(entries, require, import.meta.url, (specifier) => import(specifier));
