import { defineRule, describeTargets } from '../../src/rule-api.js';
import { faultsIn } from './no-broken-emphasis/faults.js';
import { remedyFor } from './no-broken-emphasis/remedies.js';
import { suspectsOn } from './no-broken-emphasis/suspects.js';
import { passagesWith } from './shared/passages.js';
import { unwrapped } from './shared/wrapped-markdown.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow emphasis marks that show as text', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['*', '_', '~~'],
    yieldsTo: ['no-markdown-in-html-block', 'no-broken-list', 'no-broken-table', 'no-broken-code'],
    messages: {
      inWord: 'On {{engines}} "{{mark}}" shows as text where it touches a letter. {{advice}}',
      punctuation:
        'On {{engines}} "{{mark}}" shows as text between punctuation and a letter. Move the marks, or add a space.',
      runsOn: 'On {{engines}} the bold text runs on: "**" does not close between punctuation and a letter. Move it.',
      space: 'On {{engines}} "{{mark}}" shows as text because of the space inside it. Move the space outside.',
      empty: 'On {{engines}} these marks show as text, because they hold nothing but a space. Remove them.',
      nested: 'On {{engines}} "{{mark}}" shows as text inside emphasis of the same kind. Change or remove the marks.',
      joined: 'On {{engines}} "****" shows as text between two stretches of bold text. Remove it.',
      unpaired: 'This "{{mark}}" has no partner of its length, so asterisks show. Add the other one, or remove it.',
      useAsterisks: 'Use asterisks.',
      useTags: 'Use HTML tags.',
      movePunctuation: 'Move the punctuation outside the marks.',
      addSpace: 'Add a space outside the marks.',
      moveSpace: 'Move the space outside the marks.',
      useOtherStrength: 'Use "{{other}}".',
      remove: 'Remove the marks.',
    },
  },
  create(context) {
    return {
      root() {
        const page = unwrapped(context);
        for (const passage of passagesWith(page.document, suspectsOn(page.targets))) {
          for (const fault of faultsIn(passage, page)) {
            const { cause, open, close, at, on } = fault;
            const advice = at.mark.startsWith('_') ? 'Use asterisks.' : 'Add a space, or use HTML tags.';
            context.report({
              range: cause === 'joined' ? [at.range[0], at.range[1] + 2] : [open.range[0], close.range[1]],
              messageId: cause,
              data: { engines: describeTargets(on), mark: at.mark, advice },
              ...remedyFor(fault, passage, page.targets),
            });
          }
        }
      },
    };
  },
});
