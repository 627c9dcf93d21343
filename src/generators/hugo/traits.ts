import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';

export const HUGO: Traits = {
  ...COMMONMARK,
  label: 'Hugo',
  templates: 'shortcodes',
  definitionLists: true,
  titleFromLayout: true,
};
