import type { Traits } from '../../engine/target.js';
import { BEFORE_COMMONMARK } from '../commonmark/traits.js';
import { names } from '../tag-names.js';
import { PANDOC_BLOCKS } from './blocks.js';
import { PANDOC_INLINE } from './inline.js';

const RAW = names('pre script style textarea');

export const PANDOC: Traits = {
  ...BEFORE_COMMONMARK,
  ...PANDOC_BLOCKS,
  ...PANDOC_INLINE,
  label: 'pandoc',
  definitionLists: true,
  markdownInHtml: 'always',
  indentedHtmlIsCode: 'always',
  keepsRaw: (name) => RAW.has(name),
  keepsRawInline: (name) => RAW.has(name),
  lineBreaksShowLinkComments: false,
};
