import { BLOCK_TAG_NAMES, TEXT_LEVEL_TAG_NAMES, describeTargets } from '../../src/rule-api.js';
import type { Document, HtmlAttribute, HtmlElement, HtmlTag, Line, Range, Target } from '../../src/rule-api.js';

export const namesIn = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** A link or a change may hold blocks. Other text-level elements may not. */
export function holdsOnlyText(name: string): boolean {
  return TEXT_LEVEL_TAG_NAMES.has(name) && name !== 'a' && name !== 'del' && name !== 'ins';
}

/** Elements that hold rows or cells, and no text. */
export const TABLE_STRUCTURE_NAMES = namesIn('colgroup table tbody tfoot thead tr');

/** A browser ends an open `<p>` at these opening tags. */
export const ENDS_PARAGRAPH = namesIn(`
  address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4
  h5 h6 header hgroup hr li main menu nav ol p pre section summary table ul`);

const HOLD_NO_PARAGRAPHS = new Set([
  ...TEXT_LEVEL_TAG_NAMES,
  ...TABLE_STRUCTURE_NAMES,
  ...namesIn('audio dt h1 h2 h3 h4 h5 h6 legend p picture ruby select summary video'),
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

/** With the letter case of the source, which tells a component from an element. */
export function showWritten({ closing, nameRange }: HtmlTag, document: Document): string {
  return showTag({ closing, name: document.getText(nameRange) });
}

export function linesIn([start, end]: Range, document: Document): readonly Line[] {
  return document.lines.slice(document.lineAt(start).number - 1, document.lineAt(end).number);
}

export function isBlockElement({ name }: Pick<HtmlElement, 'name'>): boolean {
  return BLOCK_TAG_NAMES.has(name) && name !== 'textarea';
}

/** The data of a message that names a tag and engines. */
export function tagAndEngines(tag: HtmlTag, engines: readonly Target[]): { tag: string; engines: string } {
  return { tag: showTag(tag), engines: describeTargets(engines) };
}
