import type { Range } from '../../../src/rule-api.js';
import { columnAt, lengthOf, spaceBefore } from '../shared/lines.js';
import { listsOf, type ListItem } from '../shared/lists.js';
import { reportMoves, resize, trimsQuotes, type Move } from '../shared/marker-moves.js';
import { wrappersAt } from '../shared/wrappers.js';
import { defineStyleRule } from '../shared/style-rule.js';

const startOf = ({ range, line }: ListItem): number => range[0] - line.start;
const endOf = ({ range, line }: ListItem): number => range[1] - line.start;

export default defineStyleRule({
  meta: {
    aliases: ['MD005'],
    tags: ['bullet', 'ul', 'indentation'],
    docs: { description: 'Require the items of a list to line up' },
    fixable: true,
    yieldsTo: ['no-broken-list'],
    messages: { misaligned: 'This item does not line up with the first of its list. Move it {{by}} to the {{side}}.' },
  },
  check(context) {
    const { document, report } = context;

    function canMove(space: Range, by: number): boolean {
      if (document.text[space[0] - 1] !== '>') return lengthOf(space) + by >= 0;
      return lengthOf(space) + by >= 1 && (by < 0 || !trimsQuotes(context));
    }

    const columnOf = ({ range, line }: ListItem): number => columnAt(document, line, range[0]);
    const moves: Move<'misaligned'>[] = [];
    for (const { ordered, items } of listsOf(document)) {
      const [first] = items;
      let isRightAligned = false;
      for (const item of items) {
        if (!isRightAligned && startOf(item) === startOf(first)) continue;
        // The tabs that indent JSX stay, so there an item may line up with spaces.
        if (columnOf(item) === columnOf(first) && wrappersAt(context, item.range[0]).length > 0) continue;
        isRightAligned ||= ordered && endOf(item) === endOf(first);
        const by = isRightAligned ? endOf(first) - endOf(item) : startOf(first) - startOf(item);
        if (by === 0) continue;
        const data = { by: Math.abs(by), side: by < 0 ? 'left' : 'right' };
        const finding = { node: item, messageId: 'misaligned', data } as const;
        const space = spaceBefore(document.text, item.range[0]);
        // A bullet that is a little too far right may be meant as a nested one. ul-indent decides where bullets go.
        if (ordered && canMove(space, by)) moves.push({ edit: resize(space, by), item: item.container, finding });
        else report(finding);
      }
    }
    reportMoves(context, moves);
  },
});
