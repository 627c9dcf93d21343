import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { ELEVENTY_BLOCKS } from './blocks.js';

export const ELEVENTY: Traits = {
  ...COMMONMARK,
  ...ELEVENTY_BLOCKS,
  label: 'Eleventy',
  templates: 'liquid',
  liquid: 'liquidjs',
  indentedCode: false,
  indentedHtmlIsCode: 'never',
};
