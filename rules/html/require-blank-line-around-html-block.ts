import { defineRule, swallowsMarkdown } from '../../src/rule-api.js';
import { checkComment } from './require-blank-line-around-html-block/comments.js';
import { checkLazyTags } from './require-blank-line-around-html-block/lazy-tags.js';
import { checkSwallowedMarkdown } from './require-blank-line-around-html-block/markdown-below.js';
import { checkBelowRawElement, checkMarkdownAbove } from './require-blank-line-around-html-block/touching-markdown.js';
import { outsideComponents } from './shared/components.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a blank line between a block of HTML and the Markdown around it',
      recommended: 'error',
    },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<'],
    yieldsTo: [{ rule: 'no-markdown-in-html-block', messageIds: ['swallowed', 'after', 'before'] }],
    messages: {
      swallowed:
        'This {{syntax}} shows as plain text on {{engines}} because it touches the `{{tag}}` above. Add a blank line.',
      after:
        'This Markdown touches the `{{tag}}` above, which is not portable: engines differ on where the HTML ends. Add a blank line.',
      before: 'This `{{tag}}` touches the Markdown above, {{effect}}. Add a blank line.',
      comment: 'This comment touches a {{block}}, which then shows as plain text on {{engines}}. Add a blank line.',
      lazy: 'On {{engines}} this `{{tag}}` ends the list or quote, and the {{syntax}} below shows as plain text. Indent it like the text above.',
      separate: 'Add a blank line.',
      separateAndDedent: 'Add a blank line and remove the indent.',
    },
  },
  create(wholePage) {
    if (wholePage.document.dialect.mdx) return {};
    const context = outsideComponents(wholePage);
    return {
      root() {
        checkLazyTags(context);
        for (const block of context.document.blocks) {
          if (block.htmlKind === 'comment') checkComment(block, context);
          if (block.htmlKind === 'raw' || swallowsMarkdown(block)) checkMarkdownAbove(block, context);
          if (block.htmlKind === 'raw') checkBelowRawElement(block, context);
          if (swallowsMarkdown(block)) checkSwallowedMarkdown(block, context);
        }
      },
    };
  },
});
