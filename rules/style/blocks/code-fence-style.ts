import { textRangeOf } from '../../shared/lines.js';
import { fencedBlocksOf } from '../shared/code-blocks.js';
import { choice } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD048'],
    tags: ['code'],
    docs: { description: 'Require one character for code fences' },
    messages: { style: 'Write this fence with {{expected}}s.' },
  },
  options: { style: choice('consistent', 'backtick', 'tilde') },
  check({ document, report }, { style }) {
    let expected = style === 'consistent' ? undefined : style;
    for (const { block, fence } of fencedBlocksOf(document)) {
      const found = fence?.startsWith('~') ? 'tilde' : 'backtick';
      expected ??= found;
      if (found !== expected) report({ range: textRangeOf(block.first), messageId: 'style', data: { expected } });
    }
  },
});
