import type { Document, FixFunction, Line, Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { isPlainText } from '../../shared/inline-tokens.js';
import { marginOf, quoteDepthOf } from '../../shared/margins.js';
import type { Page } from '../../shared/page.js';
import { ODD_SPACES, nameOfSpace } from '../shared/odd-spaces.js';
import { markedLinesOf } from '../shared/marked-lines.js';
import { endsInHardBreak, isShownAsProse } from '../shared/suspect-lines.js';
import type { Finding } from './messages.js';

/** A line that starts like an item, be it one or not. */
interface Attempt {
  readonly line: Line;
  readonly column: number;
  readonly marker: string;
  readonly space: string;
  readonly text: string;
}

const ATTEMPT = new RegExp(`^([-+*]|\\d{1,3}\\.)([ \\t${ODD_SPACES}]*)(\\S.*)`);
const ODD_INDENT = new RegExp(`^[${ODD_SPACES}][ \\t${ODD_SPACES}]*(?=(?:[-+*]|\\d{1,3}\\.) \\S)`);
/** Words, code, a link or an opening bracket. Not `-v`, `-Xmx`, `*.md`, `+1`, `1.5`, `1.x` or `->`. */
const STARTS_LIKE_TEXT =
  /^(?:[`[(（「『【《“"]|\*\*\p{L}|[^\P{L}a-zA-Z]|[a-zA-Z][\p{L}\p{M}'’]+(?:[ ,:.，：]|$)|[a-zA-Z]+[^\0-\x7F]|[AI] )/u;
/** How far to look for the next item, past the lines that are indented under this one. */
const REACH = 40;

export function* checkMarkerSpaces(page: Page): Generator<Finding> {
  for (const line of markedLinesOf(page.document).nearItem) {
    const finding = checkSpace(page, line) ?? checkIndent(line);
    if (finding && isShownAsProse(page.document, line.textStart)) yield finding;
  }
}

function checkSpace({ document }: Page, line: Line): Finding | undefined {
  const attempt = attemptAt(line, quoteDepthOf(line));
  if (!attempt || isItem(attempt)) return undefined;
  const { marker, space } = attempt;
  const range: Range = [line.textStart, line.textStart + marker.length + space.length];
  const siblings = [neighbourOf(attempt, 'previous'), neighbourOf(attempt, 'next')].filter(
    (each) => each !== undefined,
  );
  const fix: FixFunction = (fixer) => fixer.replaceTextRange(range, `${marker} `);

  if (space) {
    // French sets dialogue and German sets dates in this way, so it takes a second item or a colon to make a list.
    const isList =
      siblings.length > 0 || (marker.length === 1 ? followsColon(line) : countsOnFromAfar(document, attempt));
    if (!isList) return undefined;
    return { range, messageId: 'oddSpace', data: { marker, space: nameOfSpace(space) }, fix };
  }
  const isMeant = (sibling: Attempt): boolean =>
    isItem(sibling) || (readsAsItem(document, sibling) && runTogether(attempt, sibling));
  if (!siblings.some(isMeant) || !readsAsItem(document, attempt, siblings.some(isItem))) return undefined;
  return { range, messageId: 'noSpace', data: { marker }, ...fixOrSuggest(false, 'addSpace', fix) };
}

const isItem = ({ space }: Attempt): boolean => /^[ \t]/.test(space);

/** `*Note*` is emphasis. Among real items `-word` is one too, and with none about it may be an option. */
function readsAsItem(document: Document, { line, marker, text }: Attempt, isAmongItems = false): boolean {
  // `*[HTML]: …` defines an abbreviation.
  if (/^\[[^\]]*\] ?:/.test(text) || continuesSentence(line)) return false;
  if (
    !STARTS_LIKE_TEXT.test(text) ||
    (marker === '*' && (text.startsWith('*') || !isPlainText(document, line.textStart)))
  )
    return false;
  if (marker === '*' && /[^\s*]\*(?!\*)| \*$/.test(text)) return false;
  return (
    isAmongItems ||
    marker.length > 1 ||
    !/^(?:[a-z]+|[A-Z]{2}\w*|[XDW]\w+)(?:[ =:]|$)/.test(text) ||
    /^[a-z]+(?: [a-z]+){2}|^[a-z]{4,}$/.test(text)
  );
}

/** German may wrap "Server-Anfragen" before its hyphen. */
function continuesSentence({ block, previous, number }: Line): boolean {
  if (!block || block.first.number === number || /^[ \t>]*(?:[-+*]|\d+\.)/.test(block.first.text)) return false;
  const above = previous?.content.trimEnd() ?? '';
  return !/[.:!?。：！？][*_]*$|^(?:[-+*]|\d+\.)/.test(above) || above.endsWith('-');
}

/** Lines that each show on a line of their own read as a list, even as text. */
function runTogether(a: Attempt, b: Attempt): boolean {
  const lower = a.line.number > b.line.number ? a.line : b.line;
  return a.line.block === b.line.block && !endsInHardBreak(lower.previous);
}

/** Where each number first starts an item, be it with a wrong space. */
function firstOffsetsOfNumbers({ masked }: Document): Map<number, number> {
  const starts = [...masked.matchAll(/^[ \t>]*(\d{1,3})\.\s/gm)];
  return new Map(starts.reverse().map(({ 1: digits, index }) => [Number(digits), index]));
}

/** A paragraph that goes on counting below a block that is not indented. */
function countsOnFromAfar(document: Document, { line, marker, text }: Attempt): boolean {
  if (line.block?.first !== line || /^\S+\s\d{4}/.test(text)) return false;
  return (document.memo(firstOffsetsOfNumbers).get(parseInt(marker) - 1) ?? Infinity) < line.start;
}

function followsColon(line: Line): boolean {
  const above = line.previous?.blank ? line.previous.previous : line.previous;
  return /[:：]\s*$/.test(above?.text ?? '') && line.text.trimStart()[0] !== '-';
}

function attemptAt(line: Line, quoteDepth: number): Attempt | undefined {
  const margin = marginOf(line, quoteDepth);
  const [, marker, space = '', text = ''] = (margin && ATTEMPT.exec(margin.text)) ?? [];
  const isText = line.kind === 'paragraph' || (line.container?.start ?? -1) >= line.start;
  return margin && marker && isText ? { line, column: margin.columns, marker, space, text } : undefined;
}

/** The item above or below at the same indent, with the same bullet or the number that fits. */
function neighbourOf({ line, column, marker }: Attempt, side: 'previous' | 'next'): Attempt | undefined {
  const quoteDepth = quoteDepthOf(line);
  const fitting = marker.length === 1 ? marker : `${parseInt(marker) + (side === 'next' ? 1 : -1)}.`;
  let other = line[side];
  for (let count = 0; other && count < REACH; count++, other = other[side]) {
    const margin = marginOf(other, quoteDepth);
    if (!margin || (!margin.isBlank && margin.columns < column)) return undefined;
    if (margin.isBlank || margin.columns > column) continue;
    const attempt = attemptAt(other, quoteDepth);
    if (attempt)
      return attempt.marker === fitting || (attempt.marker === marker && marker === '1.') ? attempt : undefined;
    if (other.block !== line.block || other.block?.first === other) return undefined;
  }
  return undefined;
}

/** A sublist that was pasted from a rendered page keeps that page's no-break spaces. */
function checkIndent(line: Line): Finding | undefined {
  const indent = ODD_INDENT.exec(line.content)?.[0];
  if (indent === undefined || line.block?.first === line || endsInHardBreak(line.previous)) return undefined;
  const range: Range = [line.textStart, line.textStart + indent.length];
  const plain = indent
    .replaceAll('\u3000', '  ')
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/\s/g, ' ');
  const offer = fixOrSuggest(false, 'plainSpaces', (fixer) => fixer.replaceTextRange(range, plain));
  return { range, messageId: 'oddIndent', data: { space: nameOfSpace(indent) }, ...offer };
}
