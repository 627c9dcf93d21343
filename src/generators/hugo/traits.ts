import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { HUGO_BLOCKS } from './blocks.js';

export const HUGO: Traits = {
  ...COMMONMARK,
  ...HUGO_BLOCKS,
  label: 'Hugo',
  templates: 'shortcodes',
  definitionLists: true,
  titleFromLayout: true,
};
