import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { MDBOOK_BLOCKS } from './blocks.js';

export const MDBOOK: Traits = {
  ...COMMONMARK,
  ...MDBOOK_BLOCKS,
  label: 'mdBook',
  definitionLists: true,
  fenceOptions: true,
  repairsHtml: true,
  warnsOfUnclosedTags: true,
  pluginsAddTags: true,
};

export const MDBOOK_SUMMARY: Traits = { ...MDBOOK, isTableOfContents: true };
