import { defineRule } from '../../src/rule-api.js';
import { SHORTCODE_OPENERS, canFailBuild } from './shared/calls.js';
import { suggestionsFor } from './no-unbalanced-shortcode/closing-edits.js';
import { findImbalances } from './no-unbalanced-shortcode/unpaired-tags.js';

const FAILS = 'Hugo stops the build here:';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require shortcodes to be closed as their templates need', recommended: 'error' },
    hasSuggestions: true,
    triggers: SHORTCODE_OPENERS,
    yieldsTo: ['no-live-template-in-code', { rule: 'no-unknown-shortcode', messageIds: ['otherName'] }],
    messages: {
      stray: `${FAILS} no call of "{{name}}" is open. Remove this closing tag, or add its opening tag.`,
      unclosed: `${FAILS} "{{name}}" takes a body, so it needs a closing tag or must close itself.`,
      closed: `${FAILS} "{{name}}" takes no body, so it must not have a closing tag.`,
      selfClosed: `${FAILS} "{{name}}" takes no body, so it must not close itself. Remove the slash.`,
      missingSlash: `${FAILS} this opens a second "{{name}}" while that of line {{line}} is open. A closing tag needs a slash.`,
      otherName:
        'This closing tag names "{{name}}", but the call left open on line {{line}} is "{{opened}}". Make them agree.',
      crossed:
        'The call around this "{{name}}" is closed first, so the text up to here lands in the wrong body. Swap the closing tags.',
      remove: 'Remove the closing tag.',
      removeSlash: 'Remove the slash.',
      closeHere: 'Close "{{opened}}" with this tag.',
      closeBelow: 'Add a closing tag at the end of the paragraph.',
      selfClose: 'Let the tag close itself.',
      escape: 'Escape the tag, so that Hugo prints it.',
    },
  },
  create(context) {
    const { document, site, report } = context;
    if (!canFailBuild(context)) return {};
    return {
      root() {
        for (const imbalance of findImbalances(document, site)) {
          const { kind, tag, call } = imbalance;
          const data = { name: tag.name, opened: call?.name ?? '', line: call?.position.start.line ?? 0 };
          const suggest = suggestionsFor(imbalance, document).map((suggestion) => ({ ...suggestion, data }));
          report({ node: tag, extent: call?.open.range, messageId: kind, data, suggest });
        }
      },
    };
  },
});
