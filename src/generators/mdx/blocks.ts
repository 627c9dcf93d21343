import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

/** What remark lacks wherever it runs. */
export const MDX_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  frontMatter: { formats: ['yaml'], onError: 'fails-build', duplicateKeys: false },
  lacks: {
    admonition: { addedBy: /admonition|callout|mkdocs/ },
    alert: { addedBy: /alert|callout|github-admonition|blockquote|obsidian/, advice: 'Use ":::note", or bold text.' },
    displayMath: { addedBy: /math|katex/ },
  },
};
