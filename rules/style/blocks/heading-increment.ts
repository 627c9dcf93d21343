import { headingsOf } from '../shared/headings.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { FRONT_MATTER_TITLE, hasFrontMatterTitle } from '../shared/title.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD001'],
    tags: ['headings'],
    docs: { description: 'Disallow headings that skip a level' },
    messages: { skipped: 'This level {{level}} heading skips a level. Make it level {{expected}}.' },
  },
  options: { front_matter_title: FRONT_MATTER_TITLE },
  check({ document, report }, { front_matter_title }) {
    let above = hasFrontMatterTitle(document, front_matter_title) ? 1 : Infinity;
    for (const { level, range } of headingsOf(document)) {
      if (level > above + 1) report({ range, messageId: 'skipped', data: { level, expected: above + 1 } });
      above = level;
    }
  },
});
