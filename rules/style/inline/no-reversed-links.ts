import { itemAt, itemsIn, type Document, type FixFunction, type Range } from '../../../src/rule-api.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { isInAttributeList, isPlainText, isProse, likelyCodeSpans } from '../../shared/inline-tokens.js';

const REVERSED = /\((?<!\\\()([^()\r\n]+)(?<!\\)\)\[([^\]^\r\n][^\]\r\n]{0,2000})(?<!\\)\](?!\()/g;
const ADDRESS = /^(?=[^\s]*[a-z])(?=[^\s]*[./#:])[^\s()[<>]+(?: "[^"]*")?$/i;

export default defineStyleRule({
  meta: {
    aliases: ['MD011'],
    tags: ['links'],
    docs: { description: 'Disallow links with their brackets and parentheses swapped' },
    fixable: true,
    hasSuggestions: true,
    yieldsTo: ['no-malformed-link'],
    messages: {
      reversed: 'This shows as text, not as a link. Put the text in [] and the address in ().',
      swap: 'Swap the brackets and the parentheses.',
    },
  },
  check({ document, report }) {
    for (const { index: start, 0: all, 1: text = '', 2: address = '' } of document.masked.matchAll(REVERSED)) {
      const range: Range = [start, start + all.length];
      if (!couldBeMeantAsLink(document, range)) continue;
      const middle = start + 1 + text.length;
      const swap: FixFunction = (fixer) => [
        fixer.replaceTextRange([start, start + 1], '['),
        fixer.replaceTextRange([middle, middle + 2], ']('),
        fixer.replaceTextRange([range[1] - 1, range[1]], ')'),
      ];
      // `lookup(key)[0]` and `(see above)[sic]` have the same shape.
      const isClear =
        ADDRESS.test(address) &&
        !/[[\]]/.test(text) &&
        !/[\w!)\]]/.test(document.masked.charAt(start - 1)) &&
        [start, middle + 1].every((offset) => isPlainText(document, offset) && !document.inlineTokenAt(offset, 'link'));
      report({
        range,
        messageId: 'reversed',
        ...fixOrSuggest(isClear, 'swap', swap),
      });
    }
  },
});

function couldBeMeantAsLink(document: Document, range: Range): boolean {
  const [start] = range;
  const line = document.lineAt(start);
  if (line.isCode || line.kind === 'html' || isInAttributeList(document, start)) return false;
  if (itemsIn(likelyCodeSpans(document, line), range).length > 0) return false;
  // [a](b)[c] is a link with something after it.
  if (isProse(line) && document.inlineTokenAt(start, 'resource')) return false;
  return !itemAt(document.comments, start);
}
