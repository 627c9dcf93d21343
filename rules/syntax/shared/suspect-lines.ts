import { itemAt, type Block, type Document, type Line, type Spanned } from '../../../src/rule-api.js';
import { isInCodeElement } from '../../shared/verbatim.js';

/** Each line outside code blocks in which a global pattern matches the masked text, once. */
export function* linesMatching(document: Document, pattern: RegExp): Generator<Line> {
  const search = new RegExp(pattern);
  for (let match = search.exec(document.masked); match; match = search.exec(document.masked)) {
    const line = document.lineAt(match.index);
    if (!line.isCode) yield line;
    search.lastIndex = Math.max(search.lastIndex, line.end + 1);
  }
}

/** Each block in which it matches, once. */
export function* blocksMatching(document: Document, pattern: RegExp): Generator<Block> {
  const search = new RegExp(pattern);
  for (let match = search.exec(document.masked); match; match = search.exec(document.masked)) {
    const line = document.lineAt(match.index);
    if (line.block && !line.isCode) yield line.block;
    search.lastIndex = Math.max(search.lastIndex, (line.block?.last ?? line).end + 1);
  }
}

/** Most lines are code, empty or start with a letter, and the others are few enough for each check to go through. */
function linesWithMarks({ lines, masked }: Document): Line[] {
  return lines.filter((line) => line.start < line.end && !isLetter(masked.charCodeAt(line.start)) && !line.isCode);
}

/** Latin, Cyrillic or Chinese, which is enough to sort out most lines. */
const isLetter = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) ||
  (code >= 0x41 && code <= 0x5a) ||
  (code >= 0x410 && code <= 0x44f) ||
  (code >= 0x4e00 && code <= 0x9fff);

/** The lines outside code whose text starts with one of these marks. */
export function linesStartingWith(document: Document, marks: string): Line[] {
  const { masked } = document;
  return document
    .memo(linesWithMarks)
    .filter(({ textStart, end }) => textStart < end && marks.includes(masked.charAt(textStart)));
}

/** Whether the pattern, which is sticky, matches at the very start of the line. */
export function startsLike({ masked }: Document, line: Line, pattern: RegExp): boolean {
  pattern.lastIndex = line.start;
  return pattern.test(masked);
}

const ITEM_START = /[ \t>]*(?:[-+*]|\d{1,9}[.)])[ \t]/y;

/** The lines outside code that start as a list item does, be they one or not. Pass it to `document.memo`. */
export function itemLikeLines(document: Document): Line[] {
  return document.memo(linesWithMarks).filter((line) => startsLike(document, line, ITEM_START));
}

/** Whether the reader sees this offset as prose, and not as code, math, a comment or a part of a tag. */
export function isShownAsProse(document: Document, offset: number): boolean {
  if (document.isMasked([offset, offset + 1])) return false;
  if (document.inlineTokenAt(offset, 'codeText', 'mathText', 'htmlText', 'definition')) return false;
  return !isInRawHtml(document, offset);
}

const mayHoldRawHtml = ({ masked }: Document): boolean => /<(?:pre|code|script|style|textarea)\b/i.test(masked);

/** A blank line ends an HTML block, but not the `<pre>` or `<code>` that it opened. */
export function isInRawHtml(document: Document, offset: number): boolean {
  return document.memo(mayHoldRawHtml) && isInCodeElement(offset, document);
}

function templateBodies({ templateTags }: Document): Spanned[] {
  const bodies: Spanned[] = [];
  for (const { range, partner } of templateTags) {
    const isOutermost = range[0] >= (bodies.at(-1)?.range[1] ?? 0);
    if (isOutermost && partner && partner.range[0] > range[0]) bodies.push({ range: [range[0], partner.range[1]] });
  }
  return bodies;
}

/** Between a pair of template tags, which may repeat the line, leave it out or strip its indent. */
export function isInTemplateBody(document: Document, line: Line): boolean {
  return itemAt(document.memo(templateBodies), line.textStart) !== undefined;
}

export function endsInHardBreak(line: Line | undefined): boolean {
  return /(?: {2}|\\|<br ?\/?>\s*)$/.test(line?.text.slice(-20) ?? '');
}

/** The text after a tag that starts a line and prints nothing. To the engine, that text starts the line. */
export function textAfterSilentTag(document: Document, line: Line): string | undefined {
  const mask = itemAt(document.masks, line.textStart);
  return mask?.role === 'silent' ? document.text.slice(mask.range[1], line.end) : undefined;
}

/** A template or a plugin replaces the whole line, so nobody can tell which blocks will stand there. */
export function isReplaced(document: Document, line: Line): boolean {
  if (line.kind === 'template' || line.kind === 'snippet' || /^(?:-+8<-|\{[*!]|:::)/.test(line.content)) return true;
  const mask = itemAt(document.masks, line.textStart);
  return mask !== undefined && (mask.range[1] >= line.end || document.endsLine(mask));
}
