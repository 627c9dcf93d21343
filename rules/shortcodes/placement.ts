import { closest, type Document, type NodeOf, type Shortcode } from '../../src/rule-api.js';

/**
 * The paragraph that Hugo wraps in `<p>` around a call. There is none in code, a heading, a table, raw HTML or a tight
 * list item. `page` is `document.page`.
 */
export function wrappingParagraph(call: Shortcode, page: Document): NodeOf<'paragraph'> | undefined {
  const [start] = call.range;
  if (call.parent || page.lineAt(start).block?.kind !== 'paragraph') return undefined;
  const paragraph = page.nodeAt(start)?.parent;
  if (paragraph?.type !== 'paragraph' || page.nodeAt(start)?.type !== 'text') return undefined;
  if (page.elementAt(start)?.open.inline) return undefined;
  const list = paragraph.parent?.type === 'listItem' ? closest(paragraph, 'list') : undefined;
  const isTight = list && !list.spread && !list.children.some((item) => item.spread);
  return isTight || paragraph.parent?.type === 'definitionDetails' ? undefined : paragraph;
}
