// What a rule may import. The built-in rules get nothing beyond it, and `index.ts` exports all of it.

export { defineRule } from './engine/rule.js';
export type {
  Edit,
  JsonSchema,
  ReportDescriptor,
  Rule,
  RuleContext,
  RuleMeta,
  SuggestionDescriptor,
  FixFunction,
  Visitors,
  Yielding,
} from './engine/rule.js';
export type { Fixer } from './engine/fixer.js';
export type { Fix } from './engine/messages.js';
export type * from './engine/site.js';
export type * from './engine/site-links.js';
export { describeTargets, type Target, type TargetName } from './engine/targets/index.js';

export { PageAnchors, type AnchorStyle } from './document/anchors/index.js';
export type { Dialect } from './document/dialect.js';
export type { Document } from './document/document.js';
export type { FrontMatter } from './document/front-matter.js';
export {
  BLOCK_TAG_NAMES,
  OPTIONAL_END_TAG_NAMES,
  RAW_TEXT_TAG_NAMES,
  VERBATIM_TAG_NAMES,
  VOID_TAG_NAMES,
} from './document/html/names.js';
export type * from './document/html/types.js';
export { closest, type Node, type NodeOf, type NodeType, type ParentNode, type Token } from './document/nodes.js';
export { contains, indexAt, itemAt, itemsIn, overlaps } from './document/position.js';
export type { Located, Point, Position, Range, Spanned } from './document/position.js';
export { guessCodeSpans } from './document/scan/code-spans.js';
export type { Container } from './document/scan/containers.js';
export { linesOf, type Block, type BlockKind, type Line, type LineKind } from './document/scan/line.js';
export type { Section } from './document/section.js';
export type { SlashBlock } from './document/slash-blocks.js';
export type * from './document/templates/types.js';
