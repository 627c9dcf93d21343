import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { names } from '../tag-names.js';
import { GITHUB_BLOCKS } from './blocks.js';

export const GITHUB: Traits = {
  ...COMMONMARK,
  ...GITHUB_BLOCKS,
  label: 'GitHub',
  lazyTagStartsBlock: true,
  repairsHtml: true,
  extraDashShowsComment: true,
  filteredTags: names('iframe noembed noframes plaintext script style textarea title xmp'),
};
