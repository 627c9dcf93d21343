import { listsOf, type List } from '../shared/lists.js';
import { choice } from '../shared/options.js';
import { reportMoves, type Move } from '../shared/marker-moves.js';
import { defineStyleRule } from '../shared/style-rule.js';

const BULLETS = { asterisk: '*', dash: '-', plus: '+' };
const NEXT_BULLET: Readonly<Record<string, string>> = { '*': '-', '-': '+', '+': '*' };

export default defineStyleRule({
  meta: {
    aliases: ['MD004'],
    tags: ['bullet', 'ul'],
    docs: { description: 'Require one bullet for unordered lists' },
    fixable: true,
    messages: { bullet: 'Use "{{expected}}" as the bullet here, not "{{marker}}".' },
  },
  options: { style: choice('consistent', 'asterisk', 'dash', 'plus', 'sublist') },
  check(context, { style }) {
    const byDepth = new Map<number, string>();
    if (style !== 'consistent' && style !== 'sublist') byDepth.set(0, BULLETS[style]);
    const moves: Move<'bullet'>[] = [];
    for (const list of listsOf(context.document)) {
      if (list.ordered) continue;
      const depth = style === 'sublist' ? depthOf(list) : 0;
      const { marker } = list.items[0];
      const expected =
        byDepth.get(depth) ?? (marker === byDepth.get(depth - 1) ? NEXT_BULLET[marker] : undefined) ?? marker;
      byDepth.set(depth, expected);
      if (marker === expected) continue;
      for (const { range } of list.items) {
        moves.push({
          edit: { range, text: expected },
          finding: { range, messageId: 'bullet', data: { expected, marker } },
        });
      }
    }
    reportMoves(context, moves);
  },
});

function depthOf({ parent }: List): number {
  return parent ? depthOf(parent) + 1 : 0;
}
