import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { folderWith, writeFiles } from '../support/folder.js';
import { CHECKOUT, run, succeed } from './support/commands.js';
import { BROKEN, MDPROOF, MENDED, projectWith, read, RULE } from './support/project.js';

const tarball = inject('tarball');
const gitUrl = `git+file://${inject('repository')}`;
const devTool = (name: string) => join(CHECKOUT, 'node_modules/.bin', name);

function expectWorkingCommand(command: string) {
  const folder = folderWith({ 'a.md': BROKEN, 'b.md': BROKEN });
  expect(run(folder, [command])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(RULE),
    stderr: expect.stringContaining('Checked 2 pages'),
  });
  succeed(folder, [command, '--fix', '--concurrency', '2']);
  expect(read(folder, 'a.md')).toBe(MENDED);
  expect(succeed(folder, [command, '--explain', RULE])).toContain('Why');
}

/** The declarations are checked too, in a project that has no types of its own, not even Node's. */
function expectWorkingTypes(folder: string, module: string, moduleResolution: string) {
  const compilerOptions = { strict: true, noEmit: true, types: [], lib: ['ES2022'], target: 'ES2022' };
  writeFiles(folder, {
    'usage.mts': read(CHECKOUT, 'test/testing/typed-usage.mts'),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, module, moduleResolution } }),
  });
  expect(run(folder, [devTool('tsc')])).toMatchObject({ status: 0, output: '' });
}

describe('the tarball', () => {
  it('gives a working command', () => expectWorkingCommand(MDPROOF));

  it.each([
    ['NodeNext', 'NodeNext'],
    ['ESNext', 'Bundler'],
  ])('gives types for module %s', (module, resolution) => expectWorkingTypes(projectWith(), module, resolution));

  it('installs globally', () => {
    const prefix = folderWith();
    succeed(prefix, ['npm', 'install', '--global', '--prefix', prefix, tarball]);
    expectWorkingCommand(join(prefix, 'bin/mdproof'));
  });

  it('starts from its code cache, and also works when V8 rejects that or another Node made it', () => {
    const folder = folderWith({ 'a.md': BROKEN });
    symlinkSync(join(inject('installed'), 'node_modules'), join(folder, 'node_modules'));
    succeed(folder, ['tar', '--extract', '--file', tarball]);
    const load = (name: string, ...flags: string[]) =>
      succeed(folder, ['node', ...flags, '-p', `require('./package/dist/load.js').${name}`]).trim();
    const lint = (...flags: string[]) => run(folder, ['node', ...flags, 'package/dist/cli.js', 'a.md']);
    const cached = lint();
    expect(cached.stdout).toContain(RULE);
    expect(load('script.cachedDataRejected')).toBe('false');

    expect(load('script.cachedDataRejected', '--no-opt')).toBe('true');
    expect(lint('--no-opt')).toEqual(cached);
    rmSync(load('cacheFile'));
    expect(lint()).toEqual(cached);
  });

  it('can be required from CommonJS', () => {
    expect(succeed(projectWith(), ['node', '-p', "typeof require('mdproof').lintText"])).toBe('function\n');
  });

  it('holds only what users need', () => {
    const needed =
      /^package\/(package\.json|schema\.json|README\.md|LICENSE|docs\/vscode\.png|docs\/(?!contributing).+\.md|dist\/([^/]+\.(js|cache)|THIRD-PARTY-LICENSES\.txt|types\/.+\.d\.ts))$/;
    const files = succeed(CHECKOUT, ['tar', '--list', '--file', tarball]).trim().split('\n');
    expect(files).toContain('package/schema.json');
    expect(files.filter((file) => !needed.test(file))).toEqual([]);
  });

  it('carries the licences of the bundled packages', () => {
    const notice = read(inject('installed'), 'node_modules/mdproof/dist/THIRD-PARTY-LICENSES.txt');
    for (const name of ['micromark', 'chalk', 'diff']) {
      const file = readdirSync(join(CHECKOUT, 'node_modules', name)).find((each) => /^license$/i.test(each));
      expect(notice).toMatch(new RegExp(`^${name} \\d`, 'm'));
      expect(notice).toContain(read(CHECKOUT, 'node_modules', name, file).trim());
    }
  });

  it('brings few packages, and none that the bundle holds', () => {
    const { packages } = JSON.parse(read(inject('installed'), 'package-lock.json'));
    const names = Object.keys(packages).flatMap((path) => path.split('node_modules/').slice(1).at(-1) ?? []);
    const notice = read(inject('installed'), 'node_modules/mdproof/dist/THIRD-PARTY-LICENSES.txt');
    expect(names.length).toBeLessThanOrEqual(25);
    expect(names.filter((name) => new RegExp(`^${name} \\d`, 'm').test(notice))).toEqual([]);
  });

  it('passes publint', () => {
    expect(succeed(CHECKOUT, [devTool('publint'), 'run', tarball, '--strict'])).toContain('All good');
  });
});

describe('a git URL', () => {
  it('gives a project a working command, with types', () => {
    const folder = folderWith({ 'package.json': '{ "private": true }\n' });
    succeed(folder, ['npm', 'install', '--save-dev', gitUrl]);
    expectWorkingCommand(join(folder, 'node_modules/.bin/mdproof'));
    expectWorkingTypes(folder, 'NodeNext', 'NodeNext');
  });

  // pre-commit installs this way from version 4.6.1.
  it('installs globally with --install-links, even in production mode', () => {
    const prefix = folderWith();
    const install = ['npm', 'install', '--global', '--prefix', prefix, '--install-links', '--allow-git=root', gitUrl];
    succeed(prefix, install, { NODE_ENV: 'production' });
    expectWorkingCommand(join(prefix, 'bin/mdproof'));
  });
});
