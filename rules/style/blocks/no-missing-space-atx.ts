import type { FixFunction } from '../../../src/rule-api.js';
import { isMeantAsHeading } from '../../shared/meant-heading.js';
import { hashLinesOf } from '../shared/hash-lines.js';
import { defineStyleRule } from '../shared/style-rule.js';

const KEYCAP = '#\uFE0F\u20E3';

export default defineStyleRule({
  meta: {
    aliases: ['MD018'],
    tags: ['headings', 'atx', 'spaces'],
    docs: { description: 'Require a space after the hashes of a heading' },
    fixable: true,
    hasSuggestions: true,
    yieldsTo: ['no-broken-heading'],
    messages: {
      missing: 'Without a space after "{{hashes}}", this line is not a heading.',
      add: 'Add a space to make it a heading.',
    },
  },
  check(context) {
    const { document, report } = context;
    for (const line of hashLinesOf(context)) {
      const hashes = /^#+(?=[^# \t])/.exec(line.text)?.[0];
      if (!hashes || line.text.trimEnd().endsWith('#') || line.text.startsWith(KEYCAP)) continue;
      const range = [line.start, line.start + hashes.length] as const;
      const fix: FixFunction = (fixer) => fixer.insertTextAfterRange(range, ' ');
      const cure = isMeantAsHeading(document, line) ? { fix } : { suggest: [{ messageId: 'add', fix }] as const };
      report({ range, messageId: 'missing', data: { hashes }, ...cure });
    }
  },
});
