import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

export const HUGO_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  tables: { ...COMMONMARK_BLOCKS.tables, lazy: true, headCells: 'same-or-fewer' },
  frontMatter: { formats: ['yaml', 'toml', 'json'], onError: 'fails-build', duplicateKeys: false },
  // The passthrough extension sees a formula only after its lines have been read as blocks.
  lacks: { admonition: {}, colonAttributes: {}, container: {}, displayMath: {}, spanAttributes: {} },
};
