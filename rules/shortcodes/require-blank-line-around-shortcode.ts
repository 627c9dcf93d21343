import { defineRule } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { SHORTCODE_OPENERS, isBroken, lacksClosingTag, runsShortcodes } from './shared/calls.js';
import { crowdingAround } from './require-blank-line-around-shortcode/text-touching-call.js';
import { splitAt, splitChangesMore } from './shared/paragraph-around-call.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require blank lines around a shortcode that prints a block', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: SHORTCODE_OPENERS,
    yieldsTo: ['no-adjacent-shortcodes'],
    messages: {
      before:
        'Hugo wraps "{{name}}" in one <p> with the text before it, where block output is invalid HTML. Add a blank line.',
      after:
        'Hugo wraps "{{name}}" in one <p> with the text after it, where block output is invalid HTML. Add a blank line.',
      heading: 'The dashes below turn the output of "{{name}}" into a heading. Add a blank line above them.',
      row: 'The output of "{{name}}" becomes one more row of the table above. Add a blank line.',
      swallows:
        'The HTML that "{{name}}" prints swallows the next line, which is then not read as Markdown. Add a blank line.',
      maySwallow:
        'The Markdown on the next line shows as source if "{{name}}" ends in HTML with no line ending. Add a blank line.',
      separate: 'Add a blank line.',
    },
  },
  create({ document, site, report }) {
    if (!runsShortcodes(document)) return {};

    return {
      root() {
        const { page } = document;
        const reportedGaps = new Set<number>();
        for (const call of page.shortcodes) {
          if (call.parent || isBroken(call) || lacksClosingTag(call, site)) continue;
          for (const { kind, gap, isSafe } of crowdingAround(call, page, site)) {
            if (reportedGaps.has(gap[1])) continue;
            reportedGaps.add(gap[1]);
            report({
              node: gap[1] > call.range[0] ? (call.close ?? call.open) : call.open,
              // What follows the gap, which is where that rule reports a second call.
              extent: [gap[1], gap[1]],
              messageId: kind,
              data: { name: call.name },
              ...fixOrSuggest(isSafe && !splitChangesMore(gap, page), 'separate', splitAt(gap, page)),
            });
          }
        }
      },
    };
  },
});
