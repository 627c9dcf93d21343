import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PROJECT = resolve(import.meta.dirname, '../..');

function run(command, args, cwd, input) {
  const { status, stderr, error } = spawnSync(command, args, { cwd, input, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed: ${error?.message ?? stderr.trim()}`);
}

const build = (folder) => run(process.execPath, ['scripts/build.mjs', '--no-types'], folder);

/** The command of the working tree, of a folder that holds a build, or of a commit, which is built below `scratch`. */
export function commandOf(source, scratch) {
  if (source === undefined) build(PROJECT);
  const built = resolve(source ?? PROJECT, 'dist/cli.js');
  if (existsSync(built)) return built;

  const found = spawnSync('git', ['rev-parse', '--verify', '--quiet', '--end-of-options', `${source}^{commit}`], {
    cwd: PROJECT,
    encoding: 'utf8',
  });
  if (found.status !== 0) throw new Error(`"${source}" is neither a commit nor a folder with dist/cli.js.`);
  const commit = found.stdout.trim();
  const folder = join(scratch, commit);
  if (existsSync(folder)) return join(folder, 'dist/cli.js');
  mkdirSync(folder);
  run('tar', ['-x'], folder, execFileSync('git', ['archive', commit], { cwd: PROJECT, maxBuffer: Infinity }));
  const lockOf = (root) => readFileSync(join(root, 'package-lock.json'), 'utf8');
  if (lockOf(folder) === lockOf(PROJECT)) symlinkSync(join(PROJECT, 'node_modules'), join(folder, 'node_modules'));
  else run('npm', ['ci', '--include=dev', '--ignore-scripts'], folder);
  build(folder);
  return join(folder, 'dist/cli.js');
}
