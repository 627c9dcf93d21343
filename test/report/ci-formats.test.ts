import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, it } from 'vitest';
import { fatalMessage } from '../../src/engine/messages.js';
import { gitlab, junit, sarif, unix } from '../../src/report/index.js';
import { problem, result } from './results.js';

const context = { cwd: '/repo/docs', root: '/repo' };
const HOSTILE = '</failure> "a" & ]]> \x1b[2J\n\uDC93\uFFFF';

it('unix gives one line for each problem', () => {
  const results = [result('/repo/docs/a\n.md', problem({ message: 'A\nb.' }), fatalMessage('Binary.'))];
  expect(unix(results, context)).toBe('a\\n.md:3:1: A\\nb. [a-rule]\na\\n.md:1:1: Binary. [mdproof]\n');
});

describe('junit', () => {
  it('has a suite for each page, and counts that add up', () => {
    const results = [result('/repo/a.md'), result('/repo/b.md', fatalMessage('Binary.'), problem({ severity: 1 }))];
    expect(junit(results, context)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="mdproof" tests="3" failures="1" errors="1">
  <testsuite name="a.md" tests="1" failures="0" errors="0">
    <testcase name="mdproof" classname="a.md"/>
  </testsuite>
  <testsuite name="b.md" tests="2" failures="1" errors="1">
    <testcase name="mdproof at 1:1" classname="b.md">
      <error type="error" message="Binary.">b.md:1:1: Binary.</error>
    </testcase>
    <testcase name="a-rule at 3:1" classname="b.md">
      <failure type="warning" message="Bad.">b.md:3:1: Bad.</failure>
    </testcase>
  </testsuite>
</testsuites>
`);
  });

  it("keeps users' text as text, in characters that XML allows", () => {
    const xml = junit([result('/repo/<"&>.md', problem({ message: HOSTILE }))], context);
    expect(xml).toMatch(/^[\n\x20-\uD7FF\uE000-\uFFFD]*$/);
    const [failure] = DomUtils.getElementsByTagName('failure', parseDocument(xml, { xmlMode: true }));
    expect(failure.attribs.message).toBe('</failure> "a" & ]]> \\u001b[2J\\n\uFFFD\uFFFD');
    expect(failure.parent.attribs.classname).toBe('<"&>.md');
  });
});

describe('gitlab', () => {
  const issuesOf = (source: string, ...problems) =>
    JSON.parse(gitlab([{ ...result('/repo/docs/a.md', ...problems), source }], context));

  it('has the fields that GitLab requires, with paths from the root', () => {
    expect(issuesOf('a\nb\nc\n', problem({ message: 'Half \uDC93.' }))).toEqual([
      {
        description: 'Half \uFFFD.',
        check_name: 'a-rule',
        fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
        severity: 'major',
        location: { path: 'docs/a.md', lines: { begin: 3, end: 3 } },
      },
    ]);
    expect(gitlab([result('/repo/a.md')], context)).toBe('[]\n');
  });

  it('has fingerprints that differ, and survive a moved line and other words', () => {
    const [first, twin] = issuesOf('x\nx\n', problem({ line: 1 }), problem({ line: 2 }));
    const [moved] = issuesOf('new\r\n\r\nx\r\n', problem({ message: 'Other.' }));
    expect(twin.fingerprint).not.toBe(first.fingerprint);
    expect(moved.fingerprint).toBe(first.fingerprint);
  });
});

it('sarif holds no path of this machine', () => {
  const thrown = fatalMessage("Cannot open '/home/me/repo/words.txt' in file:///home/me/repo/rule.mjs");
  const log = sarif([result('/home/me/other/a.md', thrown, problem())], {
    cwd: '/home/me/repo',
    homepage: 'file:///home/me/mdproof/README.md',
    rulesMeta: { 'a-rule': { docs: { description: 'A', url: 'file:///home/me/a.md' } } },
  });
  expect(log).not.toMatch(/home|file:/);
  expect(log).toContain('../other/a.md');
});
