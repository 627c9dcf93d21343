import { defineRule, type Shortcode } from '../../src/rule-api.js';
import { SHORTCODE_OPENERS, infoOf, isBroken, lacksClosingTag, runsShortcodes } from './calls.js';
import { crowdingOf, swallowedBelow, type Crowding } from './crowding.js';
import { findAdjacentPairs, splitAt, splitChangesMore, standsAroundBody } from './placement.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require blank lines around a shortcode that prints a block', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: SHORTCODE_OPENERS,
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
  create({ document, site, report, isRuleOn }) {
    if (!runsShortcodes(document)) return {};

    function crowdingAround(call: Shortcode): Crowding[] {
      const { page } = document;
      const { output, swallowsNextLine } = infoOf(call, site);
      const isBlock = output ? output === 'block' : standsAroundBody(call, page);
      if (call.form === '<') return isBlock ? crowdingOf(call, page, site) : [];
      return (swallowsNextLine ?? isBlock) ? swallowedBelow(call, page, swallowsNextLine === true) : [];
    }

    return {
      root() {
        const { page } = document;
        const pairs = isRuleOn('no-adjacent-shortcodes') ? findAdjacentPairs(page, site) : [];
        const reportedGaps = new Set(pairs.map(({ second }) => second.range[0]));
        for (const call of page.shortcodes) {
          if (call.parent || isBroken(call) || lacksClosingTag(call, site)) continue;
          for (const { kind, gap, isSafe } of crowdingAround(call)) {
            if (reportedGaps.has(gap[1])) continue;
            reportedGaps.add(gap[1]);
            const fix = splitAt(gap, page);
            report({
              node: gap[1] > call.range[0] ? (call.close ?? call.open) : call.open,
              messageId: kind,
              data: { name: call.name },
              ...(isSafe && !splitChangesMore(gap, page) ? { fix } : { suggest: [{ messageId: 'separate', fix }] }),
            });
          }
        }
      },
    };
  },
});
