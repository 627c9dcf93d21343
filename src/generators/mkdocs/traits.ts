import type { Traits } from '../../engine/target.js';
import { BEFORE_COMMONMARK } from '../commonmark/traits.js';
import { modeAmong, names } from '../tag-names.js';
import { MKDOCS_BLOCKS } from './blocks.js';
import { MKDOCS_INLINE } from './inline.js';

const HOLDS_BLOCKS = names(`
  article aside blockquote body center colgroup details div dl fieldset figcaption figure footer form header hgroup
  iframe main map menu nav noscript object ol output progress section table tbody tfoot thead tr ul video`);
const HOLDS_SPANS = names('address dd dt h1 h2 h3 h4 h5 h6 legend li p summary td th');
const HOLDS_TEXT = names('canvas hr math option pre script style textarea');

export const MKDOCS: Traits = {
  ...BEFORE_COMMONMARK,
  ...MKDOCS_BLOCKS,
  ...MKDOCS_INLINE,
  label: 'MkDocs',
  mkdocsBlocks: true,
  definitionLists: true,
  fourSpaceNesting: true,
  lazyListItems: true,
  markdownInHtml: 'attribute',
  keepsRaw: (name) => HOLDS_BLOCKS.has(name) || HOLDS_SPANS.has(name) || HOLDS_TEXT.has(name),
  markdownAttribute: {
    defaultMode: modeAmong(HOLDS_BLOCKS, HOLDS_SPANS),
    onEveryAncestor: true,
    bare: true,
    mustLeadLine: 'opening',
    extension: 'md_in_html',
  },
  htmlInContainers: false,
  fencesBeforeHtml: true,
  escapesBracket: false,
};
