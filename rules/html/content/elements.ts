import { BLOCK_TAG_NAMES, indexAt, itemsIn } from '../../../src/rule-api.js';
import type { Document, HtmlAttribute, HtmlElement, HtmlTag, Line, Range, Spanned } from '../../../src/rule-api.js';
import { skipSpaces, skipSpacesBack } from '../../shared/spaces.js';

export const namesIn = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Elements that style a stretch of text, and may hold no block. */
export const TEXT_LEVEL_NAMES = namesIn(`
  abbr b bdi bdo big button cite code dfn em font i kbd label mark q s samp small span strike strong sub sup time tt u
  var`);

/** Elements that hold rows or cells, and no text. */
export const TABLE_STRUCTURE_NAMES = namesIn('colgroup table tbody tfoot thead tr');

const HOLD_NO_PARAGRAPHS = new Set([
  ...TEXT_LEVEL_NAMES,
  ...TABLE_STRUCTURE_NAMES,
  ...namesIn('a audio del dt h1 h2 h3 h4 h5 h6 ins legend p picture ruby select summary video'),
]);

export function mayHoldParagraphs({ name }: HtmlElement): boolean {
  return !HOLD_NO_PARAGRAPHS.has(name);
}

export function attributeOf({ open }: HtmlElement, name: string): HtmlAttribute | undefined {
  return open.attributes.find((attribute) => attribute.name === name);
}

/** What lies between the tags. */
export function contentOf({ open, close, range }: HtmlElement): Range {
  return [open.range[1], close?.range[0] ?? range[1]];
}

export function ancestorsOf({ parent }: HtmlElement): HtmlElement[] {
  const ancestors: HtmlElement[] = [];
  for (let around = parent; around; around = around.parent) ancestors.push(around);
  return ancestors;
}

export function showTag({ closing, name }: Pick<HtmlTag, 'closing' | 'name'>): string {
  return `<${closing ? '/' : ''}${name}>`;
}

export function leadsLine({ range: [start] }: Spanned, document: Document): boolean {
  return document.lineAt(start).textStart === start;
}

export function endsLine({ range: [, end] }: Spanned, document: Document): boolean {
  return skipSpaces(document.masked, end) >= document.lineAt(end).end;
}

/** It shares its lines with nothing else. */
export function standsAlone(item: Spanned, document: Document): boolean {
  return leadsLine(item, document) && endsLine(item, document);
}

/** The tag from which only spaces part this one. */
export function tagDirectlyBefore({ range: [start] }: HtmlTag, document: Document): HtmlTag | undefined {
  const before = document.htmlTags[indexAt(document.htmlTags, start - 1)];
  return before?.range[1] === skipSpacesBack(document.masked, start) ? before : undefined;
}

export function linesIn([start, end]: Range, document: Document): readonly Line[] {
  return document.lines.slice(document.lineAt(start).number - 1, document.lineAt(end).number);
}

export function isBlockElement({ name }: Pick<HtmlElement, 'name'>): boolean {
  return BLOCK_TAG_NAMES.has(name) && name !== 'textarea';
}

/** A template tag or a call that has its lines to itself. What it prints may be any HTML. */
export function lonePrintersIn(range: Range, document: Document): Spanned[] {
  return itemsIn(document.masks, range).filter((mask) => mask.role === 'word' && standsAlone(mask, document));
}
