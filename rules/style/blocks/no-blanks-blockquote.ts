import type { Container, Line } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { openedOn } from '../shared/lines.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD028'],
    tags: ['blockquote', 'whitespace'],
    docs: { description: 'Disallow two quotes with only blank lines between them' },
    messages: {
      blank:
        'Engines disagree on whether this blank line ends the quote. Start it with ">", or put text between the quotes.',
    },
  },
  check({ document, report }) {
    for (const line of document.lines) {
      const [quote] = openedOn(line);
      if (quote?.type !== 'blockquote') continue;
      const blanks: Line[] = [];
      let above = line.previous;
      for (; above?.kind === 'blank' && above.text.trim() === ''; above = above.previous) blanks.push(above);
      if (!containersFrom(above?.container).some((other) => isSiblingQuote(other, quote))) continue;
      for (const blank of blanks) report({ node: blank, messageId: 'blank' });
    }
  },
});

function isSiblingQuote(other: Container, quote: Container): boolean {
  return other.type === 'blockquote' && other.parent === quote.parent;
}
