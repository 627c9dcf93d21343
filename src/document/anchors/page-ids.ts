import { findAttributeLists, idIn } from '../attribute-lists.js';
import type { Document } from '../document.js';
import type { Range } from '../position.js';
import { findHeadings, idsOf, textOf, withoutDirectives, type Heading } from './headings.js';
import type { AnchorStyle } from './style.js';

/** An ID, and what it stands on. */
export interface Anchor {
  readonly id: string;
  readonly range: Range;
  /** The source of its heading. */
  readonly title?: string;
}

/** The anchors that the current engine gives a page, in source order. */
export function findAnchors(document: Document, style: AnchorStyle): Anchor[] {
  const headings = findHeadings(document, style);
  const read = (heading: Heading): string => withoutDirectives(textOf(heading, document), heading, document);
  const ids = idsOf(
    headings,
    style.slug === 'unknown' ? 'github' : style.slug,
    { ...style, titleLacksId: false },
    read,
  );
  const ofHeadings = headings.flatMap(({ line, source }, at): Anchor | [] =>
    style.titleLacksId && line.content.startsWith('# ') ? [] : { id: ids[at] ?? '', range: line.range, title: source },
  );
  const taken = new Set(ids);
  const others = [...writtenIds(document, style)].filter(({ id }) => !taken.has(id));
  return [...ofHeadings, ...others].filter(({ id }) => id !== '').sort((a, b) => a.range[0] - b.range[0]);
}

/** `/// html | div#id`, `/// figure-caption | 2 #id`, and `attrs: {id: x}` among the options of a block. */
const BLOCK_ID = /^[ \t>]*\/{3,}[^|\n]*\|[^#\n]*#([\w-]+)|^[ \t>]+(?:attrs:.*?\b)?id["']?: *["']?([\w-]+)/gm;

/** The IDs in HTML tags, in `///` blocks and in attribute lists. */
export function* writtenIds(document: Document, style: AnchorStyle): Generator<Anchor> {
  for (const { attributes, range } of [...document.htmlTags, ...document.mdx.tags]) {
    for (const { name, value } of attributes)
      if ((name === 'id' || name === 'name') && value) yield { id: value, range };
  }
  if (document.slashBlocks.length > 0) {
    for (const { index, 1: inHeader, 2: inOptions = '' } of document.masked.matchAll(BLOCK_ID)) {
      if (document.lineAt(index).kind !== 'fencedCode') yield { id: inHeader ?? inOptions, range: [index, index] };
    }
  }
  if (!style.attributes) return;
  for (const range of findAttributeLists(document.masked)) {
    const id = idIn(document.masked.slice(...range));
    const line = document.lineAt(range[0]);
    if (id !== undefined && (!line.isCode || line === line.block?.first)) yield { id, range };
  }
}
