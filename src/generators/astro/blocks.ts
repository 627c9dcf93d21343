import type { BlockTraits } from '../../engine/traits/blocks.js';
import { MDX_BLOCKS } from '../mdx/blocks.js';

const ATTRIBUTES = { addedBy: /attr/ };

export const ASTRO_BLOCKS: BlockTraits = {
  ...MDX_BLOCKS,
  frontMatter: { formats: ['yaml', 'toml'], onError: 'fails-build', duplicateKeys: false, closesLoosely: true },
  lacks: {
    ...MDX_BLOCKS.lacks,
    alert: { ...MDX_BLOCKS.lacks.alert, advice: 'Use bold text, or in Starlight ":::note".' },
    colonAttributes: ATTRIBUTES,
    container: { addedBy: /directive|admonition|container|callout|aside|starlight/ },
    headingId: { addedBy: /attr|(?:heading|header|custom)-id|custom-slug/ },
    spanAttributes: ATTRIBUTES,
  },
};
