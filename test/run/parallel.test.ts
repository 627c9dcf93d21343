import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { estimateBytes, threadsThatPay } from '../../src/run/thread-count.js';
import { BROKEN, mdproof, MENDED, namesOf, read, resultsOf } from '../support/command.js';
import { folderWith } from '../support/folder.js';

/**
 * With MEET set, each thread waits in its first page until the other has one too, so both are sure to take part.
 * With MEET=die, the worker then ends without a word.
 */
const MEETING = `import { existsSync, writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
const [own, other] = isMainThread ? ['main', 'worker'] : ['worker', 'main'];
const create = ({ report }) => {
  if (process.env.MEET) {
    writeFileSync(own, '');
    while (!existsSync(other)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    if (process.env.MEET === 'die' && !isMainThread) process.exit(1);
  }
  report({ range: [0, 0], message: 'Seen.' });
  return {};
};
export default { rules: { meet: { create } } };`;

const NAMES = Array.from({ length: 12 }, (_, index) => `page-${String(index).padStart(2, '0')}.md`);

const project = (page = BROKEN) =>
  folderWith({
    '.markdownlintrc': 'plugins: { own: ./meeting.mjs }\nrules: { own/meet: warn }',
    'meeting.mjs': MEETING,
    ...Object.fromEntries(NAMES.map((name) => [name, page])),
  });

const onTwo = (folder: string, args: string[], env = {}) =>
  mdproof(folder, ['--concurrency', '2', ...args], { env: { MEET: 'yes', ...env } });

describe('--concurrency', () => {
  it.each([[['-f', 'json']], [['-f', 'sarif']], [['--diff']]])('gives the output of one thread for %j', (args) => {
    const folder = project();
    expect(onTwo(folder, args)).toEqual(mdproof(folder, ['--concurrency', '1', ...args]));
  });

  it('fixes every file', () => {
    const folder = project();
    expect(onTwo(folder, ['--fix']).status).toBe(0);
    expect(NAMES.map((name) => read(folder, name))).toEqual(NAMES.map(() => MENDED));
  });

  it('loses no file when a worker dies', () => {
    const folder = project();
    expect(onTwo(folder, [], { MEET: 'die' })).toEqual(mdproof(folder));
  });

  it('fills the cache with what the workers depended on', () => {
    const folder = folderWith({
      '.markdownlintrc': 'plugins: { own: ./meeting.mjs }\nrules: { own/meet: warn }',
      'meeting.mjs': MEETING,
      'a.md': 'No link.\n',
      'b.md': '![Logo](images/logo.png)\n',
      'images/logo.png': '',
    });
    expect(onTwo(folder, ['--cache']).stdout).not.toContain('no-broken-link');
    rmSync(join(folder, 'images/logo.png'));
    expect(mdproof(folder, ['--cache']).stdout).toContain('no-broken-link');
  });

  it.each([
    ['for a small site', { pages: 200, bytes: 1e6 }, 8, 1],
    ['for a small site with a plugin', { pages: 200, bytes: 1e6, hasPlugins: true }, 8, 2],
    ['for long pages', { pages: 200, bytes: 5e6 }, 8, 2],
    ['for many short pages', { pages: 3000, bytes: 1e5 }, 8, 2],
    ['on one core', { pages: 9000, bytes: 5e7 }, 1, 1],
    ['on two cores', { pages: 9000, bytes: 5e7 }, 2, 2],
    ['on many cores', { pages: 9000, bytes: 5e7 }, 64, 4],
  ])('by default %s wants the right number of threads', (_, workload, cores, expected) => {
    expect(threadsThatPay({ hasPlugins: false, ...workload }, cores)).toBe(expected);
  });

  it('estimates the size of the work from some of the files, which may be gone', () => {
    const folder = folderWith({ 'a.md': '12345' });
    const copies = (name: string) => Array.from({ length: 320 }, () => ({ path: join(folder, name) }));
    expect(estimateBytes([...copies('a.md'), ...copies('gone.md')])).toBe(1600);
  });
});

describe('--shard', () => {
  it('splits the files evenly, and each part still sees the whole site', () => {
    const folder = project('[First](page-00.md) and [none](page-99.md)\n');
    const parts = ['1/5', '2/5', '3/5', '4/5', '5/5'].map((shard) => resultsOf(folder, ['--shard', shard]));
    expect(parts.map((part) => part.length)).toEqual([3, 3, 2, 2, 2]);
    const joined = parts.flat().sort((a, b) => a.filePath.localeCompare(b.filePath));
    expect(namesOf(folder, joined)).toEqual(NAMES);
    expect(joined).toEqual(resultsOf(folder));
    expect(joined[1].messages.filter(({ ruleId }) => ruleId === 'no-broken-link')).toHaveLength(1);
  });

  it('passes when its part is empty', () => {
    expect(mdproof(project(), ['--shard', '20/20'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: 'Checked 0 pages, in shard 20/20.\n',
    });
  });
});
