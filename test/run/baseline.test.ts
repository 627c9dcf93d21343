import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { lintFiles, lintText, sarif } from '../../dist/index.js';
import { BROKEN, COMMAND, expectRefusal, mdproof, MENDED, PLUGIN, read, WARNED } from '../support/command.js';
import { folderWith, writeFiles } from '../support/folder.js';

const FILE = '.mdproof-baseline.json';
const OLD = 'Please read [the guide](gone.md) before you start.\n';
const link = (name: string) => `A [link](${name}.md).\n`;

const update = (cwd: string, patterns: string[] = [], more = {}) =>
  lintFiles(patterns, { cwd, updateBaseline: true, ...more });
const pagesIn = (cwd: string) => Object.keys(JSON.parse(read(cwd, FILE)).pages);
const linesIn = async (cwd: string, more = {}) =>
  (await lintFiles([], { cwd, ...more })).flatMap(({ messages }) => messages.map(({ line }) => line));

async function recorded(files: Record<string, string>) {
  const cwd = folderWith({ '.git/HEAD': '', ...files });
  await update(cwd);
  return cwd;
}

describe('a finding', () => {
  it.each([
    ['as it was', OLD, OLD, []],
    ['moved down, with other line endings', OLD, `\uFEFF# New\n\n${OLD}`.replaceAll('\n', '\r\n'), []],
    ['moved into a quote in a list', OLD, `- > ${OLD}`, []],
    ['on a line that was edited', OLD, OLD.replace('Please read', 'Do read'), []],
    ['in a script without spaces', '请先阅读[指南](gone.md)然后开始。\n', '请你先阅读[指南](gone.md)然后开始。\n', []],
    ['beside a new one of its rule', OLD, `${link('new')}\n${OLD}`, [1]],
    ['with a new one on its line', OLD, OLD.replace('start.', 'start, [or](new.md).'), [1]],
    ['mended, with a new one in its place', OLD, OLD.replace('gone', 'lost'), [1]],
    ['changed in its punctuation alone', OLD, OLD.replace('gone', 'go-ne'), [1]],
    ['mended, with the same fault in other words', OLD, link('gone'), [1]],
    ['copied to above itself', `One\n\n${OLD}\nTwo\n`, `${OLD}\nOne\n\n${OLD}\nTwo\n`, [1]],
    ['copied to below itself', `One\n\n${OLD}\nTwo\n`, `One\n\n${OLD}\nTwo\n\n${OLD}`, [7]],
    ['that the baseline itself now quotes', WARNED, WARNED, []],
    ['of no rule', '<!-- mdproof-disable -->\n', '\n<!-- mdproof-disable -->\n', []],
  ])('%s', async (_, before, after, expected) => {
    const cwd = await recorded({ 'a.md': before });
    expect(pagesIn(cwd)).toEqual(['a.md']);
    writeFiles(cwd, { 'a.md': after });
    expect(await linesIn(cwd)).toEqual(expected);
    expect(await linesIn(cwd, { baseline: false })).not.toEqual([]);
  });

  it('is still old when a fix for another changes its line', async () => {
    const rules = { MD013: [2, { line_length: 20 }], MD034: 2 };
    const cwd = await recorded({
      '.markdownlintrc': JSON.stringify({ rules }),
      'a.md': 'See https://example.com for more.\n',
    });
    expect(await linesIn(cwd, { write: true })).toEqual([]);
    expect(read(cwd, 'a.md')).toContain('<https:');
  });

  it('is still old when its message is worded anew', async () => {
    const cwd = await recorded({
      '.markdownlintrc': '{ plugins: { t: ./t.mjs }, rules: { t/no-todo: 2 } }',
      't.mjs': PLUGIN,
      'a.md': 'TODO\n',
    });
    writeFiles(cwd, { 't.mjs': PLUGIN.replace('Found', 'There is') });
    const [{ messages, suppressedMessages }] = await lintFiles([], { cwd });
    expect(messages).toEqual([]);
    expect(suppressedMessages).toMatchObject([{ message: 'There is TODO.', suppressions: [{ kind: 'baseline' }] }]);
  });

  it('is old for a text, a subfolder, SARIF and the cache, which keeps nothing of the baseline', async () => {
    const cwd = await recorded({ 'docs/a.md': OLD });
    expect((await lintText(OLD, { cwd, filename: 'docs/a.md' })).messages).toEqual([]);
    expect((await lintText(OLD, { cwd, filename: 'docs/b.md' })).errorCount).toBe(1);
    expect(await linesIn(join(cwd, 'docs'))).toEqual([]);
    expect(JSON.parse(sarif(await lintFiles([], { cwd, cache: true }))).runs[0].results).toEqual([]);
    expect(await linesIn(cwd, { cache: true, baseline: false })).toEqual([1]);
    expect(await linesIn(cwd, { cache: true })).toEqual([]);
    rmSync(join(cwd, FILE));
    expect(await linesIn(cwd, { cache: true })).toEqual([1]);
  });
});

