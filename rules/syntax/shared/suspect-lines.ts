import { itemAt, type Block, type Document, type Line, type Spanned } from '../../../src/rule-api.js';
import { isInCodeElement } from '../../shared/verbatim.js';

/** Each line outside code blocks in which a global pattern matches the masked text, once. */
export function linesMatching(document: Document, pattern: RegExp): Line[] {
  const lines: Line[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(document.masked); match; match = pattern.exec(document.masked)) {
    const line = document.lineAt(match.index);
    if (!line.isCode) lines.push(line);
    pattern.lastIndex = Math.max(pattern.lastIndex, line.end + 1);
  }
  return lines;
}

/** Each block but code that holds the mark, once. */
export function blocksWith(document: Document, mark: string): Block[] {
  const blocks: Block[] = [];
  for (let at = document.masked.indexOf(mark); at >= 0;) {
    const line = document.lineAt(at);
    if (line.block && !line.isCode) blocks.push(line.block);
    at = document.masked.indexOf(mark, Math.max(at, (line.block?.last ?? line).end) + 1);
  }
  return blocks;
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
