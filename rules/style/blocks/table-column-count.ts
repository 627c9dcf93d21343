import { defineStyleRule } from '../shared/style-rule.js';
import { tablesOf } from '../shared/tables.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD056'],
    tags: ['table'],
    docs: { description: 'Require as many cells in each table row as in the header' },
    yieldsTo: ['no-broken-table'],
    messages: {
      few: 'This row fills {{found}} of the {{expected}} columns. Add the missing cells.',
      many: 'This row has {{found}} cells, and only the first {{expected}} will show. Remove the rest, or escape a "|" that is text.',
    },
  },
  check({ document, report }) {
    for (const { rows } of tablesOf(document)) {
      const expected = rows[0]?.cellCount ?? 0;
      for (const { cellCount: found, range } of rows) {
        if (found !== expected)
          report({ range, messageId: found < expected ? 'few' : 'many', data: { found, expected } });
      }
    }
  },
});
