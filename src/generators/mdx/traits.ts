import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';

export const MDX: Traits = {
  ...COMMONMARK,
  label: 'MDX',
  mdx: true,
  indentedCode: false,
  titleFromLayout: true,
  markdownInHtml: 'always',
  indentedHtmlIsCode: 'never',
};
