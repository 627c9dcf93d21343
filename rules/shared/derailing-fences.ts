import { itemsIn, type Document, type HtmlElement, type Range } from '../../src/rule-api.js';

/**
 * The swallowed fences that a blank line cuts in two. CommonMark takes the closing fence for an opening one, so below
 * the first of them code and prose have changed places, and nothing that the document says can be relied on.
 */
export function derailingFences(document: Document): Range[] {
  return document.codeInHtml
    .filter(({ kind, range }) => kind === 'fence' && document.lineAt(range[1]).kind === 'fencedCode')
    .map(({ range }) => range);
}

/** The offset up to which the document's view of the page holds. */
export function trustedUpTo(document: Document): number {
  return derailingFences(document)[0]?.[0] ?? Infinity;
}

/** The innermost element whose opening tag stands above the fence in its block. Its closing tag may be out of sight. */
export function elementAboveFence([start]: Range, document: Document): HtmlElement | undefined {
  const tags = itemsIn(document.htmlTags, [document.lineAt(start).block?.first.start ?? start, start]);
  const open = tags.findLast(({ closing, element }) => !closing && element?.end === 'unclosed');
  const around = document.elementAt(start);
  return (open?.range[0] ?? -1) > (around?.range[0] ?? -1) ? open?.element : around;
}
