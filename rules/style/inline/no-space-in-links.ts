import type { Document, FixFunction, Range, Token } from '../../../src/rule-api.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { textOf } from '../../shared/link-tokens.js';
import { isEmpty, isWordAt, spaceAfter, spaceBefore } from '../../shared/inline-spaces.js';
import { findTokens, maskedText } from '../../shared/inline-tokens.js';

/** The box of a task, `[ ]`, is no suspect. */
const SPACED_BRACKET = /\[\s(?!\]\s)|(?<!\[)\s\]/g;

export default defineStyleRule({
  meta: {
    aliases: ['MD039'],
    tags: ['whitespace', 'links'],
    docs: { description: 'Disallow spaces just inside the brackets of a link' },
    fixable: true,
    messages: { space: 'This space becomes part of the link. Remove it.' },
  },
  check({ document, report }) {
    for (const link of findTokens(document, { pattern: SPACED_BRACKET }, 'link')) {
      const node = textOf(link);
      if (!node) continue;
      const [start, end] = node.range;
      const text = maskedText(document, node);
      const reportSpace = (range: Range, outside: number): void => {
        const isFixable = !isEmpty(range) && text.trim() !== '' && document.text[range[0] - 1] !== '\\';
        report({ range, messageId: 'space', fix: isFixable ? moveOut(document, link, range, outside) : undefined });
      };
      // A line break counts as a space, and is reported on the line of the text.
      if (/^\s/.test(text)) {
        const space = spaceAfter(document, start);
        const below = document.lineAt(start).next?.textStart ?? start;
        reportSpace(isEmpty(space) ? [below, below] : space, link.range[0] - 1);
      }
      if (/\s$/.test(text)) {
        const space = spaceBefore(document, end);
        const above = document.lineAt(end).previous?.end ?? end;
        reportSpace(isEmpty(space) ? [above, above] : space, link.range[1]);
      }
    }
  },
});

/** Removes the space. If it is all that parts the link from a word, it moves to the other side of the bracket. */
function moveOut(document: Document, link: Token, space: Range, outside: number): FixFunction {
  const isBefore = outside < link.range[0];
  const touchesText = isWordAt(document, outside) || (isBefore ? /[.,;:]/ : /[[`]/).test(document.text.charAt(outside));
  return function* (fixer) {
    yield fixer.removeRange(space);
    if (touchesText) yield isBefore ? fixer.insertTextBefore(link, ' ') : fixer.insertTextAfter(link, ' ');
  };
}
