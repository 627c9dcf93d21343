import type { Range } from '../../../src/rule-api.js';
import { codeBlocksOf } from '../shared/code-blocks.js';
import { spaceAfter } from '../shared/lines.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD014'],
    tags: ['code'],
    docs: { description: 'Disallow a $ before commands when no output is shown' },
    fixable: true,
    triggers: ['$'],
    messages: { prompt: 'This block shows no output, so the "$" only gets in the way of copying. Remove it.' },
  },
  check({ document, report }) {
    for (const { lines, block, fence } of codeBlocksOf(document).values()) {
      const commands = lines.filter((line) => !line.blank || line.indent > (fence ? block.first.indent : Infinity));
      if (!commands.every(({ content }) => /^\$[ \t]/.test(content))) continue;
      const wouldBreakBlock = commands.some(
        ({ content }) => /^\$[ \t]+(?:```|~~~|\$[ \t])/.test(content) || (!fence && content.trim() === '$'),
      );
      for (const { textStart } of commands) {
        const range: Range = [textStart, spaceAfter(document.text, textStart + 1)[1]];
        report({ range, messageId: 'prompt', fix: wouldBreakBlock ? undefined : (fixer) => fixer.removeRange(range) });
      }
    }
  },
});
