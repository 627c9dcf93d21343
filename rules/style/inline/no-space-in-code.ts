import { itemAt, type Document, type FixFunction, type Range, type Token } from '../../../src/rule-api.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { isEmpty, isWordAt } from '../../shared/inline-spaces.js';
import { findTokens, likelyCodeSpans, maskedText } from '../../shared/inline-tokens.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD038'],
    tags: ['whitespace', 'code'],
    docs: { description: 'Disallow spaces just inside the backticks of a code span' },
    fixable: true,
    hasSuggestions: true,
    yieldsTo: ['no-broken-code'],
    messages: { space: 'This space shows as part of the code. Remove it.', remove: 'Remove the space.' },
  },
  check({ document, report }) {
    const opensSpacedSpan = ({ index }: RegExpExecArray): boolean => {
      const span = itemAt(likelyCodeSpans(document, document.lineAt(index)), index);
      return span?.range[0] === index && /^`+\s|\s`+$/.test(maskedText(document, span));
    };
    for (const span of findTokens(document, { pattern: /`+/g, where: opensSpacedSpan }, 'codeText')) {
      const spaces = needlessSpaces(document, span).filter((range) => !isEmpty(range) && !document.isMasked(range));
      const fix = trim(document, span, spaces);
      // In `# ` and `, ` the space is what the text is about.
      const isClear = /[\p{L}\p{N}]/u.test(document.getText(span));
      for (const range of spaces) {
        report({ range, messageId: 'space', ...fixOrSuggest(isClear, 'remove', fix) });
      }
    }
  },
});

/** The spaces at each end of the code. The parser drops one from both ends, and a backtick there needs one. */
function needlessSpaces(document: Document, span: Token): Range[] {
  const data = span.children.filter(({ type }) => type === 'codeTextData');
  const [first, last] = [data[0], data.at(-1)];
  if (!first || !last) return [];
  const isPadded = span.children.some(({ type }) => type === 'codeTextPadding');
  const excess = (text: string, trimmed: string, edge: string | undefined): number =>
    edge === undefined ? 0 : Math.max(0, text.length - trimmed.length - Number(edge === '`' && !isPadded));
  const [head, tail] = [maskedText(document, first), maskedText(document, last)];
  const leading = excess(head, head.trimStart(), head.trimStart()[0]);
  const trailing = excess(tail, tail.trimEnd(), tail.trimEnd().at(-1));
  return [
    [first.range[0], first.range[0] + leading],
    [last.range[1] - trailing, last.range[1]],
  ];
}

/** A space that is the only one between the code and a word moves out of the span. */
function trim(document: Document, span: Token, spaces: readonly Range[]): FixFunction {
  const [start, end] = span.range;
  const code = document.getText(span);
  return function* (fixer) {
    for (const range of withPadding(document, span, spaces)) yield fixer.removeRange(range);
    if (/^`+\s/.test(code) && isWordAt(document, start - 1)) yield fixer.insertTextBefore(span, ' ');
    if (/\s`+$/.test(code) && isWordAt(document, end)) yield fixer.insertTextAfter(span, ' ');
  };
}

/** When both ends lose spaces, the two that the parser drops go as well, unless they keep backticks apart. */
function withPadding(document: Document, span: Token, spaces: readonly Range[]): readonly Range[] {
  const [leading, trailing] = spaces;
  if (!leading || !trailing || [leading[1], trailing[0] - 1].some((offset) => document.text[offset] === '`'))
    return spaces;
  const padding = span.children.filter((token) => token.type === 'codeTextPadding' && document.getText(token) === ' ');
  return padding.length === 2 ? [...spaces, ...padding.map(({ range }) => range)] : spaces;
}
