import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';

export const MDBOOK: Traits = {
  ...COMMONMARK,
  label: 'mdBook',
  definitionLists: true,
  repairsHtml: true,
  warnsOfUnclosedTags: true,
};
