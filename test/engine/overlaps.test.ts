import { describe, expect, it } from 'vitest';
import { lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { settingsWith } from '../support/lint.js';

const TEXT = 'one two three four\n';

const reporting = (reports, yieldsTo?) => ({
  meta: { fixable: true, yieldsTo, messages: { a: 'a', b: 'b' } },
  create: ({ report }) => ({ root: () => reports.forEach((each) => report({ messageId: 'a', ...each })) }),
});

const survivors = (rules) =>
  lint(TEXT, settingsWith(rules)).messages.map(({ ruleId, column }) => `${ruleId} ${column}`);

describe('meta.yieldsTo', () => {
  const strong = reporting([{ range: [0, 7] }]);

  it('drops a finding that overlaps one of the named rule, and keeps one that only touches it', () => {
    const weak = reporting([{ range: [4, 13] }, { range: [7, 9] }], ['strong']);
    expect(survivors({ weak, strong })).toEqual(['strong 1', 'weak 8']);
  });

  it('keeps the finding when the other rule is off', () => {
    expect(survivors({ weak: reporting([{ range: [0, 3] }], ['strong']) })).toEqual(['weak 1']);
  });

  it('can be limited to some messages', () => {
    const reports = [{ range: [0, 3] }, { range: [4, 7], messageId: 'b' }];
    const weak = reporting(reports, [{ rule: 'strong', messageIds: ['a'] }]);
    expect(survivors({ weak, strong })).toEqual(['strong 1', 'weak 5']);
  });

  it('compares extents, also when a long one holds shorter ones', () => {
    const wide = reporting([{ range: [0, 1], extent: [0, 18] }, { range: [4, 5] }]);
    expect(survivors({ wide, weak: reporting([{ range: [14, 14] }], ['wide']) })).toEqual(['wide 1', 'wide 5']);
  });

  it('keeps one of two findings that yield to each other', () => {
    const rules = { first: reporting([{ range: [0, 3] }], ['last']), last: reporting([{ range: [0, 3] }], ['first']) };
    expect(survivors(rules)).toEqual(['last 1']);
  });
});

describe('holdsUntil', () => {
  const replacing = (from, to, more?) => ({
    meta: { fixable: true },
    create: ({ document: { text }, report }) => ({
      root() {
        const range = [text.indexOf(from), text.indexOf(from) + from.length];
        if (text.startsWith('one')) report({ range, message: from, fix: () => ({ range, text: to, ...more }) });
      },
    }),
  });

  it('makes the fixes in the held text wait, so that they are judged again', () => {
    const below = replacing('three', '3');
    const output = (more?) => lintAndFix(TEXT, settingsWith({ above: replacing('one', '1', more), below })).output;
    expect(output()).toBe('1 two 3 four\n');
    expect(output({ holdsUntil: 13 })).toBe('1 two three four\n');
  });
});
