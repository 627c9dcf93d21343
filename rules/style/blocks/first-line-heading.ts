import type { Document, Line } from '../../../src/rule-api.js';
import { headingsOf } from '../shared/headings.js';
import { flag } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { FRONT_MATTER_TITLE, TITLE_LEVEL, firstShownLine, hasFrontMatterTitle } from '../shared/title.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD041', 'first-line-h1'],
    tags: ['headings'],
    docs: { description: 'Require a page to start with its title' },
    messages: {
      missing: 'Start the page with a level {{level}} heading.',
      level: 'The first heading is the title of the page. Make it level {{level}}.',
    },
  },
  options: { allow_preamble: flag(false), front_matter_title: FRONT_MATTER_TITLE, level: TITLE_LEVEL },
  check({ document, targets, report }, { allow_preamble, front_matter_title, level }) {
    if (hasFrontMatterTitle(document, front_matter_title)) return;
    const layoutHasTitle = document.frontMatter && targets.every((target) => target.titleFromLayout);
    if (layoutHasTitle && front_matter_title === FRONT_MATTER_TITLE.fallback) return;
    const line = allow_preamble
      ? document.blocks.find(({ first }) => isHeading(first))?.first
      : firstShownLine(document);
    if (!line) return;
    if (!isHeading(line)) report({ node: line, messageId: 'missing', data: { level } });
    else if (levelOf(document, line) !== level) report({ node: line, messageId: 'level', data: { level } });
  },
});

const HEADING_TAG = /^<h([1-6])(?![^\s/>])/i;

function isHeading({ kind, container, content }: Line): boolean {
  return !container && (kind === 'heading' || (kind === 'html' && HEADING_TAG.test(content)));
}

function levelOf(document: Document, line: Line): number {
  return (
    headingsOf(document).find(({ block }) => block === line.block)?.level ?? Number(HEADING_TAG.exec(line.content)?.[1])
  );
}
