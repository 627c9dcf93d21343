import { describe, expect, it, vi } from 'vitest';
import { fatalMessage } from '../../src/engine/messages.js';
import { sarif } from '../../src/report/index.js';
import { FIX, problem, result } from './results.js';

const runOf = (results, context = {}) =>
  JSON.parse(sarif(results, { cwd: '/repo/docs', root: '/repo', version: '1.2.3', ...context })).runs[0];
const placeOf = ({ locations }) => locations[0].physicalLocation;

describe('sarif', () => {
  it('has empty lists for a clean run', () => {
    expect(runOf([result('/repo/a.md')])).toEqual({
      tool: { driver: { name: 'mdproof', version: '1.2.3', rules: [] } },
      columnKind: 'utf16CodeUnits',
      results: [],
    });
  });

  it('gives the region, the fix and each distinct suggestion', () => {
    const suggestion = { desc: 'Remove it.', fix: { range: [0, 4], text: '' } } as const;
    const [entry] = runOf([result('/repo/a.md', problem({ fix: FIX, suggestions: [suggestion, suggestion] }))]).results;
    expect(entry).toMatchObject({ ruleId: 'a-rule', ruleIndex: 0, level: 'error', message: { text: 'Bad.' } });
    expect(placeOf(entry).region).toEqual({ startLine: 3, startColumn: 1, endLine: 3, endColumn: 5 });
    expect(entry.fixes.map(({ artifactChanges }) => artifactChanges[0].replacements)).toEqual([
      [{ deletedRegion: { charOffset: 9, charLength: 1 }, insertedContent: { text: '\n' } }],
      [{ deletedRegion: { charOffset: 0, charLength: 4 }, insertedContent: { text: '' } }],
    ]);
  });

  it.each([
    ['/repo/docs/my page.md', 'docs/my%20page.md'],
    ['/repo/a:b/[é]#100%.md', 'a%3Ab/%5B%C3%A9%5D%23100%25.md'],
    ['/repo/..dots.md', '..dots.md'],
    ['/repository/a b.md', '../repository/a%20b.md'],
    ['<text>', '%3Ctext%3E'],
  ])('locates %s at %s', (path, uri) => {
    expect(placeOf(runOf([result(path, problem())]).results[0]).artifactLocation).toEqual({ uri });
  });

  it.each([
    ['{{< a >}} {0}', '{{{{< a >}}}} {{0}}'],
    ['[text](1)', String.raw`\[text\](1)`],
    [String.raw`\[a] C:\b`, String.raw`\\\[a\] C:\b`],
    ['half \uDC93', 'half \uFFFD'],
    ['', 'a-rule'],
  ])('keeps the message %j as text', (message, text) => {
    expect(runOf([result('/repo/a.md', problem({ message }))]).results[0].message).toEqual({ text });
  });

  it('describes a rule from its meta and its page', () => {
    const page = '# a-rule\n\n## Why\n\nIt breaks\nthe page.\n\nMore.\n';
    const meta = { docs: { description: 'Disallow it', url: 'https://example.com/a rule' }, tags: ['html'] };
    const run = runOf([result('/repo/a.md', problem({ severity: 1 }))], {
      rulesMeta: { 'a-rule': meta },
      ruleDocs: () => page,
    });
    expect(run.tool.driver.rules).toEqual([
      {
        id: 'a-rule',
        shortDescription: { text: 'Disallow it.' },
        fullDescription: { text: 'Disallow it. It breaks the page.' },
        help: { text: page, markdown: page },
        helpUri: 'https://example.com/a%20rule',
        defaultConfiguration: { level: 'warning' },
        properties: { tags: ['markdown', 'html'], 'problem.severity': 'warning' },
      },
    ]);
  });

  it('gives every message a described rule and a whole region', () => {
    const messages = [
      fatalMessage('Binary.'),
      problem({ ruleId: null, severity: 1 }),
      problem({ ruleId: 'team/bare' }),
      problem({ ruleId: 'team/wordy' }),
    ];
    const rulesMeta = { 'team/bare': { docs: {} }, 'team/wordy': { docs: { description: '🙂'.repeat(600) } } };
    const { results, tool } = runOf([result('/repo/a.md', ...messages)], { rulesMeta });
    const ids = ['mdproof-fatal', 'mdproof-notice', 'team/bare', 'team/wordy'];
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(ids);
    expect(placeOf(results[0]).region).toEqual({ startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 });
    for (const { shortDescription, fullDescription, help } of tool.driver.rules) {
      for (const { text } of [shortDescription, fullDescription]) expect(text).toMatch(/^[^]{1,1024}$/);
      expect(help.text).not.toBe('');
    }
  });

  it('keeps the 25,000 most severe results in their order, and says so', () => {
    const warnings = Array.from({ length: 25_000 }, (_, at) => problem({ severity: 1, line: at + 1 }));
    const warn = vi.fn();
    expect(runOf([result('/repo/a.md', ...warnings)], { warn }).invocations).toBeUndefined();

    const run = runOf([result('/repo/a.md', ...warnings), result('/repo/z.md', problem())], { warn });
    expect(run.results).toHaveLength(25_000);
    expect(run.results.slice(-2).map((entry) => [entry.level, placeOf(entry).region.startLine])).toEqual([
      ['warning', 24_999],
      ['error', 3],
    ]);
    const { text } = run.invocations[0].toolExecutionNotifications[0].message;
    expect(text).toContain('25000 most severe of 25001');
    expect(warn.mock.calls).toEqual([[text]]);
  });
});
