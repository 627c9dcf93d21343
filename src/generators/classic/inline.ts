import type { InlineTraits } from '../../engine/traits/inline.js';
import { COMMONMARK_INLINE } from '../commonmark/inline.js';

const SPACE = /[ \t\r\n]/;

export const CLASSIC_INLINE: InlineTraits = {
  ...COMMONMARK_INLINE,
  emphasis: {
    opens: ({ after }) => !SPACE.test(after),
    closes: ({ before }) => !SPACE.test(before),
    nests: () => false,
    readsWholeRuns: true,
  },
  spacesInAddresses: true,
  spacedReferences: true,
  definitionsInterruptText: true,
  fences: undefined,
};
