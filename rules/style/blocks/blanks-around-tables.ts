import { reportMissingGaps } from '../shared/blank-lines.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { tablesOf } from '../shared/tables.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD058'],
    tags: ['table'],
    docs: { description: 'Require blank lines around tables' },
    fixable: true,
    yieldsTo: ['no-broken-table'],
    messages: { missing: 'Put a blank line {{side}} this table.' },
  },
  check(context) {
    for (const table of tablesOf(context.document)) reportMissingGaps(context, table);
  },
});
