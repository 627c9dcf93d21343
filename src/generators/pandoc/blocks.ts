import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

export const PANDOC_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  lists: { ...COMMONMARK_BLOCKS.lists, interruptsText: 'never', numbersInterruptItems: true },
  tables: {
    ...COMMONMARK_BLOCKS.tables,
    needsBlankLineAfter: ['paragraph'],
    textBelow: 'ends-table',
    headCells: 'same-or-fewer',
    codeHidesPipes: true,
  },
  headings: { ...COMMONMARK_BLOCKS.headings, needsMargin: true, interruptsText: false, dashesBelowLines: 'text' },
  frontMatter: { formats: ['yaml'], onError: 'fails-build', duplicateKeys: true },
  lacks: { admonition: {}, alert: {}, colonAttributes: {} },
};