describe('the file', () => {
  it('is sorted, as Prettier would have it, and does not change when lines move', async () => {
    const cwd = await recorded({ 'b/é.md': `${link('z')}\n${link('y')}`, 'a.md': OLD });
    const text = read(cwd, FILE);
    expect(text).toMatchInlineSnapshot(`
      "{
        "version": 1,
        "pages": {
          "a.md": {
            "no-broken-link": {
              "Please read [the guide](⟦gone.md⟧) before you start.": "e3b0-a8f2-e3b0"
            }
          },
          "b/é.md": {
            "no-broken-link": {
              "A [link](⟦y.md⟧).": "36d2-c34c-e3b0",
              "A [link](⟦z.md⟧).": "e3b0-14de-05c3"
            }
          }
        }
      }
      "
    `);
    expect(await format(text, { parser: 'json' })).toBe(text);
    writeFiles(cwd, { 'a.md': `New\n\n${OLD}` });
    await update(cwd);
    expect(read(cwd, FILE)).toBe(text);
  });

  it('keeps other pages and rules through a partial update, and drops deleted pages in its reach', async () => {
    const cwd = await recorded({ 'x/a.md': OLD, 'x/b.md': OLD, 'x/c.md': OLD, 'y/d.md': OLD, 'y/e.md': OLD });
    for (const name of ['x/b.md', 'y/e.md']) rmSync(join(cwd, name));
    writeFiles(cwd, { 'x/a.md': '', 'x/c.md': '\0' });
    await update(cwd, ['x']);
    await update(cwd, ['y/d.md'], { config: { rules: { 'no-broken-link': 'off' } } });
    await update(cwd, [], { ignorePatterns: ['y'] });
    expect(pagesIn(cwd)).toEqual(['x/c.md', 'y/d.md', 'y/e.md']);
  });

  it('in a subfolder takes over from the one above, and stays the one for its pages', async () => {
    const cwd = await recorded({ 'x/a.md': OLD, 'x/b.md': OLD });
    await update(join(cwd, 'x'), ['a.md']);
    writeFiles(cwd, { 'x/c.md': OLD, 'd.md': OLD });
    await update(cwd);
    expect([pagesIn(cwd), pagesIn(join(cwd, 'x'))]).toEqual([['d.md'], ['a.md', 'b.md', 'c.md']]);
    expect(await linesIn(cwd)).toEqual([]);
  });

  it('is pruned without gaining anything', async () => {
    const cwd = await recorded({ 'a.md': OLD, 'b.md': OLD });
    writeFiles(cwd, { 'a.md': link('new') });
    expect(await linesIn(cwd, { pruneBaseline: true })).toEqual([1]);
    expect(pagesIn(cwd)).toEqual(['b.md']);
  });

  it.skipIf(spawnSync('git', ['--version']).error)(
    'merges in git, and where it cannot, pruning resolves the conflict',
    async () => {
      const names = ['a.md', 'b.md', 'c.md', 'd.md'];
      const cwd = await recorded(Object.fromEntries(names.map((name) => [name, OLD])));
      const base = read(cwd, FILE);
      const branch = async (change: Record<string, string>) => {
        writeFiles(cwd, { ...Object.fromEntries(names.map((name) => [name, OLD])), ...change, [FILE]: base });
        await update(cwd);
        return read(cwd, FILE);
      };
      const merge = async (ours, theirs) => {
        writeFiles(cwd, { ours: await branch(ours), theirs: await branch(theirs), base });
        const { status, stdout } = spawnSync('git', ['merge-file', '-p', '--diff3', 'ours', 'base', 'theirs'], { cwd });
        writeFiles(cwd, { ...ours, ...theirs, [FILE]: stdout });
        return status;
      };
      expect(await merge({ 'a.md': OLD + link('x'), 'd.md': '' }, { 'b.md': link('y') })).toBe(0);
      expect(await linesIn(cwd)).toEqual([]);

      expect(await merge({ 'c.md': link('x'), 'd.md': '' }, { 'd.md': OLD + link('y') })).not.toBe(0);
      await expect(linesIn(cwd)).rejects.toThrow('merge conflict');
      expect(await linesIn(cwd, { pruneBaseline: true })).toEqual([]);
      expect(read(cwd, FILE).match(/⟦.*?⟧/g).join('')).toBe('⟦gone.md⟧⟦gone.md⟧⟦x.md⟧⟦y.md⟧⟦gone.md⟧');
    },
  );

  it('counts a page that a merge has left in it twice', async () => {
    const cwd = await recorded({ 'a.md': OLD, 'b.md': link('x') });
    writeFiles(cwd, { 'a.md': `${OLD}\n${link('x')}`, 'b.md': '', [FILE]: read(cwd, FILE).replace('b.md', 'a.md') });
    expect(await linesIn(cwd)).toEqual([]);
  });

  it.each([
    ['', 'damaged'],
    ['{ "version": 1, "pages": {', 'damaged'],
    ['[]', 'damaged'],
    ['{ "version": 1, "pages": { "a.md": { "x": [] } } }', 'damaged'],
    ['{ "version": 2 }', 'needs a newer mdproof'],
  ])('with %j stops the run, and nothing is written', async (text, cause) => {
    const cwd = folderWith({ [FILE]: text, 'a.md': BROKEN });
    await expect(update(cwd, [], { write: true })).rejects.toThrow(new RegExp(`^${FILE}: .*${cause}`));
    expect([read(cwd, FILE), read(cwd, 'a.md')]).toEqual([text, BROKEN]);
  });
});

