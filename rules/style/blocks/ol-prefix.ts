import type { Fix } from '../../../src/rule-api.js';
import { listsOf, type ListItem } from '../shared/lists.js';
import { choice } from '../shared/options.js';
import { reportMoves, type Move } from '../shared/marker-moves.js';
import { defineStyleRule } from '../shared/style-rule.js';

const numberOf = ({ marker }: ListItem): number => parseInt(marker, 10);

export default defineStyleRule({
  meta: {
    aliases: ['MD029'],
    tags: ['ol'],
    docs: { description: 'Require one way of numbering ordered lists' },
    fixable: true,
    hasSuggestions: true,
    yieldsTo: ['no-broken-list', 'no-accidental-block'],
    messages: {
      number: 'Number this item {{expected}}, not {{found}}.',
      start: 'This list starts at {{found}}. Number it from {{expected}}, or indent what parts it from the list above.',
      renumber: 'Number this item {{expected}}.',
    },
  },
  options: { style: choice('one_or_ordered', 'one', 'ordered', 'zero') },
  check(context, { style }) {
    const moves: Move<'number' | 'start' | 'renumber'>[] = [];
    for (const { ordered, items, isTemplated } of listsOf(context.document)) {
      if (!ordered || isTemplated) continue;
      const [first = 1, second] = items.slice(0, 2).map(numberOf);
      const counts =
        style === 'ordered' || (style === 'one_or_ordered' && second !== undefined && (second !== 1 || first === 0));
      const start = style === 'zero' || (counts && first === 0 && second !== undefined) ? 0 : 1;
      items.forEach((item, index) => {
        const data = { expected: counts ? start + index : start, found: numberOf(item) };
        if (data.found === data.expected) return;
        const edit = renumber(item, data.expected);
        const finding = { node: item, messageId: index === 0 && first > 1 ? 'start' : 'number', data } as const;
        // The first number is the only one that a reader sees, and "4." after a code block is meant.
        if (first > 1) context.report({ ...finding, suggest: [{ messageId: 'renumber', data, fix: () => edit }] });
        else moves.push({ edit, item: item.container, finding });
      });
    }
    reportMoves(context, moves);
  },
});

function renumber({ marker, range: [start, end] }: ListItem, number: number): Fix {
  const width = /^0\d/.test(marker) ? marker.length - 1 : 0;
  return { range: [start, end - 1], text: String(number).padStart(width, '0') };
}
