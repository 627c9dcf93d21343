import type { Traits } from '../../engine/target.js';
import { COMMONMARK_BLOCKS } from './blocks.js';
import { COMMONMARK_INLINE } from './inline.js';

/** Every other engine lists how it differs from these. */
export const COMMONMARK: Traits = {
  label: 'CommonMark',
  templates: 'none',
  mdx: false,
  vue: false,
  mkdocsBlocks: false,
  definitionLists: false,
  indentedCode: true,
  fourSpaceNesting: false,
  keepsFenceIndent: false,
  lazyListItems: false,
  titleFromLayout: false,
  pipeTables: true,

  ...COMMONMARK_BLOCKS,
  ...COMMONMARK_INLINE,

  htmlBlockEnd: 'blank-line',
  markdownInHtml: 'blank-line',
  indentedHtmlIsCode: 'after-blank-line',
  keepsRaw: () => false,
  keepsRawInline: () => false,
  escapedInline: new Set(),
  markdownAttribute: undefined,
  matchesTagsByMargin: false,
  htmlInContainers: true,
  fencesBeforeHtml: false,
  rebuildsHtml: false,
  needsBlankLineBesideHtml: [],
  escapesBracket: true,
  filteredTags: new Set(),

  kramdownComments: false,
  strictInlineComments: false,
  linkCommentsInContainers: true,
  quotesShowLinkComments: false,
  underlinesLinkComments: false,
};

/** The engines that are older than CommonMark follow an element to its closing tag. */
export const BEFORE_COMMONMARK: Traits = {
  ...COMMONMARK,
  htmlBlockEnd: 'closing-tag',
  indentedHtmlIsCode: 'never',
  tagSyntax: 'loose',
  lineBreaksShowLinkComments: true,
};
