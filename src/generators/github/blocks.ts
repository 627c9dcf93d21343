import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

export const GITHUB_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  lacks: { admonition: {}, colonAttributes: {}, container: {}, displayMath: {}, headingId: {}, spanAttributes: {} },
  strictAlerts: true,
};
