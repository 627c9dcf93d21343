import type { Line } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import { hasUnknownEngine } from '../../shared/page.js';
import { codeBlocksOf } from '../shared/code-blocks.js';
import { choice } from '../shared/options.js';
import { isInIndentedCall, nestsByFour } from '../shared/nesting.js';
import { wrappersAt } from '../shared/wrappers.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD046'],
    tags: ['code'],
    docs: { description: 'Require one way of writing code blocks' },
    messages: {
      fenced: 'This indented text shows as code. Put it between fences, or remove the indent.',
      indented: 'Indent this code block in place of fencing it.',
    },
  },
  options: { style: choice('consistent', 'fenced', 'indented') },
  check(context, { style }) {
    const { document, targets, report } = context;
    // MDX has no indented code.
    if (document.dialect.mdx) return;
    const isCodeInHtml = targets.some(({ indentedHtmlIsCode }) => indentedHtmlIsCode !== 'never');
    const isOnlyIndented = ({ textStart }: Line): boolean =>
      isInIndentedCall(document, textStart) ||
      (hasUnknownEngine(context) && (nestsByFour(context) || wrappersAt(context, textStart).length > 0)) ||
      (!isCodeInHtml && document.elementAt(textStart) !== undefined);

    let expected = style === 'consistent' ? undefined : style;
    for (const { block, fence } of codeBlocksOf(document).values()) {
      if (!fence && isOnlyIndented(block.first)) continue;
      const found = fence ? 'fenced' : 'indented';
      expected ??= found;
      if (found !== expected) report({ range: textRangeOf(block.first), messageId: expected });
    }
  },
});
