import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { names } from '../tag-names.js';
import { VITEPRESS_BLOCKS } from './blocks.js';

export const VITEPRESS: Traits = {
  ...COMMONMARK,
  ...VITEPRESS_BLOCKS,
  label: 'VitePress',
  vue: true,
  headingReplacesTitle: true,
  fenceOptions: true,
  strictInlineComments: true,
  importsImages: true,
  // Vue does not know these obsolete elements, and looks for components of their names.
  filteredTags: names('acronym big blink center dir font marquee nobr strike tt'),
};
