import { itemAt, type Document, type Line, type Token } from '../../../src/rule-api.js';
import { maskedContent } from '../../shared/lines.js';
import { outermostOf } from '../../shared/outermost.js';
import { colonBlocksOf } from '../shared/colon-blocks.js';
import { text } from '../shared/options.js';
import { wrappersAt } from '../shared/wrappers.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD036'],
    tags: ['headings', 'emphasis'],
    docs: { description: 'Disallow an emphasised line in place of a heading' },
    messages: { heading: 'This line looks like a heading, but no outline or link can reach it. Make it a heading.' },
  },
  options: { punctuation: text('.,;:!?。，；：！？') },
  check(context, { punctuation }) {
    const { document, report } = context;
    const boxes = outermostOf(colonBlocksOf(document));
    for (const { kind, first, last } of document.blocks) {
      if (kind !== 'paragraph' || first.container || itemAt(boxes, last.textStart)) continue;
      if (
        !/^[*_<[]/.test(maskedContent(document, first)) ||
        !/^[*_<]/.test(last.content) ||
        !/[*_>]$/.test(last.content)
      )
        continue;
      const words = soleEmphasis(document, last);
      if (!words || document.isMasked(words) || punctuation.includes(document.text.charAt(words.range[1] - 1)))
        continue;
      // In a card, a tab or a `<summary>`, it is a label.
      if (wrappersAt(context, words.range[0]).length > 0) continue;
      report({ node: words, messageId: 'heading' });
    }
  },
});

/** The plain text of a paragraph that is one emphasis, apart from HTML tags. */
function soleEmphasis(document: Document, line: Line): Token | undefined {
  const tokens = document
    .inlineTokensOf(line)
    .filter(
      (token) =>
        token.type !== 'definition' &&
        token.type !== 'htmlText' &&
        !(token.type === 'data' && document.getText(token).trim() === ''),
    );
  const [only] = tokens;
  if (tokens.length !== 1 || (only?.type !== 'emphasis' && only?.type !== 'strong')) return undefined;
  const inside = only.children.find(({ type }) => type === `${only.type}Text`)?.children ?? [];
  return inside.length === 1 && inside[0]?.type === 'data' ? inside[0] : undefined;
}
