import { defineRule, type Range } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { findAdjacentPairs } from './no-adjacent-shortcodes/adjacent-calls.js';
import { spansLines, splitAt, splitChangesMore } from './shared/paragraph-around-call.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require a blank line between shortcodes that print blocks', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['{{<'],
    messages: {
      adjacent:
        'Hugo wraps "{{first}}" and "{{second}}" in one <p>, where block output is invalid HTML. Put a blank line between them.',
      separate: 'Put a blank line between the calls.',
    },
  },
  create({ document: { page }, site, report }) {
    return {
      root() {
        for (const { first, second, isGuess } of findAdjacentPairs(page, site)) {
          const gap: Range = [first.range[1], second.range[0]];
          const isSafe = (!isGuess || spansLines(gap, page)) && !splitChangesMore(gap, page);
          report({
            node: second.open,
            messageId: 'adjacent',
            data: { first: first.name, second: second.name },
            ...fixOrSuggest(isSafe, 'separate', splitAt(gap, page)),
          });
        }
      },
    };
  },
});
