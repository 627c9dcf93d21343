import type { EmphasisTraits, InlineTraits } from '../../engine/traits/inline.js';
import { COMMONMARK_INLINE } from '../commonmark/inline.js';

/** To Ruby, a no-break or full-width space is no space. */
const SPACE = /[ \t\r\n\f\v]/;

const KRAMDOWN_EMPHASIS: EmphasisTraits = {
  opens: ({ mark, before, after }) => !SPACE.test(after) && !(mark.startsWith('_') && /\p{Alpha}/u.test(before)),
  closes: ({ mark, before, after }) =>
    !SPACE.test(before) && !(mark.startsWith('_') && /[\p{Alpha}\p{Nd}]/u.test(after)),
  nests: () => false,
  readsWholeRuns: false,
};

export const JEKYLL_INLINE: InlineTraits = {
  ...COMMONMARK_INLINE,
  emphasis: KRAMDOWN_EMPHASIS,
  spacesInAddresses: true,
  spacesInDefinitions: true,
  spacedReferences: true,
  loneBacktickOpens: false,
  fences: { closer: 'any', unclosed: 'text', tornBy: 'item-after-blank-line', oneWordInfo: true },
};
