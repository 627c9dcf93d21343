import type { Traits } from '../../engine/target.js';
import { flanking } from '../commonmark/inline.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { names } from '../tag-names.js';
import { GITHUB_BLOCKS } from './blocks.js';

export const GITHUB: Traits = {
  ...COMMONMARK,
  ...GITHUB_BLOCKS,
  label: 'GitHub',
  // Its CommonMark is older than the rule that symbols such as © count as punctuation.
  emphasis: flanking(/[\p{P}$+<=>^`|~]/u),
  lazyTagStartsBlock: true,
  repairsHtml: true,
  extraDashShowsComment: true,
  filteredTags: names('iframe noembed noframes plaintext script style textarea title xmp'),
};
