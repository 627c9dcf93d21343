import { fencedBlocksOf } from '../shared/code-blocks.js';
import { reportMissingGaps } from '../shared/blank-lines.js';
import { isWithin } from '../shared/lines.js';
import { flag } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD031'],
    tags: ['code', 'blank_lines'],
    docs: { description: 'Require blank lines around fenced code' },
    fixable: true,
    yieldsTo: ['no-broken-table'],
    messages: { missing: 'Put a blank line {{side}} this code block.' },
  },
  options: { list_items: flag(true) },
  check(context, { list_items }) {
    for (const { block } of fencedBlocksOf(context.document)) {
      if (list_items || !isWithin(block.first, 'listItem')) reportMissingGaps(context, block);
    }
  },
});
