import { describe, expect, it } from 'vitest';
import { applyFixes, lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { settingsWith } from '../support/lint.js';

/** Reports each occurrence of a word, and replaces it when given a replacement. */
const replacing = (word, replacement?) => ({
  meta: { fixable: true },
  create: ({ document, report }) => ({
    root() {
      for (const { index } of document.text.matchAll(new RegExp(word, 'g'))) {
        const range = [index, index + word.length];
        report({ range, message: word, fix: replacement && ((fixer) => fixer.replaceTextRange(range, replacement)) });
      }
    },
  }),
});

describe('the walk', () => {
  function visits(text, keys, meta = {}) {
    const seen = [];
    const visitors = Object.fromEntries(
      keys.map((key) => [key, (item) => seen.push(`${key} ${text.slice(...item.range)}`)]),
    );
    lint(text, settingsWith({ spy: { meta, create: () => visitors } }));
    return seen;
  }

  it('calls visitors for nodes, tokens and the items beside the tree', () => {
    const keys = [
      'emphasis',
      'paragraph:exit',
      'token:codeText',
      'htmlElement',
      'htmlTag',
      'comment',
      'shortcode',
      'templateTag',
    ];
    expect(visits('*a*\n\n# `b` <i>c</i> <!--d--> {{< e >}} {{ f }}', keys)).toEqual([
      'emphasis *a*',
      'paragraph:exit *a*',
      'token:codeText `b`',
      'shortcode {{< e >}}',
      'templateTag {{ f }}',
      'comment <!--d-->',
      'htmlTag <i>',
      'htmlTag </i>',
      'htmlElement <i>c</i>',
    ]);
  });

  it('shows a rule only the blocks that hold one of its triggers', () => {
    expect(visits('a\n\nb!\n\nc\n\nd', ['paragraph'], { triggers: ['!', /^d$/] })).toEqual([
      'paragraph b!',
      'paragraph d',
    ]);
    expect(visits('a', ['root'], { triggers: ['!'] })).toEqual([]);
  });
});

describe('fixing', () => {
  it('leaves an edit that touches another for the next pass', () => {
    const fixes = [
      { range: [1, 2], text: 'B' },
      { range: [0, 1], text: 'A' },
      { range: [3, 3], text: '!' },
    ];
    expect(applyFixes('abc', fixes)).toBe('Abc!');
  });

  it('runs passes until nothing changes, and keeps a byte order mark', () => {
    const outcome = lintAndFix('\uFEFFa', settingsWith({ one: replacing('a', 'b'), two: replacing('b', 'c') }));
    expect(outcome).toMatchObject({ output: '\uFEFFc', messages: [] });
  });

  it('stops after ten passes', () => {
    expect(lintAndFix('a', settingsWith({ grow: replacing('a', 'ba') })).output).toBe(`${'b'.repeat(10)}a`);
  });

  it('changes nothing when fixes undo each other', () => {
    const { output, messages } = lintAndFix('a', settingsWith({ one: replacing('a', 'b'), two: replacing('b', 'a') }));
    expect(output).toBeUndefined();
    expect(messages[0].message).toBe('Fixes undo each other (one, two), so none was applied.');
  });

  it('changes nothing when a rule fails in a later pass', () => {
    const fragile = { create: ({ document }) => (document.text === 'b' ? null : {}) };
    const { output, messages } = lintAndFix('a', settingsWith({ one: replacing('a', 'b'), fragile }));
    expect(output).toBeUndefined();
    expect(messages).toMatchObject([{ fatal: true, message: expect.stringContaining('"fragile"') }]);
  });
});

describe('a faulty rule gives a fatal message that names it', () => {
  const reporting = (descriptor, meta = { fixable: true }) => ({
    meta,
    create: ({ report }) => ({ root: () => report(descriptor) }),
  });
  const editing = (...edits) => reporting({ range: [0, 1], message: 'm', fix: () => edits });

  it.each([
    ['boom', { create: () => ({ text: () => JSON.parse('boom') }) }],
    ['"Link" would never be called', { create: () => ({ Link() {} }) }],
    ['async', { create: () => ({ text: async () => {} }) }],
    ['[0, 99] of a report', reporting({ range: [0, 99], message: 'm' })],
    ['[2, 1] of a fix', editing({ range: [2, 1], text: '' })],
    ['cuts a character', editing({ range: [0, 2], text: '' })],
    ['overlap', editing({ range: [0, 3], text: '' }, { range: [1, 3], text: '' })],
    ['"x" is not in meta.messages', reporting({ range: [0, 1], messageId: 'x' })],
    ['meta.fixable', reporting({ range: [0, 1], message: 'm', fix: (fixer) => fixer.removeRange([0, 1]) }, {})],
  ])('%s', (cause, rule) => {
    const [message, ...rest] = lint('a😀', settingsWith({ 'team/bad': rule })).messages;
    expect(message).toMatchObject({ fatal: true, ruleId: null });
    expect(message.message).toMatch(/^Rule "team\/bad" failed: /);
    expect(message.message).toContain(cause);
    expect(rest).toEqual([]);
  });
});

describe('directives', () => {
  const settings = settingsWith({ one: replacing('AAA'), two: { ...replacing('BBB'), meta: { aliases: ['MD002'] } } });
  const left = (text) => lint(text, settings).messages.map(({ line, message }) => `${line} ${message}`);

  it('turn rules off and on, in both forms of comment', () => {
    expect(left('AAA\n\n<!-- mdproof-disable -->\nAAA BBB\n\n[//]: # (mdproof-enable two)\n\nAAA BBB\n')).toEqual([
      '1 AAA',
      '8 BBB',
    ]);
  });

  it('cover their own line, or the next that is not blank', () => {
    expect(
      left(
        'AAA BBB <!-- mdproof-disable-line one -->\n\n[//]: # (mdproof-disable-next-line one, md002)\n\n\nAAA BBB\nAAA\n',
      ),
    ).toEqual(['1 BBB', '7 AAA']);
  });

  it('keep the reason', () => {
    const { suppressedMessages } = lint('<!-- mdproof-disable one -- legacy, page -->\nAAA\n', settings);
    expect(suppressedMessages).toMatchObject([{ ruleId: 'one', suppressions: [{ justification: 'legacy, page' }] }]);
  });

  it('are text inside code', () => {
    expect(left('`<!-- mdproof-disable -->`\n\n```\n<!-- mdproof-disable -->\n```\n\nAAA\n')).toEqual(['7 AAA']);
  });

  it('warn when unused, name by name', () => {
    expect(left('<!-- mdproof-enable -->\n<!-- mdproof-disable one two -->\nAAA\n')).toEqual([
      '1 Unused mdproof-enable directive (nothing was disabled).',
      "2 Unused mdproof-disable directive (no problems were reported from 'two').",
    ]);
  });
});
