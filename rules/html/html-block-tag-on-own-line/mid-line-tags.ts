import { VERBATIM_TAG_NAMES } from '../../../src/rule-api.js';
import type { Document, FixFunction, HtmlElement, HtmlTag, Target } from '../../../src/rule-api.js';
import { endsAtBlankLine, type Page } from '../../shared/page.js';
import { modeOf, startsBlock } from '../../shared/content-mode.js';
import { isBlockElement } from '../../shared/elements.js';
import { Layout } from '../shared/layout.js';
import { isOnMargin, tagDirectlyBefore } from '../../shared/tags-on-lines.js';

/** The element goes on past its closing tag, which stands in mid-line. */
export function missesEnd(element: HtmlElement, close: HtmlTag, target: Target, page: Page): boolean {
  const { document } = page;
  const around = modeOf(element.parent, target, page);
  if (around === 'block' && !startsBlock(element, target, page)) return false;
  if (target.matchesTagsByMargin) {
    // Markdown.pl looks for a closing tag on the margin before it looks for one in mid-line.
    if (around !== 'block' || element.position.start.column !== 1) return false;
    return (document.memo(lastClosersOnMargin).get(close.name) ?? -1) > close.range[0];
  }
  if (target.markdownAttribute?.mustLeadLine !== 'closing' || around === 'span') return false;
  if (modeOf(element, target, page) !== 'block') return false;
  const before = tagDirectlyBefore(close, document)?.element;
  return !before || (before !== element && !startsBlock(before, target, page));
}

function lastClosersOnMargin(document: Document): Map<string, number> {
  const closers = document.htmlTags.filter((tag) => tag.closing && isOnMargin(tag, document));
  return new Map(closers.map(({ name, range }) => [name, range[0]]));
}

/** The closing tag is printed inside the paragraph or item before it. Of several in a row, only the first counts. */
export function wrapsEnd(element: HtmlElement, close: HtmlTag, target: Target, { document }: Page): boolean {
  if (!endsAtBlankLine(target) || !close.inline || element.open.inline || !isBlockElement(element)) return false;
  // In these the blank line before it is the fault.
  if (element.name === 'p' || VERBATIM_TAG_NAMES.has(element.name)) return false;
  const before = tagDirectlyBefore(close, document);
  return !(before?.closing && before.element?.open.inline === false && isBlockElement(before));
}

/** The opening tag is taken for text of the parent, and so wrapped in `<p>`. */
export function wrapsStart({ name, parent }: HtmlElement, target: Target, page: Page): boolean {
  if (!parent || target.markdownAttribute?.mustLeadLine !== 'opening' || !target.keepsRaw(name)) return false;
  return startsBlock(parent, target, page) && modeOf(parent, target, page) === 'block';
}

export function breakLineBefore(
  { range: [start] }: HtmlTag,
  owner: HtmlElement,
  document: Document,
): FixFunction | undefined {
  const layout = new Layout(owner.range[0], document);
  const line = document.lineAt(start);
  if (!layout.margin.holds(line) || VERBATIM_TAG_NAMES.has(owner.name)) return undefined;
  // Directly below a table, the tag would be one more row to some engines.
  if (line.content.startsWith('|')) layout.separate(start);
  return () => layout.startLine(start).edits();
}
