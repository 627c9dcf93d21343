import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';

const PROJECT = join(import.meta.dirname, '../..');
const PAGE = '<div>a</div>\n# Title\n';

const ecosystem = (...args) =>
  spawnSync(process.execPath, ['bench/ecosystem/run.mjs', ...args], { cwd: PROJECT, encoding: 'utf8' });

/** A build that reports these messages on README.md. */
const buildThatFinds = (messages) =>
  folderWith({
    'dist/cli.js': `console.log(JSON.stringify([{ filePath: process.cwd() + '/README.md', messages: ${JSON.stringify(messages)} }]))`,
  });

const finding = (ruleId, more = {}) => ({ ruleId, line: 2, column: 1, severity: 2, message: 'Wrong.', ...more });
const repositories = folderWith({ 'one/.git': '', 'one/README.md': PAGE, 'notes.txt': '' });

it('prints what is new, gone and fixed in another way, by rule', () => {
  const fixing = (range, text) => ({ fix: { range, text } });
  const base = buildThatFinds([
    finding('old'),
    finding('same', fixing([13, 13], '\n')),
    finding('changed', fixing([15, 20], 'Head')),
  ]);
  const head = buildThatFinds([
    finding('added'),
    finding('same', fixing([12, 14], '\n\n#')),
    finding('changed', fixing([15, 20], 'Name')),
  ]);
  const { stdout, status } = ecosystem(repositories, '--base', base, '--head', head);
  expect(stdout.match(/^\w+: \d+ .*/gm).sort()).toEqual(['added: 1 new', 'changed: 1 other fix', 'old: 1 gone']);
  expect(stdout).toMatch(
    /one\/README\.md:2:1\n +\| # Title\n +was error: Wrong\.\n +-# Title\n +\+# Head\n +now .*\n.*\n +\+# Name/,
  );
  expect(status).toBe(1);
});

it('finds no difference between a real build and itself', () => {
  const { stdout, status } = ecosystem(repositories, '--base', PROJECT, '--head', PROJECT);
  expect([stdout, status]).toEqual(['Repositories: 1. Findings: 1 before, 1 after. Differences: 0.\n', 0]);
});

it('names a base that is no build', () => {
  const { stderr, status } = ecosystem(repositories, '--base', 'no-such-commit');
  expect([stderr, status]).toEqual(['"no-such-commit" is neither a commit nor a folder with dist/cli.js.\n', 2]);
});
