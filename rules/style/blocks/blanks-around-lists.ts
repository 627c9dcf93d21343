import { reportMissingGaps } from '../shared/blank-lines.js';
import { listsOf, type List } from '../shared/lists.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD032'],
    tags: ['bullet', 'ul', 'ol', 'blank_lines'],
    docs: { description: 'Require blank lines around lists' },
    fixable: true,
    yieldsTo: ['no-broken-list', 'no-broken-table'],
    messages: { missing: 'Put a blank line {{side}} this list.' },
  },
  check(context) {
    const lists = listsOf(context.document).filter(({ parent }) => !parent);
    // ul-style joins two lists that touch into the one that was meant, which a blank line would spread out.
    const willJoin = (upper: List | undefined, lower: List | undefined): boolean =>
      context.isRuleOn('ul-style') &&
      upper?.ordered === false &&
      lower?.ordered === false &&
      upper.last.next === lower.items[0].line &&
      upper.items[0].container.parent === lower.items[0].container.parent;
    lists.forEach((list, index) => {
      const mayFix = { above: !willJoin(lists[index - 1], list), below: !willJoin(list, lists[index + 1]) };
      reportMissingGaps(context, { first: list.items[0].line, last: list.last }, mayFix);
    });
  },
});
