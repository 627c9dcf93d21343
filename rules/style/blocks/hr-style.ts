import { text } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD035'],
    tags: ['hr'],
    docs: { description: 'Require one way of writing horizontal rules' },
    messages: { style: 'Write this horizontal rule as "{{expected}}".' },
  },
  options: { style: text('consistent') },
  check({ document, report }, { style }) {
    let expected = style === 'consistent' ? undefined : style.trim();
    for (const { kind, first: line } of document.blocks) {
      if (kind !== 'thematicBreak') continue;
      expected ??= line.content;
      if (line.content === expected) continue;
      report({ range: [line.textStart, line.end], messageId: 'style', data: { expected } });
    }
  },
});
