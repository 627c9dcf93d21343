import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { perPage } from '../../shared/per-page.js';

const hasAutolink = perPage((document) =>
  [...document.masked.matchAll(/<https?:\/\/[^\s<>]+>/g)].some(({ index }) =>
    document.inlineTokenAt(index, 'autolink'),
  ),
);

/** Whether `<https://…>` is safe to write. It fails the build of MDX, which an unknown engine may be unless the page has one. */
export function takesAutolinks(page: Page): boolean {
  return !page.document.dialect.mdx && (!hasUnknownEngine(page) || hasAutolink(page.document));
}
