// The part of the rule API that describes the document. `rule-api.ts` exports all of it.

export { PageAnchors, type AnchorStyle } from './anchors/index.js';
export { nearest } from './anchors/nearest.js';
export { isSlipOf } from './anchors/slips.js';
export type { AttributeBraces } from './attribute-braces.js';
export { pairColonLines, readColonFence, sizeOfFence, type ColonBlock, type ColonFence } from './colon-blocks.js';
export type { ContainerDialect, Dialect, VueDialect } from './dialect.js';
export { opensDirective, type Directive } from './directives.js';
export type { Document } from './document.js';
export type { FrontMatter } from './front-matter.js';
export {
  BLOCK_TAG_NAMES,
  OPTIONAL_END_TAG_NAMES,
  RAW_TEXT_TAG_NAMES,
  TEXT_LEVEL_TAG_NAMES,
  VERBATIM_TAG_NAMES,
  VOID_TAG_NAMES,
} from './html/names.js';
export type * from './html/types.js';
export { PLAIN_MDX, type MdxDialect } from './mdx/dialect.js';
export type * from './mdx/types.js';
export type { Include } from './includes.js';
export { closest, type Node, type NodeOf, type NodeType, type ParentNode, type Token } from './nodes.js';
export { decodePercents, encodePart } from './percent-encoding.js';
export { byRange, contains, indexAt, itemAt, itemsIn, overlaps } from './position.js';
export type { Located, Point, Position, Range, Spanned } from './position.js';
export { guessCodeSpans } from './scan/code-spans.js';
export { liesIn, type Container } from './scan/containers.js';
export { swallowsMarkdown } from './scan/fence-finder.js';
export { linesOf, nextWithText, previousWithText } from './scan/line.js';
export type { Block, BlockKind, Line, LineKind } from './scan/line.js';
export type { Section } from './section.js';
export type { SlashBlock } from './slash-blocks.js';
export type * from './templates/types.js';
export type { Interpolation } from './vue/interpolations.js';
