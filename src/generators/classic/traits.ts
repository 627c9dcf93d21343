import type { Traits } from '../../engine/target.js';
import { BEFORE_COMMONMARK } from '../commonmark/traits.js';
import { names } from '../tag-names.js';
import { CLASSIC_BLOCKS } from './blocks.js';
import { CLASSIC_INLINE } from './inline.js';

const RAW = names(`
  blockquote del div dl fieldset form h1 h2 h3 h4 h5 h6 hr iframe ins math noscript ol p pre script table ul`);

export const CLASSIC: Traits = {
  ...BEFORE_COMMONMARK,
  ...CLASSIC_BLOCKS,
  ...CLASSIC_INLINE,
  label: 'Markdown.pl',
  fourSpaceNesting: true,
  lazyListItems: true,
  pipeTables: false,
  markdownInHtml: 'never',
  keepsRaw: (name) => RAW.has(name),
  matchesTagsByMargin: true,
  needsBlankLineBesideHtml: ['list'],
  escapesBracket: false,
  linkCommentsInContainers: false,
};
