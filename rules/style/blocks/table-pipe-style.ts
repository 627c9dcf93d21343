import { choice } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { tablesOf } from '../shared/tables.js';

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
    messages: { add: 'Put a "|" at the {{edge}} of this row.', remove: 'Remove the "|" at the {{edge}} of this row.' },
  },
  options: {
    style: choice('consistent', 'leading_and_trailing', 'leading_only', 'trailing_only', 'no_leading_or_trailing'),
  },
  check({ document, report }, { style }) {
    let expected = style === 'consistent' ? undefined : STYLES[style];
    for (const row of tablesOf(document).flatMap(({ rows }) => rows)) {
      const {
        hasLeadingPipe,
        hasTrailingPipe,
        range: [start, end],
      } = row;
      expected ??= row;
      if (hasLeadingPipe !== expected.hasLeadingPipe) {
        report({ range: [start, start], messageId: hasLeadingPipe ? 'remove' : 'add', data: { edge: 'start' } });
      }
      if (hasTrailingPipe !== expected.hasTrailingPipe) {
        report({ range: [end, end], messageId: hasTrailingPipe ? 'remove' : 'add', data: { edge: 'end' } });
      }
    }
  },
});
