import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { CHECKOUT, run, succeed } from './support/commands.js';

// The figures of so small a run mean nothing. This shows that every tool runs and that no page is refused.
it('runs every row of the benchmark on a generated site', () => {
  const report = succeed(CHECKOUT, ['node', 'bench/run.mjs', '--pages', '8', '--runs', '1']);
  expect(report).toContain('A generated site: 8 pages');
  expect(report.match(/ \d+\.\d\d x +at (most|least) /g)).toHaveLength(15);
});

it('gives the ratios of each repository and their mean, with both tools on the same pages', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mdproof-repositories-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // rumdl also reads Quarto's files, which mdproof does not.
  for (const [name, other] of Object.entries({ alike: 'b.md', unlike: 'b.qmd' })) {
    mkdirSync(join(folder, name, '.git'), { recursive: true });
    for (const page of ['a.md', other]) writeFileSync(join(folder, name, page), '# Title\n');
  }
  const options = ['--repositories', folder, '--rows', 'whole,page', '--pages', '1', '--runs', '1'];
  const sections = succeed(CHECKOUT, ['node', 'bench/run.mjs', ...options]).split('\n\n');
  expect(sections.slice(1)).toEqual([
    expect.stringMatching(/^alike: 2 pages\n.*rumdl \(native\) /s),
    expect.stringMatching(/^unlike: 1 pages\n.*given the pages/s),
    expect.stringMatching(/^Geometric mean of 2 repositories\n.* x +at most 1.5.* x +at most 2.5/s),
    expect.stringMatching(/^One page of alike\n.* x +at most 5/s),
  ]);
});

it('refuses a folder that does not exist', () => {
  const { status, stderr } = run(CHECKOUT, ['node', 'bench/run.mjs', 'nowhere']);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/nowhere is not a folder\.\n$/) });
});
