import type { Document, Token } from '../../../src/rule-api.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { isEmpty, isWordAt } from '../../shared/inline-spaces.js';
import { isInAttributeList, maskedText, suspectRuns } from '../../shared/inline-tokens.js';
import { innerSpaces, tighten, type MarkPair } from '../../shared/spaced-emphasis.js';

/** The first form is emphasis that is in order. It is passed over without a parse. */
const SPACED_MARK =
  /(\*{1,3}|_{1,3})(?<!\S\1)[^\s*_`[\]|](?:[^*_`[\]|\r\n]*[^\s*_`[\]|\\])?\1(?![\w*])|([*_](?=[^\S\r\n])|[*_](?<=[^\S\r\n].))/g;

export default defineStyleRule({
  meta: {
    aliases: ['MD037'],
    tags: ['whitespace', 'emphasis'],
    docs: { description: 'Disallow spaces just inside emphasis marks' },
    fixable: true,
    hasSuggestions: true,
    yieldsTo: ['no-broken-emphasis'],
    messages: {
      space: 'With this space, "{{mark}}" shows as text. Remove the space, or escape the mark.',
      emphasise: 'Make this emphasis.',
    },
  },
  check({ document, report }) {
    const where = ({ index, 2: mark }: RegExpExecArray): boolean =>
      mark !== undefined && index >= document.lineAt(index).textStart;
    for (const run of suspectRuns(document, { pattern: SPACED_MARK, where })) {
      for (const pair of loosePairs(document, run)) {
        const spaces = innerSpaces(document, pair);
        const remedy = fixOrSuggest(isClearlyEmphasis(document, pair), 'emphasise', tighten(document, pair));
        const data = { mark: document.getText(pair.open) };
        for (const range of spaces) if (!isEmpty(range)) report({ range, messageId: 'space', data, ...remedy });
      }
    }
  },
});

/** The marks that the parser left as text, paired in order with the next of the same spelling in their cell. */
function* loosePairs(document: Document, run: readonly Token[]): Generator<MarkPair> {
  const waiting = new Map<string, Token>();
  for (const [at, token] of run.entries()) {
    const [start] = token.range;
    if (run[at - 1]?.range[1] !== start && document.lineAt(start).kind === 'table') waiting.clear();
    const mark = token.type === 'data' ? maskedText(document, token) : '';
    if (!/^(?:\*{1,3}|_{1,3})$/.test(mark) || isInAttributeList(document, start)) continue;
    const open = waiting.get(mark);
    if (!open) waiting.set(mark, token);
    else if (waiting.delete(mark)) yield { open, close: token };
  }
}

/** Marks are also operators, wildcards, blanks to fill in and footnote signs: `width * height * depth`, `*.md or *`. */
function isClearlyEmphasis(document: Document, { open, close }: MarkPair): boolean {
  const inner = document.masked.slice(open.range[1], close.range[0]);
  const text = inner.trim();
  const before = document.masked.slice(Math.max(0, open.range[0] - 2), open.range[0]);
  const after = document.masked.slice(close.range[1], close.range[1] + 2);
  const isPhrase = /^[\p{L}\p{N}`["'(]/u.test(text) && /\p{L}/u.test(text) && !/[*_\r\n]|\\\s*$/.test(inner);
  const standsFree = !/[^\s(["']$/.test(before) && !/^[*_]/.test(after);
  if (!isPhrase || !standsFree) return false;
  const isSpacedLikeOperator = /^\s.*\s$/.test(inner) && /^\S\s$/.test(before) && /^\s\S$/.test(after);
  if (document.getText(open) !== '*') return !isSpacedLikeOperator || /\p{L}{2}/u.test(text);
  // A lone asterisk has the most other meanings.
  const isPlainWords = /^[\p{L}\s'’-]+[.!?:]?$/u.test(text);
  return isPlainWords && !isSpacedLikeOperator && !isWordAt(document, close.range[1]);
}
