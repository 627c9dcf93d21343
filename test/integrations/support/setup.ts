import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHECKOUT, stageAll, succeed } from './commands.js';

/**
 * Provides mdproof as users get it: `repository`, a git repository of the working tree with nothing built or installed;
 * `tarball`, packed from a clone of that; and `installed`, a project that has installed the tarball.
 */
export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mdproof-integrations-')));
  const [repository, clone, installed] = ['repository', 'clone', 'installed'].map((name) => join(scratch, name));

  const files = succeed(CHECKOUT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(CHECKOUT, name)))) {
    cpSync(join(CHECKOUT, file), join(repository, file));
  }
  succeed(stageAll(repository), ['git', 'commit', '--quiet', '--message', 'Snapshot']);

  succeed(scratch, ['git', 'clone', '--quiet', repository, clone]);
  const tarball = join(clone, succeed(clone, ['npm', 'pack']).trim());

  mkdirSync(installed);
  writeFileSync(join(installed, 'package.json'), '{ "private": true }\n');
  succeed(installed, ['npm', 'install', '--save-dev', tarball]);
  // The package must not lean on the place where it was built.
  for (const built of ['node_modules', 'dist']) rmSync(join(clone, built), { recursive: true });

  provide('repository', repository);
  provide('tarball', tarball);
  provide('installed', installed);
  return () => rmSync(scratch, { recursive: true, force: true });
}
