import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { pretty, stylish } from '../../src/report/index.js';
import { manual } from '../../src/report/manual.js';
import { withoutTestMarks } from '../../src/report/rule-page.js';
import { statistics } from '../../src/report/statistics.js';
import { FIX, problem, result } from './results.js';

const widest = (text: string) => Math.max(...text.split('\n').map((line) => stringWidth(line)));

describe('stylish', () => {
  const results = [result('a.md', problem({ message: `${'宽字符'.repeat(20)} ${'word '.repeat(20)}end.` }))];

  it.each([80, 120])('wraps at %i columns with a hanging indent, and loses nothing', (columns) => {
    const report = stylish(results, { columns });
    expect(widest(report)).toBeLessThanOrEqual(columns);
    expect(report).toMatch(/^ {2}3:1 {2}error {2}宽.*\n {14}\S/m);
    expect(report.replace(/\s/g, '')).toBe(stylish(results).replace(/\s/g, ''));
    expect(widest(stylish(results, { columns, color: 1 }))).toBeLessThanOrEqual(columns);
  });

  it('keeps to one line without a terminal', () => expect(stylish(results)).toMatch(/3:1 .* end {2}a-rule\n/));
});

describe('pretty', () => {
  const shown = (source: string, fields, context = {}) =>
    pretty([{ ...result('a.md', problem(fields)), source }], context);

  it('marks the span by its width, and shows the fix and the suggestions', () => {
    const suggestions = [{ desc: 'Drop it.', fix: { range: [7, 11], text: '' } }];
    const fields = { line: 2, endLine: 2, column: 4, endColumn: 8, fix: { range: [4, 4], text: '\r\n' }, suggestions };
    expect(shown('\uFEFFUp\r\n宽\t oops\r\n', fields)).toMatchInlineSnapshot(`
      "a.md:2:4 error a-rule
        Bad.

         1 │ Up
         2 │ 宽→    oops
           │        ^^^^

        Fix, which --fix applies:
         1 │ Up
           +
         2 │ 宽→    oops

        Suggestion: Drop it.
         2 - 宽→    oops
           + 宽→    

      ✖ 1 problem (1 error, 0 warnings)
        1 error and 0 warnings potentially fixable with the \`--fix\` option.
      "
    `);
  });

  it('cuts a long line around the span, and spells out control characters', () => {
    const source = `${'a'.repeat(5000)}\x1bHERE${'字'.repeat(5000)}\n`;
    const report = shown(source, { line: 1, endLine: 1, column: 5002, endColumn: 5006 }, { columns: 80 });
    expect(widest(report)).toBeLessThanOrEqual(80);
    const [line, marks] = report.split('\n').slice(3);
    expect(line).toContain('\\u001bHERE');
    expect(marks.indexOf('^^^^')).toBe(line.indexOf('HERE'));
  });

  it('is empty for a clean run', () => expect(pretty([result('a.md')])).toBe(''));
});

it('statistics has the commonest rule first', () => {
  const often = problem({ ruleId: 'often', severity: 1 });
  const rows = statistics([result('a.md', problem(), often), result('b.md', { ...often, fix: FIX })]).split('\n');
  expect(rows.slice(0, 3).map((row) => row.trim().split(/ +/).join())).toEqual([
    'Problems,Errors,Fixable,Rule',
    '2,0,1,often',
    '1,1,0,a-rule',
  ]);
});

it("every rule's page fits 80 columns, without the marks for tests", () => {
  const folder = join(import.meta.dirname, '../../docs/rules');
  const faulty = readdirSync(folder).filter((name) => {
    const page = withoutTestMarks(readFileSync(join(folder, name), 'utf8'));
    return /^```+\w+ (?:target|as|file|options)=/m.test(page) || widest(manual(page)) > 80;
  });
  expect(faulty).toEqual([]);
});
