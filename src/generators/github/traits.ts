import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { names } from '../tag-names.js';

export const GITHUB: Traits = {
  ...COMMONMARK,
  label: 'GitHub',
  lazyTagStartsBlock: true,
  filteredTags: names('iframe noembed noframes plaintext script style textarea title xmp'),
};
