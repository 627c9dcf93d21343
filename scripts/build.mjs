// Bundles the command and the library into dist/. One bundle starts several times faster than hundreds of modules.
import { build } from 'esbuild';
import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { emitDeclarations } from './declarations.mjs';
import { licenseNotice } from './license-notice.mjs';

const ENTRIES = { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/worker.ts' };

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRIES).filter(([, file]) => existsSync(file))),
  outdir: 'dist',
  // Chunks lie beside the entries, so `import.meta.url` is in dist/ for every module.
  chunkNames: '[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  // cosmiconfig loads users' files, and TypeScript for them, relative to its own place on disk.
  external: ['cosmiconfig'],
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
});
if (existsSync('dist/cli.js')) chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenseNotice(metafile));
if (!process.argv.includes('--no-types')) await emitDeclarations('src/index.ts');
