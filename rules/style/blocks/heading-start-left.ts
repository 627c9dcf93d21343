import { headingsOf } from '../shared/headings.js';
import { indentsOf } from '../shared/indents.js';
import { isFourSpaceIndent } from '../shared/nesting.js';
import { reportMoves, type Move } from '../shared/marker-moves.js';
import { wrappersAt } from '../shared/wrappers.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD023'],
    tags: ['headings', 'spaces'],
    docs: { description: 'Disallow indented headings' },
    fixable: true,
    yieldsTo: ['no-broken-heading'],
    messages: { indented: 'Some engines show an indented heading as text. Remove the indent.' },
  },
  check(context) {
    const { document } = context;
    const moves: Move<'indented'>[] = [];
    for (const { block } of headingsOf(document)) {
      const indent = indentsOf(document, block.first).findLast(({ before }) => before?.type !== 'listItem');
      if (!indent || isFourSpaceIndent(context, block.first) || wrappersAt(context, block.first.textStart).length > 0)
        continue;
      moves.push({ edit: { range: indent.range, text: '' }, finding: { range: indent.range, messageId: 'indented' } });
    }
    reportMoves(context, moves);
  },
});
