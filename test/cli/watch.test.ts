import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { BROKEN, COMMAND, expectRefusal, INHERITED_ENV, mdproof, MENDED, read } from '../support/command.js';
import { eventually } from '../support/editor.js';
import { folderWith, writeFiles } from '../support/folder.js';

function watch(cwd: string, args: string[] = []) {
  const child = spawn(process.execPath, [COMMAND, '--watch', '-f', 'json', ...args], { cwd, env: INHERITED_ENV });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const lastReport = () =>
    Object.fromEntries(
      JSON.parse(output.stdout.split('\n').at(-2) ?? '[]').map(({ filePath, errorCount }) => [
        filePath.slice(cwd.length + 1),
        errorCount,
      ]),
    );
  const lastLine = () => output.stderr.split('\n').at(-2);
  return { child, output, lastLine, reports: (errors: object) => eventually(lastReport).toEqual(errors) };
}

it('lints again what a change can affect, and no more', async () => {
  const root = folderWith({ '.git/HEAD': '', 'a.md': '[a](b.md#one)\n', 'b.md': '# One\n', 'c.md': '# C\n' });
  const { child, output, lastLine, reports } = watch(root);
  await reports({ 'a.md': 0, 'b.md': 0, 'c.md': 0 });

  writeFiles(root, { 'b.md': '# Two\n' });
  await reports({ 'a.md': 1, 'b.md': 0, 'c.md': 0 });
  await eventually(lastLine).toMatch(/^Linted [12] pages?\./);

  writeFiles(root, { 'new/deep/d.md': BROKEN });
  rmSync(join(root, 'c.md'));
  await reports({ 'a.md': 1, 'b.md': 0, 'new/deep/d.md': 1 });

  writeFiles(root, { '.markdownlintrc': '{ "rules": { "nonsense": "off" } }' });
  await eventually(() => output.stderr).toContain('nonsense');
  writeFiles(root, { '.markdownlintrc': '{ "rules": { "no-broken-link": "off" } }' });
  await reports({ 'a.md': 0, 'b.md': 0, 'new/deep/d.md': 1 });

  child.kill('SIGINT');
  await eventually(() => child.signalCode).toBe('SIGINT');
});

it('finds new matches of a glob, and mends them with --fix', async () => {
  const root = folderWith({ '.git/HEAD': '', 'docs/a.md': MENDED, 'docs/empty/.keep': '' });
  const { reports } = watch(root, ['--fix', 'docs/**/*.md']);
  await reports({ 'docs/a.md': 0 });
  writeFiles(root, { 'docs/empty/b.md': BROKEN, 'other.md': BROKEN });
  await eventually(() => read(root, 'docs/empty/b.md')).toBe(MENDED);
  await reports({ 'docs/a.md': 0, 'docs/empty/b.md': 0 });
  expect(read(root, 'other.md')).toBe(BROKEN);
});

it.each([
  [['--watch', 'gone.md'], 'No files match'],
  [['--watch', '--stdin'], 'cannot be used together'],
  [['--lsp', 'a.md'], '--lsp takes no files'],
])('refuses %j', (args, cause) => {
  expectRefusal(mdproof(folderWith(), args), cause);
});
