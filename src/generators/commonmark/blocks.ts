import type { BlockTraits } from '../../engine/traits/blocks.js';

export const COMMONMARK_BLOCKS: BlockTraits = {
  lists: {
    nesting: 'under-text',
    interruptsText: 'from-one',
    keepsStart: true,
    parenthesis: true,
    joinsKinds: false,
    numbersInterruptItems: false,
  },
  tables: {
    needsBlankLineAfter: [],
    blockBelow: 'ends-table',
    textBelow: 'becomes-row',
    lazy: false,
    headCells: 'same',
    emptyDelimiters: false,
    dropsExtraCells: true,
    codeHidesPipes: false,
    headless: false,
  },
  headings: {
    needsSpace: true,
    needsMargin: false,
    interruptsText: true,
    dashesBelowLines: 'heading',
    attributes: 'any',
  },
  frontMatter: { formats: ['yaml'], onError: 'shown', duplicateKeys: true },
  fencesJoinText: false,
  lacks: {},
  isAlwaysExtended: false,
  strictAlerts: false,
};
