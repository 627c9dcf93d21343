import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

export const CLASSIC_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  lists: {
    nesting: 'any',
    interruptsText: 'never',
    keepsStart: false,
    parenthesis: false,
    joinsKinds: true,
    numbersInterruptItems: true,
  },
  headings: { ...COMMONMARK_BLOCKS.headings, needsSpace: false, needsMargin: true },
  lacks: {
    admonition: {},
    alert: {},
    colonAttributes: {},
    container: {},
    displayMath: {},
    footnote: {},
    headingId: {},
    spanAttributes: {},
    strikethrough: {},
    task: {},
  },
};
