import { headingsOf } from '../shared/headings.js';
import { lengthOf, spaceBefore } from '../shared/lines.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD019'],
    tags: ['headings', 'atx', 'spaces'],
    docs: { description: 'Disallow extra spaces after the hashes of a heading' },
    fixable: true,
    messages: { extra: 'Put just one space after the hashes.' },
  },
  check({ document, report }) {
    for (const { style, textRange } of headingsOf(document)) {
      const range = spaceBefore(document.text, textRange[0]);
      if (style !== 'atx' || lengthOf(range) < 2) continue;
      report({ range, messageId: 'extra', fix: (fixer) => fixer.removeRange([range[0] + 1, range[1]]) });
    }
  },
});
