import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

const CONTAINERS = { addedBy: /admon|container|directive|callout/, advice: 'Use "> [!NOTE]".' };

export const MDBOOK_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  frontMatter: { ...COMMONMARK_BLOCKS.frontMatter, formats: [] },
  lacks: {
    admonition: CONTAINERS,
    colonAttributes: { addedBy: /attr|class/ },
    container: CONTAINERS,
    displayMath: { addedBy: /math|tex|typst/ },
    // Many books strip it with a script of their own, under any name.
    frontMatter: { addedBy: /^(?!(?:index|links|katex|mermaid|toc|admonish|alerts)$)/ },
    spanAttributes: { addedBy: /attr|image|img/ },
  },
};
