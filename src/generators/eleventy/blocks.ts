import type { Addition, BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

const plugin = (name: string, addedBy: RegExp): Addition => ({ addedBy, advice: `Add the plugin ${name}.` });

export const ELEVENTY_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  frontMatter: {
    formats: ['yaml'],
    onError: 'fails-build',
    duplicateKeys: false,
    closesLoosely: true,
    endsWithPage: true,
  },
  lacks: {
    admonition: { addedBy: /admon/ },
    alert: plugin('markdown-it-github-alerts', /alert|callout|obsidian/),
    colonAttributes: { addedBy: /attr|decorate/ },
    container: plugin('markdown-it-container', /container|callout|admon|directive|-div/),
    displayMath: { addedBy: /math|tex/ },
    footnote: plugin('markdown-it-footnote', /footnote|sidenote/),
    headingId: plugin('markdown-it-attrs', /attr|named-head|heading-id/),
    spanAttributes: plugin('markdown-it-attrs', /attr|decorate/),
    task: plugin('markdown-it-task-lists', /task|checkbox|todo/),
  },
};
