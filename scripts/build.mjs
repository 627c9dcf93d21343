// Builds dist/ and schema.json. With --no-types it leaves out the type declarations, which take the most time.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.mjs';
import { emitDeclarations } from './declarations.mjs';
import { licenseNotice } from './license-notice.mjs';
import { writeSchema } from './schema.mjs';

const ENTRIES = { cli: './src/cli/main.ts', worker: './src/worker.ts', index: './src/index.ts' };

rmSync('dist', { recursive: true, force: true });
const { fileName, metafile } = await bundle(ENTRIES);
writeFileSync('dist/load.js', readFileSync('scripts/load.mjs', 'utf8').replace('BUNDLE_FILE', fileName));

const { entries } = await import(pathToFileURL(resolve('dist/load.js')).href);
const IMPORT = "import { entries } from './load.js';\n\n";
writeFileSync('dist/cli.js', `#!/usr/bin/env node\n${IMPORT}entries.cli();\n`, { mode: 0o755 });
writeFileSync('dist/worker.js', `${IMPORT}entries.worker();\n`);
writeFileSync(
  'dist/index.js',
  `${IMPORT}export const { ${Object.keys(entries.index()).join(', ')} } = entries.index();\n`,
);

execFileSync(process.execPath, ['scripts/code-cache.mjs'], { stdio: ['ignore', 'ignore', 'pipe'] });
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenseNotice(metafile));
await writeSchema('schema.json');
if (!process.argv.includes('--no-types')) await emitDeclarations(ENTRIES.index);
