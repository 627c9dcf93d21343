import { texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { BRACKETED, textOf } from '../../shared/link-tokens.js';
import { childOf, findTokens, maskedText } from '../../shared/inline-tokens.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD059'],
    tags: ['accessibility', 'links'],
    docs: { description: 'Require link text that says where the link leads' },
    messages: { vague: 'Out of context, "{{text}}" does not say where this link leads. Name its destination.' },
  },
  options: { prohibited_texts: texts(['click here', 'here', 'link', 'more']) },
  check({ document, report }, { prohibited_texts }) {
    const prohibited = new Set(prohibited_texts.map(wordsOf));
    const firstWords = [...prohibited].map((text) => text.split(' ', 1)[0] ?? '');
    const where = ({ 1: text = '' }: RegExpExecArray): boolean =>
      firstWords.some((word) => text.toLowerCase().includes(word)) && prohibited.has(wordsOf(text));
    for (const link of findTokens(document, { pattern: BRACKETED, where }, 'link')) {
      const node = textOf(link);
      // [`link`](…) names something that is called so.
      if (!node || (childOf(node, 'codeText') ?? childOf(node, 'htmlText'))) continue;
      const text = wordsOf(maskedText(document, node));
      if (prohibited.has(text)) report({ node, messageId: 'vague', data: { text } });
    }
  },
});

function wordsOf(text: string): string {
  return text
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .trim()
    .toLowerCase();
}
