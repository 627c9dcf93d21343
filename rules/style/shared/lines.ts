import { itemAt, type Container, type Document, type Line, type Range, type Spanned } from '../../../src/rule-api.js';
import { containerAround, containersFrom } from '../../shared/lines.js';
import { isVerbatim } from '../../shared/verbatim.js';
import { perPage } from '../../shared/per-page.js';
import { columnsOf, skipSpaces, skipSpacesBack } from '../../shared/spaces.js';

/** The column of an offset on its line, counted from 0 and with tab stops. */
export function columnAt(document: Document, line: Line, offset: number): number {
  return columnsOf(document.text.slice(line.start, offset));
}

/** The spaces and tabs that end at the offset. */
export function spaceBefore(text: string, offset: number): Range {
  return [skipSpacesBack(text, offset), offset];
}

/** The spaces and tabs that start at the offset. */
export function spaceAfter(text: string, offset: number): Range {
  return [offset, skipSpaces(text, offset)];
}

export function lengthOf([start, end]: Range): number {
  return end - start;
}

/** The containers whose markers stand on this line, the outermost first. */
export function openedOn(line: Line): Container[] {
  if (!line.container || line.container.start < line.start) return [];
  return containersFrom(line.container).filter(({ start }) => start >= line.start);
}

export function isWithin(line: Line, type: Container['type']): boolean {
  return containerAround(line, type) !== undefined;
}

/** Whether the line holds nothing but what steers a template, or belongs to a tag that began above. */
export function isStatement(document: Document, line: Line): boolean {
  if (line.kind === 'template') return !line.block || line.block.kind === 'table';
  if (!document.text.startsWith('{%', line.textStart) || line.isCode) return false;
  return document.isMasked([line.textStart, line.textStart + 1]) && line.content.trimEnd().endsWith('%}');
}

/** A comment in the middle of a line counts only if it is well-formed. */
const commentsOf = perPage(({ masked }): Spanned[] => {
  const comments: Spanned[] = [];
  let open = masked.indexOf('<!--');
  while (open >= 0) {
    const close = masked.indexOf('-->', open + '<!'.length);
    if (close < 0) break;
    const range: Range = [Math.min(open + '<!--'.length, close), close];
    const startsLine = /^[\r\n]?$/.test(masked.charAt(spaceBefore(masked, open)[0] - 1));
    if (startsLine || !/^-?>|--|-$/.test(masked.slice(...range))) comments.push({ range });
    open = masked.indexOf('<!--', close);
  }
  return comments;
});

/** Whether the offset lies between `<!--` and `-->`, be it in code. */
export function isCommentText(document: Document, offset: number): boolean {
  return itemAt(commentsOf(document), offset) !== undefined;
}

/** Whether a line shows nothing: it holds at most white space, quote marks and comments. */
export function looksBlank(document: Document, line: Line): boolean {
  if (!/[^\s>]/.test(line.text)) return true;
  const source = document.masked.slice(line.start, line.end);
  if (!source.includes('<!--') && !source.includes('-->')) return false;
  // A comment may have begun on a line above, and may end on one below.
  const shown = source.split('-->').map((part, index, parts) => {
    const open = part.indexOf('<!--');
    if (open >= 0) return part.slice(0, open);
    return index === 0 && parts.length > 1 ? '' : part;
  });
  return !/[^\s>]/.test(shown.join(''));
}

const verbatimTagsIn = perPage(({ masked }) => /<(?:pre|textarea|script|style)\b/i.test(masked));

/** Whether the offset lies in an element such as `<pre>`, whose white space is content. */
export function isVerbatimHtml(document: Document, offset: number): boolean {
  return verbatimTagsIn(document) && isVerbatim(document.elementAt(offset));
}
