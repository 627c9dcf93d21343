import { choice } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import type { Row } from '../../shared/table-rows.js';
import { tablesOf, type Table } from '../shared/tables.js';

type Edges = Pick<Row, 'hasLeadingPipe' | 'hasTrailingPipe'>;

const STYLES = {
  leading_and_trailing: { hasLeadingPipe: true, hasTrailingPipe: true },
  leading_only: { hasLeadingPipe: true, hasTrailingPipe: false },
  trailing_only: { hasLeadingPipe: false, hasTrailingPipe: true },
  no_leading_or_trailing: { hasLeadingPipe: false, hasTrailingPipe: false },
};

export default defineStyleRule({
  meta: {
    aliases: ['MD055'],
    tags: ['table'],
    docs: { description: 'Require one way of starting and ending table rows' },
    yieldsTo: ['no-broken-table'],
    messages: { add: 'Put a "|" at the {{edge}} of this row.', remove: 'Remove the "|" at the {{edge}} of this row.' },
  },
  options: {
    style: choice(
      'consistent',
      'per_table',
      'leading_and_trailing',
      'leading_only',
      'trailing_only',
      'no_leading_or_trailing',
    ),
  },
  check({ document, report }, { style }) {
    const tables = tablesOf(document);
    const modelFor = (table: Table): Edges | undefined =>
      style === 'consistent' ? tables[0]?.rows[0] : style === 'per_table' ? table.rows[0] : STYLES[style];
    for (const table of tables) for (const row of table.rows) checkRow(row, modelFor(table) ?? row);

    function checkRow(row: Row, expected: Edges): void {
      const {
        hasLeadingPipe,
        hasTrailingPipe,
        range: [start, end],
      } = row;
      if (hasLeadingPipe !== expected.hasLeadingPipe) {
        report({ range: [start, start], messageId: hasLeadingPipe ? 'remove' : 'add', data: { edge: 'start' } });
      }
      if (hasTrailingPipe !== expected.hasTrailingPipe) {
        report({ range: [end, end], messageId: hasTrailingPipe ? 'remove' : 'add', data: { edge: 'end' } });
      }
    }
  },
});
