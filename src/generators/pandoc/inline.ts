import type { InlineTraits } from '../../engine/traits/inline.js';
import { COMMONMARK_INLINE } from '../commonmark/inline.js';

const WORD = /[\p{L}\p{N}]/u;

export const PANDOC_INLINE: InlineTraits = {
  ...COMMONMARK_INLINE,
  emphasis: {
    opens: ({ mark, before, after }) => !/[ \t\r\n]/.test(after) && !(mark.startsWith('_') && WORD.test(before)),
    closes: ({ mark, before, after }) =>
      mark === '~~' ? !/\s/.test(before) : !(mark.startsWith('_') && WORD.test(after)),
    nests: (outer, inner) => outer === '_' || inner === '_',
    readsWholeRuns: false,
  },
  spacesInAddresses: true,
  spacesInDefinitions: true,
  headingsDefineLabels: true,
  fences: { closer: 'as-long', unclosed: 'text', tornBy: 'item-after-blank-line', oneWordInfo: false },
};
