import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';

export const ELEVENTY: Traits = {
  ...COMMONMARK,
  label: 'Eleventy',
  templates: 'liquid',
  liquid: 'liquidjs',
  indentedCode: false,
  indentedHtmlIsCode: 'never',
};
