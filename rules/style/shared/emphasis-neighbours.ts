import type { Document, Range, Token } from '../../../src/rule-api.js';
import { styleOf } from '../../shared/link-tokens.js';
import { isWordAt } from '../../shared/inline-spaces.js';
import { ancestorOf, descendants, maskedText } from '../../shared/inline-tokens.js';

export type Mark = '*' | '_';

const LOOSE_MARK: Record<Mark, RegExp> = { '*': /\*/, _: /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u };

/** Whether emphasis or strong text renders the same, on every engine, when it is written with another mark. */
export function keepsMeaning(document: Document, span: Token, mark: Mark): boolean {
  return (
    !isInLabel(span) &&
    // An underscore would become part of the address.
    descendants(span.children, 'literalAutolinkEmail').length === 0 &&
    !hasLooseMark(document, span.children, mark) &&
    nestsSafely(document, span, mark) &&
    hasFreeEdges(document, span, mark)
  );
}

function isInLabel(span: Token): boolean {
  const link = ancestorOf(span, 'link', 'image');
  return link !== undefined && (styleOf(link) === 'shortcut' || styleOf(link) === 'collapsed');
}

function nestsSafely(document: Document, span: Token, mark: Mark): boolean {
  const hasMark = ({ range }: Token): boolean => document.masked[range[0]] === mark;
  const around = ancestorOf(span, 'emphasis', 'strong');
  const inside = descendants(span.children, 'emphasis', 'strong');
  if (ancestorOf(span, span.type) ?? inside.some(({ type }) => type === span.type)) return false;
  if (around && hasMark(around) && !mayShareMark(around, span)) return false;
  return inside.filter(hasMark).every((inner) => mayShareMark(span, inner));
}

/** Python-Markdown misreads `*a **b** c*`, and kramdown `***a* b**`. All engines read `***a***` and `**a *b* c**`. */
function mayShareMark(outer: Token, inner: Token): boolean {
  const [sharesStart, sharesEnd] = sharedEdges(outer, inner);
  return sharesStart ? sharesEnd : outer.type === 'strong';
}

function sharedEdges(outer: Token, inner: Token): [start: boolean, end: boolean] {
  const width = outer.type === 'strong' ? 2 : 1;
  return [outer.range[0] + width === inner.range[0], inner.range[1] + width === outer.range[1]];
}

/** The range of a span, with any marks of the span around it that touch its own. */
function extentOf(span: Token, around: Token | undefined): Range {
  if (!around) return span.range;
  const [sharesStart, sharesEnd] = sharedEdges(around, span);
  return [(sharesStart ? around : span).range[0], (sharesEnd ? around : span).range[1]];
}

/** False when a neighbour could join the new marks, switch them off, or pair with them. */
function hasFreeEdges(document: Document, span: Token, mark: Mark): boolean {
  const { masked } = document;
  const around = ancestorOf(span, 'emphasis', 'strong');
  const [start, end] = extentOf(span, around);
  if ([start - 1, end].some((offset) => isWordAt(document, offset) || /[*_]/.test(masked.charAt(offset)))) return false;
  // kramdown takes non-_stop_ for one word.
  if (mark === '_' && masked[start - 1] === '-' && isWordAt(document, start - 2)) return false;
  // Between two punctuation marks, as in (*"a"*), an opening mark can also close.
  const canClose = /\S/.test(masked.charAt(start - 1)) && !isWordAt(document, span.children[0]?.range[1] ?? start);
  return !canClose || !(around ?? runHasLooseMark(document, span, mark));
}

/** Whether the text holds the mark as a character, which could pair with a new one. */
function hasLooseMark(document: Document, tokens: readonly Token[], mark: Mark): boolean {
  return descendants(tokens, 'data').some((data) => LOOSE_MARK[mark].test(maskedText(document, data)));
}

const looseMarksByRun = (): Map<readonly Token[], Mark[]> => new Map();

function runHasLooseMark(document: Document, span: Token, mark: Mark): boolean {
  const run = document.inlineTokensOf(document.lineAt(span.range[0]));
  const known = document.memo(looseMarksByRun);
  const marks = known.get(run) ?? (['*', '_'] as const).filter((each) => hasLooseMark(document, run, each));
  known.set(run, marks);
  return marks.includes(mark);
}
