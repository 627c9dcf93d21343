import type { RuleContext } from '../../src/rule-api.js';

const INCLUDING_NAME = /include|import|render|partial|snippet|readfile/i;
const NO_MARKDOWN = /^[^.]*(?:\.\.?\/[^.]*)*\.(?:css|js|svg)\b/;
export const SNIPPET_MARK = /-8<-/;

/** Whether Markdown from another file becomes part of this page, with its own links, definitions and headings. */
export function includesOtherFiles({ document, site }: Pick<RuleContext, 'document' | 'site'>): boolean {
  return (
    document.includes.some(({ form, path }) => form !== 'snippet' && path.endsWith('.md')) ||
    document.templateTags.some(({ name, content }) => INCLUDING_NAME.test(name) && !NO_MARKDOWN.test(content)) ||
    document.shortcodes.some(({ name, form }) => form === '%' && INCLUDING_NAME.test(name)) ||
    (document.dialect.mkdocsBlocks && SNIPPET_MARK.test(document.text)) ||
    site.optionsOf('pymdownx.snippets')?.auto_append !== undefined
  );
}

/** Whether the file is written to be included or imported, so that its title, IDs and definitions may lie elsewhere. */
export function isPartial({ document, site, targets }: Pick<RuleContext, 'document' | 'site' | 'targets'>): boolean {
  const hasPartials = document.dialect.includes !== undefined || targets.some((each) => each.mdx || each.hasMdxPages);
  return hasPartials && site.generator !== undefined && (site.isBuilt() === undefined || site.isIncluded?.() === true);
}

/** Whether the file's text is put into other pages before Markdown runs, so that they have one set of definitions. */
export function sharesLabels(page: Pick<RuleContext, 'document' | 'site' | 'targets'>): boolean {
  return page.document.dialect.includes !== undefined && isPartial(page);
}

/** Whether the file may be meant only as a part of other pages. */
export function isPart(site: RuleContext['site']): boolean {
  return site.generator !== undefined && (site.isBuilt() !== true || site.isIncluded?.() === true);
}
