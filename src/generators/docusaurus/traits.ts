import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { MDX } from '../mdx/traits.js';

export const DOCUSAURUS: Traits = { ...MDX, label: 'Docusaurus' };

/** For a page with the format `md`. */
export const DOCUSAURUS_ON_COMMONMARK: Traits = {
  ...COMMONMARK,
  label: 'Docusaurus',
  titleFromLayout: true,
  hasMdxPages: true,
};
