import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ConfigError, defineConfig, defineRule, lintFiles, lintText } from '../../dist/index.js';
import { BROKEN, HTML_RULE, mdproof, MENDED, PLUGIN, read, resultsOf } from '../support/command.js';
import { folderWith, writeFiles } from '../support/folder.js';

const only = (rule) =>
  defineConfig({ extends: [], plugins: { own: { rules: { rule } } }, rules: { 'own/rule': 'error' } });
const noLinks = defineRule({ create: (context) => ({ link: (node) => context.report({ node, message: 'A link.' }) }) });

describe('lintText', () => {
  const cwd = folderWith({ 'old/.markdownlintrc': 'extends: []', '.gitignore': 'build' });

  it('gives one result', async () => {
    expect(await lintText(BROKEN, { cwd })).toMatchObject({
      filePath: '<text>',
      source: BROKEN,
      messages: [{ ruleId: HTML_RULE }],
    });
  });

  it('fixes, and keeps a byte order mark', async () => {
    expect(await lintText(`\uFEFF${BROKEN}`, { cwd, fix: true })).toMatchObject({
      output: `\uFEFF${MENDED}`,
      messages: [],
    });
  });

  it("takes the config of the file's place, unless it is given one", async () => {
    const filename = 'old/a.md';
    expect(await lintText(BROKEN, { cwd, filename })).toMatchObject({ filePath: join(cwd, filename), errorCount: 0 });
    expect((await lintText(BROKEN, { cwd, filename, config: {} })).errorCount).toBe(1);
    expect((await lintText(BROKEN, { cwd, filename: 'build/a.md' })).errorCount).toBe(0);
  });

  it('runs a rule that the config holds', async () => {
    const { messages } = await lintText('A [b](c).', { cwd, config: only(noLinks) });
    expect(messages).toMatchObject([{ ruleId: 'own/rule', column: 3, endColumn: 9 }]);
  });

  it('gives a fatal message past the size limit', async () => {
    expect(await lintText('é'.repeat(5 * 1024 * 1024 + 1), { cwd })).toMatchObject({ fatalErrorCount: 1 });
  });

  it('rejects a wrong config, option or text', async () => {
    await expect(lintText('', { cwd, config: { rulse: {} } })).rejects.toBeInstanceOf(ConfigError);
    await expect(lintText('', { cwd, filePath: 'a.md' })).rejects.toThrow('Did you mean "filename"?');
    await expect(lintText(Buffer.from(''), { cwd })).rejects.toThrow(TypeError);
  });
});

describe('lintFiles', () => {
  it('gives what the command prints as JSON', async () => {
    const cwd = folderWith({ 'a.md': BROKEN, 'b.md': MENDED });
    expect(await lintFiles('.', { cwd })).toStrictEqual(resultsOf(cwd));
  });

  it('writes fixes only when told to', async () => {
    const cwd = folderWith({ 'a.md': BROKEN });
    expect(await lintFiles(['a.md'], { cwd, fix: true })).toMatchObject([{ output: MENDED }]);
    expect(read(cwd, 'a.md')).toBe(BROKEN);
    await lintFiles(['a.md'], { cwd, write: true });
    expect(read(cwd, 'a.md')).toBe(MENDED);
  });

  it('rejects a pattern that matches nothing', async () => {
    await expect(lintFiles('none.md', { cwd: folderWith() })).rejects.toThrow('No files match "none.md".');
  });

  it('stays on one thread for a config that holds a rule', async () => {
    const cwd = folderWith({ 'a.md': '[a](b)', 'b.md': '[a](b)' });
    expect(await lintFiles([], { cwd, config: only(noLinks), concurrency: 2 })).toMatchObject(
      Array(2).fill({ errorCount: 1 }),
    );
  });

  it('sees an edit to a plugin between two calls', async () => {
    const config = { plugins: { team: './team.mjs' }, rules: { 'team/no-todo': 'error' } };
    const cwd = folderWith({ 'a.md': 'FIXME\n', 'team.mjs': PLUGIN });
    utimesSync(join(cwd, 'team.mjs'), 1, 1);
    expect(await lintFiles([], { cwd, config })).toMatchObject([{ errorCount: 0 }]);
    writeFiles(cwd, { 'team.mjs': PLUGIN.replace('TODO', 'FIXME') });
    expect(await lintFiles([], { cwd, config })).toMatchObject([{ errorCount: 1 }]);
  });

  it('names a rule that throws, leaves that file, and fixes the next', async () => {
    const cwd = folderWith({ 'a.md': `${BROKEN}\n[a](#title)\n`, 'b.md': BROKEN });
    const throwing = { create: () => ({ link: (node) => node.no.such }) };
    const [failed] = await lintFiles([], { cwd, config: { ...only(throwing), extends: ['recommended'] }, write: true });
    expect(failed.messages).toMatchObject([{ fatal: true, message: expect.stringContaining('"own/rule" failed') }]);
    expect([read(cwd, 'a.md'), read(cwd, 'b.md')]).toEqual([`${BROKEN}\n[a](#title)\n`, MENDED]);
  });

  it('gives no fix that the encoding of the file cannot hold', async () => {
    const cwd = folderWith({ 'a.md': Buffer.from('café TODO\n', 'latin1'), 'team.mjs': PLUGIN.replace('done', '✓') });
    const config = { plugins: { team: './team.mjs' }, rules: { 'team/no-todo': 'error' } };
    const [result] = await lintFiles([], { cwd, config, fix: true });
    expect(result).toMatchObject({ fatalErrorCount: 1, errorCount: 2, source: 'café TODO\n' });
  });
});

describe('a plugin', () => {
  it('can import mdproof where that is not installed, and may be known in one folder alone', () => {
    const cwd = folderWith({
      'README.md': '[a](#)\n',
      'docs/a.md': '[a](#)\n',
      'docs/.markdownlintrc': 'plugins: { own: ./index.mjs }',
      'docs/index.mjs': "import rule from './rule.mjs'; export default { rules: { rule } };",
      'docs/rule.mjs': `import { defineRule } from 'mdproof';
        export default defineRule({ create: (context) => ({ link: (node) => context.report({ node, message: 'A link.' }) }) });`,
    });
    const results = resultsOf(cwd, ['--rule', 'own/rule=error']);
    expect(results).toMatchObject([{ messages: [] }, { messages: [{ ruleId: 'own/rule' }] }]);
  });

  it('that never finishes loading ends the run with 2', () => {
    const cwd = folderWith({
      'a.md': '',
      '.markdownlintrc': 'plugins: { own: ./own.mjs }',
      'own.mjs': 'await new Promise(() => {});',
    });
    expect(mdproof(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('never happens') });
  });

  it('that fails outside any rule ends the run with 2', () => {
    const plugin = 'setTimeout(() => { throw new Error("late"); }); await new Promise(() => setInterval(() => {}, 9));';
    const cwd = folderWith({ 'a.md': '', '.markdownlintrc': 'plugins: { own: ./own.mjs }', 'own.mjs': plugin });
    expect(mdproof(cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^mdproof: Unexpected failure: late\n/),
    });
  });
});
