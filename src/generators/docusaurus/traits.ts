import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { MDX_BLOCKS } from '../mdx/blocks.js';
import { MDX } from '../mdx/traits.js';

const frontMatter = { ...MDX_BLOCKS.frontMatter, closesLoosely: true };

export const DOCUSAURUS: Traits = {
  ...MDX,
  frontMatter,
  label: 'Docusaurus',
  isAlwaysExtended: false,
  headingReplacesTitle: true,
};

/** For a page with the format `md`. */
export const DOCUSAURUS_ON_COMMONMARK: Traits = {
  ...COMMONMARK,
  ...MDX_BLOCKS,
  frontMatter,
  label: 'Docusaurus',
  titleFromLayout: true,
  headingReplacesTitle: true,
  fenceOptions: true,
  hasMdxPages: true,
};
