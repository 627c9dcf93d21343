import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

export const JEKYLL_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  lists: {
    ...COMMONMARK_BLOCKS.lists,
    interruptsText: 'always',
    keepsStart: false,
    parenthesis: false,
    numbersInterruptItems: true,
  },
  tables: {
    needsBlankLineAfter: ['paragraph', 'heading', 'fencedCode', 'thematicBreak'],
    blockBelow: 'breaks-table',
    textBelow: 'breaks-table',
    lazy: false,
    headCells: 'any',
    emptyDelimiters: true,
    dropsExtraCells: false,
    codeHidesPipes: true,
    headless: true,
  },
  headings: { ...COMMONMARK_BLOCKS.headings, needsMargin: true, dashesBelowLines: 'text', attributes: 'spaced-id' },
  frontMatter: { formats: ['yaml'], onError: 'ignored', duplicateKeys: true },
  lacks: {
    admonition: { addedBy: /admonition/ },
    alert: { addedBy: /admonition|alert|callout/, advice: 'Add the plugin jekyll-gfm-admonitions, or use bold text.' },
    container: { addedBy: /admonition|container|pandoc/ },
    spanAttributes: { advice: 'Put a colon after the "{".' },
  },
};
