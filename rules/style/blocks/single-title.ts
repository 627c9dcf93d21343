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
  check(context, { front_matter_title, level }) {
    const { document, targets, report } = context;
    if (targets.some((target) => target.isTableOfContents)) return;
    const headings = headingsOf(document);
    const titles = headings.filter((heading) => heading.level === level);
    const isNamed = hasFrontMatterTitle(document, front_matter_title);
    const isReplaced =
      headings[0]?.level === 1 && level === 1 && targets.every((target) => target.headingReplacesTitle);
    let where = 'in its front matter';
    if (!isNamed || isReplaced) {
      const line = titles.shift()?.block.first;
      if (!line || (!isNamed && (line.container || line !== firstShownLine(context)))) return;
      where = `on line ${line.number}`;
    }
    for (const { range } of titles) report({ range, messageId: 'second', data: { where } });
  },
});
