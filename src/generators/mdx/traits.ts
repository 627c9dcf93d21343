import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { MDX_BLOCKS } from './blocks.js';

export const MDX: Traits = {
  ...COMMONMARK,
  ...MDX_BLOCKS,
  label: 'MDX',
  mdx: true,
  isAlwaysExtended: true,
  indentedCode: false,
  titleFromLayout: true,
  fenceOptions: true,
  markdownInHtml: 'always',
  indentedHtmlIsCode: 'never',
};
