import { itemAt, type Document, type Line } from '../../../src/rule-api.js';
import { isPartial } from '../../shared/included-files.js';
import type { Page } from '../../shared/page.js';
import { isComponent, isComponentName, likelyMdxOf } from '../shared/components.js';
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
  check(context, { allow_preamble, front_matter_title, level }) {
    const { document, targets, report } = context;
    if (isPartial(context) || targets.some((target) => target.isTableOfContents)) return;
    if (hasFrontMatterTitle(document, front_matter_title)) return;
    const layoutHasTitle =
      document.frontMatter &&
      (targets.every((target) => target.titleFromLayout) ||
        (document.dialect.vue && OWN_LAYOUT.test(document.frontMatter.value)));
    if (layoutHasTitle && front_matter_title === FRONT_MATTER_TITLE.fallback) return;
    const line = allow_preamble
      ? document.blocks.find(({ first }) => isHeading(first))?.first
      : firstShownLine(context);
    if (!line || mayPrintTitle(context, line)) return;
    if (!isHeading(line)) report({ node: line, messageId: 'missing', data: { level } });
    else if (levelOf(document, line) !== level) report({ node: line, messageId: 'level', data: { level } });
  },
});

/** A layout other than that of documents, such as VitePress's home page. */
const OWN_LAYOUT = /^(?:layout:(?![ \t"']*doc\b)|page: *true)/m;
const EXPORTED_TITLE = /^(?:title|meta|metadata|frontMatter|frontmatter)$/;

/** Whether code that stands above the line, or starts it, may give the page its title. */
function mayPrintTitle(page: Page, line: Line): boolean {
  const { document } = page;
  const { esm, tags } = likelyMdxOf(page);
  const include = itemAt(document.includes, line.textStart);
  const tag = line.content.startsWith('<') ? itemAt(document.htmlTags, line.textStart) : undefined;
  return (
    esm.some(({ declared }) => declared.some(({ name }) => EXPORTED_TITLE.test(name))) ||
    tags.some(({ name, range }) => range[0] <= line.textStart && (name === 'h1' || isComponentName(name))) ||
    (include !== undefined && include.form !== 'snippet') ||
    (tag !== undefined && isComponent(tag, page))
  );
}

const HEADING_TAG = /^<h([1-6])(?![^\s/>])/i;

function isHeading({ kind, container, content }: Line): boolean {
  return !container && (kind === 'heading' || (kind === 'html' && HEADING_TAG.test(content)));
}

function levelOf(document: Document, line: Line): number {
  return (
    headingsOf(document).find(({ block }) => block === line.block)?.level ?? Number(HEADING_TAG.exec(line.content)?.[1])
  );
}
