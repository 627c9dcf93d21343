import { SIDES, missingGap } from '../shared/blank-lines.js';
import { headingsOf } from '../shared/headings.js';
import { flag, type Option } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

const COUNT = { type: 'integer', minimum: -1, maximum: 100 };
const LINES: Option<number | readonly number[]> = {
  schema: { ...COUNT, type: ['integer', 'array'], items: COUNT },
  fallback: 1,
};

export default defineStyleRule({
  meta: {
    aliases: ['MD022'],
    tags: ['headings', 'blank_lines'],
    docs: { description: 'Require blank lines around headings' },
    fixable: true,
    yieldsTo: ['no-broken-heading', 'no-broken-table', 'no-accidental-block'],
    messages: {
      one: 'Put a blank line {{side}} this heading.',
      several: 'Put {{wanted}} blank lines {{side}} this heading, not {{found}}.',
    },
  },
  options: { lines_above: LINES, lines_below: LINES, include_front_matter: flag(false) },
  check(context, options) {
    const { document, report } = context;
    for (const { block, level, range } of headingsOf(document)) {
      for (const side of SIDES) {
        const setting = options[`lines_${side}`];
        const wanted = typeof setting === 'number' ? setting : (setting[level - 1] ?? 1);
        const gap = missingGap(context, block, side, wanted, options.include_front_matter);
        if (!gap) continue;
        report({
          range,
          messageId: wanted === 1 ? 'one' : 'several',
          data: { side, wanted, found: gap.found },
          fix: gap.fix,
        });
      }
    }
  },
});
