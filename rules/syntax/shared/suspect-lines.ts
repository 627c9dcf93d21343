import { itemAt, type Document, type Line, type Spanned } from '../../../src/rule-api.js';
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
