import type { Line } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { lengthOf, openedOn, spaceAfter } from '../shared/lines.js';
import { listsOf } from '../shared/lists.js';
import { integer } from '../shared/options.js';
import { reportMoves, type Move } from '../shared/marker-moves.js';
import { defineStyleRule } from '../shared/style-rule.js';

const SPACES = integer(1, { minimum: 0, maximum: 100 });

export default defineStyleRule({
  meta: {
    aliases: ['MD030'],
    tags: ['ol', 'ul', 'whitespace'],
    docs: { description: 'Require a fixed number of spaces after list markers' },
    fixable: true,
    messages: { spaces: 'Put {{spaces}} after this list marker, not {{found}}.' },
  },
  options: { ul_single: SPACES, ol_single: SPACES, ul_multi: SPACES, ol_multi: SPACES },
  check(context, options) {
    const { document } = context;
    const moves: Move<'spaces'>[] = [];
    for (const { ordered, items, last } of listsOf(document)) {
      const isOneLineEach = last.number - items[0].line.number + 1 === items.length && !isFollowedInQuote(last);
      const expected = options[`${ordered ? 'ol' : 'ul'}_${isOneLineEach ? 'single' : 'multi'}`] || 1;
      for (const { container, line, range: marker } of items) {
        const range = spaceAfter(document.text, marker[1]);
        if (range[1] >= line.end) continue;
        // After five columns the item starts with code, and all but one belong to that.
        const startsCode = line.container === container && line.kind === 'indentedCode';
        const found = startsCode ? 1 : lengthOf(range);
        if (found === expected) continue;
        const data = { spaces: expected === 1 ? 'one space' : `${expected} spaces`, found };
        const edit = { range: [range[0], range[0] + found] as const, text: ' '.repeat(expected) };
        moves.push({
          edit,
          item: container,
          finding: { range: [marker[0], edit.range[1]], messageId: 'spaces', data },
        });
      }
    }
    reportMoves(context, moves);
  },
});

/** markdownlint counts the `>` of the next line to a quoted list, unless plain content follows it. */
function isFollowedInQuote({ next }: Line): boolean {
  if (!next || !containersFrom(next.continued).some(({ type }) => type === 'blockquote')) return false;
  return next.blank || openedOn(next).length > 0;
}
