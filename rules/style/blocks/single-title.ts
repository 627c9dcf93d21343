import { headingsOf } from '../shared/headings.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { FRONT_MATTER_TITLE, TITLE_LEVEL, firstShownLine, hasFrontMatterTitle } from '../shared/title.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD025', 'single-h1'],
    tags: ['headings'],
    docs: { description: 'Disallow a second title on a page' },
    messages: { second: 'The page has a title already, {{where}}. Give this heading a lower level.' },
  },
  options: { front_matter_title: FRONT_MATTER_TITLE, level: TITLE_LEVEL },
  check({ document, report }, { front_matter_title, level }) {
    const titles = headingsOf(document).filter((heading) => heading.level === level);
    let where = 'in its front matter';
    if (!hasFrontMatterTitle(document, front_matter_title)) {
      const line = titles.shift()?.block.first;
      if (!line || line.container || line !== firstShownLine(document)) return;
      where = `on line ${line.number}`;
    }
    for (const { range } of titles) report({ range, messageId: 'second', data: { where } });
  },
});
