import { headingsOf } from '../shared/headings.js';
import { lengthOf, spaceAfter, spaceBefore } from '../shared/lines.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD021'],
    tags: ['headings', 'atx_closed', 'spaces'],
    docs: { description: 'Disallow extra spaces inside the hashes of a closed heading' },
    fixable: true,
    messages: { extra: 'Put just one space between the hashes and the words.' },
  },
  check({ document, report }) {
    for (const { style, textRange } of headingsOf(document)) {
      if (style !== 'atx_closed') continue;
      const left = spaceBefore(document.text, textRange[0]);
      const right = lengthOf(textRange) === 0 ? left : spaceAfter(document.text, textRange[1]);
      for (const range of [left, right]) {
        if (lengthOf(range) < 2) continue;
        report({ range, messageId: 'extra', fix: (fixer) => fixer.removeRange([range[0] + 1, range[1]]) });
      }
    }
  },
});
