import { previousWithText } from '../../../src/rule-api.js';
import type { Block, FixFunction } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Finding } from './messages.js';
import { KINDS, type Header } from './headers.js';
import { marginOf, type Margin } from '../../shared/margins.js';
import { STEP, fenceOf, isUnclosedFence, nextText, runFrom, shift } from './margins.js';

/** Of a link or an abbreviation. It shows nothing, wherever it stands. */
const DEFINITION = /^\*?\[[^\]]+\]:/;

/** A snippet or a macro, which may bring its own indent. */
const INSERTION = /^(?:-+8<-+|\{[{%])/;

/** Some editors put a zero-width space before an indent, which then is none. */
const HIDDEN_INDENT = /^\u200B+(?= {4}|\t)/;

/** The first line of a body that is not indented enough. */
export function checkBody(header: Header): Finding | undefined {
  const { margin, quoteDepth } = header;
  const first = margin && nextText(header.line.next, quoteDepth);
  if (!margin || !first || first.columns < margin.columns) return undefined;
  if (first.columns < margin.columns + STEP) return checkStart(header, margin, first);

  let last = first;
  let next: Margin | undefined = first;
  for (; next && next.columns >= margin.columns + STEP; next = nextText(next.line.next, quoteDepth)) last = next;
  return next && next.columns >= margin.columns ? checkRest(header, margin, last, next) : undefined;
}

function checkStart(header: Header, margin: Margin, first: Margin): Finding | undefined {
  const outside = (isCertain: boolean): Finding => ({
    ...restOutside(header, first),
    messageId: 'bodyOutside',
    ...fixOrSuggest(isCertain, 'indent', indentIntoBody(header, margin, first)),
  });
  if (DEFINITION.test(first.line.content)) return undefined;
  if (first.columns > margin.columns) {
    const run = runFrom(first, margin.columns, header.quoteDepth);
    // A block that is indented less than the first may or may not belong to the body.
    return outside(
      run.every(({ line, columns }) => columns >= first.columns || (line.block && line.block.first !== line)),
    );
  }
  if (HIDDEN_INDENT.test(first.text)) return { ...outside(true), fix: revealIndent(header, first) };
  const { kind } = first.line;
  if (INSERTION.test(first.text)) return undefined;
  if (kind === 'marker' || kind === 'heading' || kind === 'slashFence' || kind === 'template') return undefined;
  // An admonition may be a title alone. A tab or a collapsible block with nothing in it has no use.
  const mayBeEmpty = header.marker === '!!!' && /^!!! ?\S+ /.test(header.text);
  const touches = first.line === header.line.next;
  const followsEmptyTab = header.marker === '===' && previousWithText(header.line)?.text.trimStart().startsWith('=== ');
  if ((mayBeEmpty || followsEmptyTab) && !touches) return undefined;
  // Of a list or of HTML, the first block may be only a part.
  const isWholeBlock = first.line.container === header.container.parent && kind !== 'html';
  return outside(touches && isWholeBlock && !mayBeEmpty);
}

function checkRest(header: Header, margin: Margin, last: Margin, next: Margin): Finding | undefined {
  const { line } = next;
  const { block } = last.line;
  if (block && isUnclosedFence(block)) return checkCode(header, margin, block);
  if (line.kind !== 'paragraph' || DEFINITION.test(line.content)) return undefined;
  const isIndented = next.columns > margin.columns;
  if (!line.lazy) {
    return isIndented && line.container === header.container.parent
      ? { ...restOutside(header, next), ...fixOrSuggest(false, 'indent', indentIntoBody(header, margin, next)) }
      : undefined;
  }
  const continuesSentence = /[\p{L}\p{N},]$/u.test(last.line.text) && /^\p{Ll}/u.test(line.content);
  if (!isIndented && !continuesSentence) return undefined;
  const fix: FixFunction = (fixer) =>
    runFrom(next, Infinity, header.quoteDepth).flatMap((lazy) =>
      lazy.columns < margin.columns + STEP ? shift([lazy], last.columns - lazy.columns, fixer) : [],
    );
  return { ...restOutside(header, next), fix };
}

/** Code that was pasted at the margin, between fences that are indented. */
function checkCode(header: Header, margin: Margin, { first }: Block): Finding | undefined {
  const { quoteDepth } = header;
  const wanted = marginOf(first, quoteDepth)?.columns ?? 0;
  const code: Margin[] = [];
  let next = nextText(first.next, quoteDepth);
  for (; next && !next.text.startsWith(fenceOf(first)); next = nextText(next.line.next, quoteDepth)) {
    if (next.line.kind === 'marker' && next.line.container?.type === 'admonition') return undefined;
    code.push(next);
  }
  const escaped = code.find(({ columns }) => columns < margin.columns + STEP);
  if (!escaped || next?.columns !== wanted || next.text.trimEnd() !== fenceOf(first)) return undefined;
  const least = code.reduce((least, { columns }) => Math.min(least, columns), wanted);
  // If the first line alone was indented along with the fence, the code's own indents are a guess.
  const isCertain = code[0]?.columns === least;
  const moved = isCertain ? code : code.slice(code.indexOf(escaped));
  return {
    ...restOutside(header, escaped),
    ...fixOrSuggest(isCertain, 'indent', (fixer) => shift(moved, wanted - least, fixer)),
  };
}

function restOutside({ marker }: Header, { range, line }: Margin): Finding {
  return { range: [range[1], line.end], messageId: 'restOutside', data: { marker, noun: KINDS[marker].noun } };
}

function revealIndent({ quoteDepth }: Header, first: Margin): FixFunction {
  return (fixer) =>
    runFrom(first, first.columns, quoteDepth).flatMap(({ text, range: [, end] }) => {
      const length = HIDDEN_INDENT.exec(text)?.[0].length;
      return length ? fixer.removeRange([end, end + length]) : [];
    });
}

function indentIntoBody({ quoteDepth }: Header, margin: Margin, first: Margin): FixFunction {
  const wanted = margin.columns + STEP;
  return (fixer) =>
    runFrom(first, margin.columns, quoteDepth).flatMap((each) => {
      // The lines of a paragraph may be ragged, and all must reach the body.
      const least = each.line.kind === 'paragraph' ? Math.min(first.columns, each.columns) : first.columns;
      return shift([each], wanted - least, fixer);
    });
}