describe('the command', () => {
  it('records, passes, fails on a new finding, fixes and prunes', () => {
    const cwd = folderWith({ 'a.md': BROKEN });
    const outcomeOf = (...args: string[]) => {
      const { status, stderr } = mdproof(cwd, args);
      return `${status} ${stderr.trimEnd().split('\n').at(-1)}`;
    };
    expect(outcomeOf('--update-baseline')).toBe(`0 ${FILE} now holds 1 problem: 1 added, 0 dropped.`);
    expect(outcomeOf('--diff')).toBe('0 Would fix 1 problem in 1 file.');
    expect(outcomeOf('--no-baseline')).toBe('1 Checked 1 page for GitHub.');
    writeFiles(cwd, { 'a.md': BROKEN + BROKEN.replace('Title', 'New') });
    expect(outcomeOf()).toBe('1 The baseline hides 1 old problem, which --no-baseline shows.');
    writeFiles(cwd, { 'a.md': MENDED });
    expect(outcomeOf()).toBe('0 1 problem of the baseline is gone. Run mdproof --prune-baseline.');
    expect(outcomeOf('--prune-baseline')).toBe(`0 ${FILE} now holds 0 problems: 1 dropped.`);
    expectRefusal(mdproof(cwd, ['--update-baseline', '--diff']), 'cannot be used together');
  });

  it('loses nothing when shards with workers update it at once', async () => {
    const names = ['a.md', 'b.md', 'c.md', 'd.md'];
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, BROKEN])));
    const start = (shard: string) =>
      spawn(process.execPath, [COMMAND, '--update-baseline', '--concurrency=2', `--shard=${shard}`], {
        cwd,
        stdio: 'ignore',
      });
    await Promise.all(['1/2', '2/2'].map((shard) => once(start(shard), 'exit')));
    expect(pagesIn(cwd)).toEqual(names);
    expect(readdirSync(cwd)).toEqual([FILE, ...names]);
  });
});
