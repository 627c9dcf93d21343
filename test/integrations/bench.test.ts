import { expect, it } from 'vitest';
import { CHECKOUT, run, succeed } from './support/commands.js';

// The figures of so small a run mean nothing. This shows that every tool runs and that no page is refused.
it('runs every row of the benchmark on a generated site', () => {
  const report = succeed(CHECKOUT, ['node', 'bench/run.mjs', '--pages', '8', '--runs', '1']);
  expect(report).toContain('A generated site: 8 pages');
  expect(report.match(/ \d+\.\d\d x +at (most|least) /g)).toHaveLength(13);
});

it('refuses a folder that does not exist', () => {
  const { status, stderr } = run(CHECKOUT, ['node', 'bench/run.mjs', 'nowhere']);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/nowhere is not a folder\.\n$/) });
});
