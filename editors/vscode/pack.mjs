// Packs the extension, with the build in the root's dist/ as its bundled mdproof. The argument names another output file.
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { licenseNotice } from '../../scripts/license-notice.mjs';

const HERE = import.meta.dirname;
const ROOT = join(HERE, '../..');
const SERVER_FILES = ['package.json', 'dist', 'docs', 'node_modules/jiti'];
// The bytecode suits only the Node that built it, which is not VS Code's.
const NEEDLESS = /\.cache$|[\\/]dist[\\/]types$/;

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const { version } = manifestIn(ROOT);
const packagePath = resolve(process.argv[2] ?? join(HERE, `mdproof-${version}.vsix`));
const stage = mkdtempSync(join(tmpdir(), 'mdproof-vsix-'));

try {
  const { metafile } = await build({
    entryPoints: [join(HERE, 'src/extension.ts')],
    outdir: stage,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node22',
    external: ['vscode'],
    minifyWhitespace: true,
    lineLimit: 160,
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(join(stage, 'THIRD-PARTY-LICENSES.txt'), licenseNotice(metafile));
  writeFileSync(
    join(stage, 'package.json'),
    JSON.stringify({ ...manifestIn(HERE), version, devDependencies: undefined }),
  );
  writeFileSync(join(stage, '.vscodeignore'), '');
  cpSync(join(HERE, 'README.md'), join(stage, 'README.md'));
  cpSync(join(ROOT, 'LICENSE'), join(stage, 'LICENSE'));
  for (const name of SERVER_FILES) {
    const options = { recursive: true, dereference: true, filter: (path) => !NEEDLESS.test(path) };
    cpSync(join(ROOT, name), join(stage, 'server', name), options);
  }
  // The client runs this from beside its own code, to end a server that does not answer.
  cpSync(
    join(HERE, 'node_modules/vscode-languageclient/lib/node/terminateProcess.sh'),
    join(stage, 'terminateProcess.sh'),
  );
  await createVSIX({ cwd: stage, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(stage, { recursive: true });
}
