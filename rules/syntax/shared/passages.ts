// The inline rules reason on a guess at what is text, which costs no parse. The parser then confirms each finding.

import { guessCodeSpans, itemsIn, linesOf, type Document, type Line, type Range } from '../../../src/rule-api.js';
import { HIDDEN } from '../../shared/inline-marks.js';
import { isPlainText, isProse, maskedText, type Search } from '../../shared/inline-tokens.js';
import { isDerailed } from '../../shared/fences.js';
import { isInRawHtml } from './suspect-lines.js';

const TITLE = String.raw`\s+(?:"[^"]{0,500}"|'[^']{0,500}')`;
/** Code and math on one line, which a search for suspects can pass over. */
export const PLAIN_SPAN = String.raw`\x60[^\x60\n]+\x60|\$(?![\s$])[^$\n]{1,500}(?<![\s\\])\$(?!\d)`;

const NOT_TEXT = new RegExp(
  [
    String.raw`\\[!-/:-@[-\x60{-~]`,
    String.raw`<!--[^]{0,2000}?-->|<\/?[a-z](?:[^<>"]|"[^"<]{0,2000}"){0,2000}>`,
    String.raw`\$\$[^$]{1,2000}\$\$|\$(?![\s$])[^$]{1,500}(?<![\s\\])\$(?!\d)`,
    String.raw`(?<=\]\()\s*(?:<[^<>\n]{0,2000}>|(?:[^ \t\r\n()]|\([^ \t\r\n()]{0,200}\)){1,2000})(?:${TITLE})?\s*(?=\))`,
  ].join('|'),
  'gi',
);

/** One paragraph, heading or table cell. Its strings keep the length of the source, so their indexes are offsets. */
export class Passage {
  readonly document: Document;
  readonly start: number;
  /** With spaces for the prefixes of its lines, and filler for template tags. */
  readonly source: string;
  /** The same, with `HIDDEN` over code, math, escapes, tags and the addresses of sound links. */
  readonly text: string;
  readonly isCell: boolean;

  constructor(document: Document, start: number, source: string, text: string, isCell: boolean) {
    this.document = document;
    this.start = start;
    this.source = source;
    this.text = text;
    this.isCell = isCell;
  }

  /** Where a stretch of the passage lies on the page. */
  rangeOf(from: number, to: number): Range {
    return [this.start + from, this.start + to];
  }

  shows(index: number): boolean {
    return showsAsText(this.document, this.start + index);
  }

  /** Whether a template tag may print the partner of a mark, or choose among branches that each have one. */
  mayPrint(mark: string): boolean {
    const { document } = this;
    return itemsIn(document.masks, this.rangeOf(0, this.text.length)).some(
      (mask) => document.getText(mask).includes(mark) || /^\{%-?\s*(?:els|elif|when)/.test(document.getText(mask)),
    );
  }
}

/** The parser's word on whether the reader sees this character as prose. */
export function showsAsText(document: Document, offset: number): boolean {
  if (!isProse(document.lineAt(offset)) || document.isMasked([offset, offset + 1])) return false;
  const isText = isPlainText(document, offset) || document.inlineTokenAt(offset, 'literalAutolink') !== undefined;
  return isText && !isSample(document, offset);
}

/** Text that the parser takes for prose though it is code: in `<code>` or `<kbd>`, or in a fence that it missed. */
export function isSample(document: Document, offset: number): boolean {
  const isInElement = /<(?:kbd|samp|tt)\b[^<]*$/i.test(document.masked.slice(Math.max(0, offset - 100), offset));
  return isInElement || isInRawHtml(document, offset) || isDerailed(document, offset);
}

/** The passages of each paragraph, heading or table row in which the search finds a suspect. */
export function passagesWith(document: Document, { pattern, where }: Search): Passage[] {
  const passages: Passage[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(document.masked); match; match = pattern.exec(document.masked)) {
    if (where?.(match) === false) continue;
    const line = document.lineAt(match.index);
    const { first, last } = line.block && line.block.kind !== 'table' ? line.block : { first: line, last: line };
    const isInPrefix = match.index < line.textStart;
    pattern.lastIndex = Math.max(match.index + 1, isInPrefix ? line.textStart : last.end);
    if (!isInPrefix && isProse(line)) for (const passage of passagesOf(document, first, last)) passages.push(passage);
  }
  return passages;
}

function* passagesOf(document: Document, first: Line, last: Line): Generator<Passage> {
  const opening = first.kind === 'heading' ? (/^#{1,6}[ \t]+/.exec(first.content)?.[0] ?? '') : '';
  const start = first.textStart + opening.length;
  const prefixes = linesOf({ first, last })
    .slice(1)
    .filter(({ kind }) => kind !== 'template')
    .map((line): Range => [line.start - start, line.textStart - start]);
  const source = overwrite(maskedText(document, [start, last.end]), prefixes, ' ');
  const text = hideMarkup(document, source, start);
  if (first.kind !== 'table') {
    yield new Passage(document, start, source, text, false);
    return;
  }
  for (const { index, 0: cell } of text.matchAll(/[^|]+/g)) {
    yield new Passage(document, start + index, source.slice(index, index + cell.length), cell, true);
  }
}

function hideMarkup(document: Document, source: string, start: number): string {
  const within = (items: readonly { range: Range }[]): Range[] =>
    itemsIn(items, [start, start + source.length]).map(({ range: [from, to] }) => [
      Math.max(from - start, 0),
      Math.min(to - start, source.length),
    ]);
  const withoutCode = overwrite(source, guessCodeSpans(source, [0, source.length]), HIDDEN);
  const withoutMasks = overwrite(withoutCode, within(document.masks), HIDDEN);
  const text = withoutMasks.replace(NOT_TEXT, (markup) => HIDDEN.repeat(markup.length));
  return text.includes('{') ? overwrite(text, within(document.attributeLists), HIDDEN) : text;
}

/** The ranges are in order, and do not overlap. */
function overwrite(text: string, ranges: readonly Range[], filler: string): string {
  let result = '';
  for (const [from, to] of ranges) result += text.slice(result.length, from) + filler.repeat(to - from);
  return result + text.slice(result.length);
}
