import type { BlockTraits } from '../../engine/traits/blocks.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

export const VITEPRESS_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  frontMatter: {
    formats: ['yaml'],
    onError: 'fails-build',
    duplicateKeys: false,
    closesLoosely: true,
    endsWithPage: true,
  },
  lacks: {
    admonition: { addedBy: /admon/, advice: 'Use "::: tip".' },
    displayMath: { addedBy: /math|tex/ },
    footnote: { addedBy: /footnote/, advice: 'Add the plugin markdown-it-footnote.' },
    task: { addedBy: /task|checkbox|todo/, advice: 'Add the plugin markdown-it-task-lists.' },
  },
};
