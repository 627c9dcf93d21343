import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { fatalMessage } from '../../src/engine/messages.js';
import { escapeControls, formatters, github, json, stylish } from '../../src/report/index.js';
import { FIX, problem, result } from './results.js';

describe('stylish', () => {
  const results = [
    result('/repo/clean.md'),
    result(
      '/repo/docs/a.md',
      problem({ fix: FIX }),
      problem({ ruleId: 'other', severity: 1, message: 'Doubtful. Look again.', line: 12, column: 10 }),
    ),
    result('/elsewhere/b.md', fatalMessage('Binary.')),
  ];

  it('lists problems by file in columns, then the totals', () => {
    expect(stylish(results, { cwd: '/repo' }).split('\n')).toEqual([
      '',
      'docs/a.md',
      '   3:1   error    Bad                   a-rule',
      '  12:10  warning  Doubtful. Look again  other',
      '',
      '/elsewhere/b.md',
      '  1:1  error  Binary',
      '',
      '✖ 3 problems (2 errors, 1 warning)',
      '  1 error and 0 warnings potentially fixable with the `--fix` option.',
      '',
      '',
    ]);
  });

  it('is empty for clean files, and mentions --fix only when it would help', () => {
    expect(stylish([result('/a.md')])).toBe('');
    expect(stylish([result('/a.md', problem())])).not.toContain('--fix');
  });

  it('colours the same text on request', () => {
    expect(stylish(results, { color: 1 })).toContain('\x1B[31merror');
    expect(stripVTControlCharacters(stylish(results, { color: 1 }))).toBe(stylish(results));
  });

  it('does not pad every line to one huge message', () => {
    const report = stylish([result('/a.md', problem({ message: 'x'.repeat(5000) }), problem())]);
    expect(report).toContain('error  Bad  a-rule\n');
  });
});

describe('github', () => {
  it('prints a command for each problem, with paths from the root', () => {
    const results = [
      result('/repo/docs/a,b: c.md', problem({ message: '100% bad\r\n::stop-commands::x' })),
      result('/repo/docs/link.md', problem({ severity: 1, endLine: 4 }), fatalMessage('Binary.')),
    ];
    const context = { cwd: '/repo/docs', root: '/repo', realPath: (path) => path.replace('docs/link', 'real') };
    expect(github(results, context).split('\n')).toEqual([
      '::error file=docs/a%2Cb%3A c.md,line=3,endLine=3,col=1,endColumn=5,title=a-rule::docs/a,b: c.md:3:1: 100%25 bad%0D%0A::stop-commands::x (a-rule)',
      '::warning file=real.md,line=3,endLine=4,title=a-rule::real.md:3:1: Bad. (a-rule)',
      '::error file=real.md,line=1,endLine=1,col=1,endColumn=1,title=mdproof::real.md:1:1: Binary.',
      '',
    ]);
  });
});

describe('control characters', () => {
  const odd = '\x1B[2J\x07\x7F\x9B\u202E\r\n';
  const results = [result(`/repo/${odd}.md`, problem({ message: odd, ruleId: `team/${odd}` }))];

  it.each(Object.entries(formatters))('never leave %s as they are', (_, format) => {
    expect(format(results, { cwd: '/repo' }).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202E]/u);
  });

  it('come back from json unchanged, with clean files too', () => {
    const all = [...results, result('/repo/clean.md')];
    expect(JSON.parse(json(all))).toEqual(all);
  });

  it('are spelled out, but for those to keep', () => {
    expect(escapeControls('é🙂\t\x1B\n', '\n')).toBe('é🙂\\t\\u001b\n');
  });
});
