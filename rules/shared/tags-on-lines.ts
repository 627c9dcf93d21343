import { BLOCK_TAG_NAMES, VOID_TAG_NAMES, indexAt, itemAt, itemsIn } from '../../src/rule-api.js';
import type { Document, HtmlElement, HtmlTag, Line } from '../../src/rule-api.js';
import { skipSpacesBack } from './spaces.js';

export function leadingTag(line: Line, document: Document): HtmlTag | undefined {
  const tag = itemAt(document.htmlTags, line.textStart);
  return tag?.range[0] === line.textStart ? tag : undefined;
}

/** The last tag that ends before the offset. */
export function tagBefore(offset: number, document: Document): HtmlTag | undefined {
  return document.htmlTags[indexAt(document.htmlTags, offset - 1)];
}

export function lastCharacterOf(line: Line): number {
  return line.start + line.text.trimEnd().length - 1;
}

/** The element that was opened before the offset and is still open there. */
export function elementAround(offset: number, document: Document): HtmlElement | undefined {
  const element = document.elementAt(offset);
  return element?.range[0] === offset ? element.parent : element;
}

/** An opening tag that nothing closes may still mean to hold what follows: a template or a later edit closes it. */
export function staysOpen({ element, closing, name }: HtmlTag): boolean {
  return !closing && element?.end === 'unclosed' && BLOCK_TAG_NAMES.has(name) && !VOID_TAG_NAMES.has(name);
}

/** The line holds template tags or calls and nothing else, so what it prints is unknown. */
export function holdsOnlyTemplates(line: Line, document: Document): boolean {
  if (line.kind === 'template') return true;
  let done = line.textStart;
  for (const { range, role } of itemsIn(document.masks, line.range)) {
    if (role === 'text' || document.getText([done, range[0]]).trim() !== '') return false;
    done = range[1];
  }
  return done > line.textStart && document.getText([done, line.end]).trim() === '';
}

/** The tag from which only spaces part this one. */
export function tagDirectlyBefore({ range: [start] }: HtmlTag, document: Document): HtmlTag | undefined {
  const before = tagBefore(start, document);
  return before?.range[1] === skipSpacesBack(document.masked, start) ? before : undefined;
}

export function isOnMargin(tag: HtmlTag, document: Document): boolean {
  return tag.position.start.column === 1 && document.standsAlone(tag);
}
