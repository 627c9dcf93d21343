import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { MDX_BLOCKS } from '../mdx/blocks.js';
import { MDX } from '../mdx/traits.js';

export const DOCUSAURUS: Traits = { ...MDX, label: 'Docusaurus', isAlwaysExtended: false };

/** For a page with the format `md`. */
export const DOCUSAURUS_ON_COMMONMARK: Traits = {
  ...COMMONMARK,
  ...MDX_BLOCKS,
  label: 'Docusaurus',
  titleFromLayout: true,
  hasMdxPages: true,
};
