import { delimiter, dirname, join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { run, succeed, USER_ENV } from './support/commands.js';
import { BROKEN, MDPROOF, MENDED, read, RULE } from './support/project.js';

/** Paths of `node` commands, the newest last. `.ci/run` sets this. */
const OTHER_NODES = process.env.OTHER_NODES?.split(delimiter) ?? [];

const TYPESCRIPT = {
  'package.json': '{ "type": "commonjs" }',
  'mdproof.config.ts': `import { defineConfig, type Config } from 'mdproof';
    const config: Config = { plugins: { team: './team.ts' }, rules: { 'team/say': 'warn' } };
    export default defineConfig(config);`,
  'team.ts': `import { defineRule } from 'mdproof';
    enum Word { Hello = 'Hello' }
    const say = defineRule({ meta: {}, create: ({ report }) => ({ root: (node) => report({ node, message: Word.Hello }) }) });
    export default { rules: { say } };`,
};

describe.each([process.execPath, ...OTHER_NODES])('the installed command on %s', (node) => {
  it('lints and fixes on two threads, with the cache and a plugin in TypeScript, and Node warns of nothing', () => {
    const folder = folderWith({ ...TYPESCRIPT, 'a.md': BROKEN, 'b.md': BROKEN });
    const lint = (...args: string[]) =>
      run(folder, [node, MDPROOF, '--cache', '--concurrency=2', '-f', 'unix', ...args]);
    expect(lint()).toMatchObject({ status: 1, stdout: expect.stringContaining(RULE), stderr: '' });
    expect(lint('--fix')).toMatchObject({
      status: 0,
      output: 'a.md:1:1: Hello [team/say]\nb.md:1:1: Hello [team/say]\n',
    });
    expect(read(folder, 'b.md')).toBe(MENDED);
  });

  it('lets a config in JavaScript import mdproof, where that is not installed', () => {
    const config = "import { defineConfig } from 'mdproof'; export default defineConfig({ extends: [] });";
    const folder = folderWith({ 'mdproof.config.mjs': config, 'a.md': BROKEN });
    expect(run(folder, [node, MDPROOF, '--quiet'])).toMatchObject({ status: 0, output: '' });
  });
});

describe.runIf(OTHER_NODES.length > 0)('npm 12', () => {
  const gitUrl = `git+file://${inject('repository')}`;
  const home = folderWith({ 'package.json': '{}' });
  const env = {
    PATH: [join(home, 'node_modules/.bin'), dirname(OTHER_NODES.at(-1) ?? ''), USER_ENV.PATH].join(delimiter),
  };
  const expectCommand = (command: string) =>
    expect(run(folderWith({ 'a.md': BROKEN }), [command], env).stdout).toContain(RULE);

  beforeAll(() => {
    succeed(home, ['npm', 'install', 'npm@12'], env);
    expect(succeed(home, ['npm', '--version'], env)).toMatch(/^12\./);
  });

  it('installs from git in a project that allows it, and again from the lock file', () => {
    const folder = folderWith({ 'package.json': '{ "private": true }\n', '.npmrc': 'allow-git=root\n' });
    succeed(folder, ['npm', 'install', '--save-dev', gitUrl], env);
    succeed(folder, ['npm', 'ci'], env);
    expectCommand(join(folder, 'node_modules/.bin/mdproof'));
  });

  it('installs from git globally', () => {
    const prefix = folderWith();
    succeed(
      prefix,
      ['npm', 'install', '--global', '--prefix', prefix, '--install-links', '--allow-git=root', gitUrl],
      env,
    );
    expectCommand(join(prefix, 'bin/mdproof'));
  });

  it('packs a clone, and installs the tarball', () => {
    const [clone, prefix] = [folderWith(), folderWith()];
    succeed(clone, ['git', 'clone', '--quiet', inject('repository'), '.']);
    const tarball = join(clone, succeed(clone, ['npm', 'pack'], env).trim());
    succeed(prefix, ['npm', 'install', '--global', '--prefix', prefix, tarball], env);
    expectCommand(join(prefix, 'bin/mdproof'));
  });
});
