import { indexAt, itemsIn } from '../../../src/rule-api.js';
import type { Block, Document, FixFunction, NodeOf, Range } from '../../../src/rule-api.js';
import type { Shortcode, Site, Spanned } from '../../../src/rule-api.js';
import { blockSyntaxOf } from '../../shared/markdown-syntax.js';
import { isInTightList } from '../../shared/tight-list.js';
import { infoOf, lacksClosingTag } from './calls.js';

// Every `page` here is `document.page`, in which a `{{< >}}` call is one word.

/** The paragraph that Hugo wraps in `<p>` around a call. There is none in code, a heading, a table, raw HTML or a tight list. */
export function wrappingParagraph(call: Shortcode, page: Document, site: Site): NodeOf<'paragraph'> | undefined {
  const [start] = call.range;
  const line = page.lineAt(start);
  if (line.block?.kind !== 'paragraph' || isTerm(line.block) || isSwallowed(line.block, page, site)) return undefined;
  const node = page.nodeAt(start);
  if (node?.type !== 'text' || node.parent?.type !== 'paragraph') return undefined;
  if (holdsUnpairedTag(node.parent, page, site)) return undefined;
  return page.elementAt(start)?.open.inline || isInTightList(line, page) ? undefined : node.parent;
}

const paragraphsWithUnpairedTags = (): Map<Spanned, boolean> => new Map();

/** Until such a tag is mended, what looks like text next to a call may be its body. */
function holdsUnpairedTag(paragraph: Spanned, page: Document, site: Site): boolean {
  const known = page.memo(paragraphsWithUnpairedTags).get(paragraph);
  if (known !== undefined) return known;
  const { strayShortcodeTags, shortcodeFaults } = page.templates;
  const holds =
    [strayShortcodeTags, shortcodeFaults].some(
      (items: readonly Spanned[]) => itemsIn(items, paragraph.range).length > 0,
    ) ||
    itemsIn(page.shortcodes, paragraph.range).some((call) => lacksClosingTag(call, site) || call.close?.name === '');
  page.memo(paragraphsWithUnpairedTags).set(paragraph, holds);
  return holds;
}

/** Hugo makes each line above `: text` a `<dt>`. */
function isTerm({ last }: Block): boolean {
  const container = last.next?.container;
  return container?.type === 'definitionDetails' && container.start > last.end;
}

/** Whether it goes on with the HTML block that a `{{% %}}` call has left open. */
function isSwallowed({ first }: Block, page: Document, site: Site): boolean {
  const above = first.previous;
  if (!above || above.text.trim() === '') return false;
  let call = page.shortcodes[indexAt(page.shortcodes, above.end - 1)];
  while (call?.parent) call = call.parent;
  const endsThere = call !== undefined && call.range[1] > above.start && call.range[1] <= above.end;
  return endsThere && call?.form === '%' && infoOf(call, site).swallowsNextLine === true;
}

export function spansLines([start, end]: Range, page: Document): boolean {
  return page.lineAt(start) !== page.lineAt(end);
}

/** After a blank line, a lazy line would leave its container, and a deeply indented one would turn into code. */
function needsNewIndent(gap: Range, page: Document): boolean {
  const line = page.lineAt(gap[1]);
  return !spansLines(gap, page) || line.lazy || line.indent >= 4;
}

/**
 * Whether the new indent of the line below changes more than that line: an indented fence would open and never close,
 * and `.InnerDeindent` takes the indent of an opening tag off its body.
 */
export function splitChangesMore(gap: Range, page: Document): boolean {
  if (!needsNewIndent(gap, page)) return false;
  const moved = page.getText([gap[1], Math.min(gap[1] + 200, page.lineAt(gap[1]).end)]);
  if (moved.startsWith('<') || blockSyntaxOf(moved)) return true;
  const call = page.shortcodes[indexAt(page.shortcodes, gap[1])];
  const body = call?.range[0] === gap[1] ? call.body : undefined;
  return body !== undefined && /[\r\n][ \t]+\S/.test(page.getText(body));
}

/** Ends a paragraph at a stretch of white space, and starts a new one in the same container. */
export function splitAt(gap: Range, page: Document): FixFunction {
  const line = page.lineAt(gap[1]);
  const ending = page.lineAt(gap[0]).ending || page.lineEnding;
  // The fixer's own blank lines follow the document, in which an unquoted body ends the quote around its call.
  if (!needsNewIndent(gap, page)) return (fixer) => fixer.insertTextBefore(line, line.blankPrefix + ending);
  // The later lines of a call are hidden from the parser, so only the first line of its block knows the container.
  const { prefix } = line.kind === 'template' ? (line.block?.first ?? line) : line;
  return (fixer) => fixer.replaceTextRange(gap, ending + prefix.trimEnd() + ending + prefix);
}
