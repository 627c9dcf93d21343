import type { Document, FixFunction, HtmlElement } from '../../../src/rule-api.js';
import { contentOf } from '../../shared/elements.js';
import { Layout } from '../shared/layout.js';

/** Parts an element from the text of its paragraph. */
function layoutApart({ range }: HtmlElement, document: Document): Layout {
  const layout = new Layout(range[0], document);
  const first = document.lineAt(range[0]);
  if (range[0] !== first.block?.first.textStart) layout.separate(range[0]);
  layout.startLine(range[0]);
  const last = document.lineAt(range[1]);
  const after = layout.margin.firstTextIn([range[1], last.next?.block ? last.next.end : last.end]);
  if (after === undefined) return layout;
  const line = document.lineAt(after);
  if (line === last || line.continued === first.container || line.lazy) layout.separate(after);
  if (line.block === last.block) layout.startLine(after);
  return layout;
}

/** Undefined in a heading, a table or an inline element, which the move would break. */
export function moveOutOfText(element: HtmlElement, document: Document): FixFunction | undefined {
  if (document.lineAt(element.range[0]).kind !== 'paragraph' || element.parent?.open.inline) return undefined;
  return () => layoutApart(element, document).edits();
}

/** A tag that is no block to CommonMark starts an HTML block only when it is alone on its line. */
export function giveOwnLines(element: HtmlElement, document: Document): FixFunction | undefined {
  const { open, parent } = element;
  if (open.position.start.line !== open.position.end.line || parent?.open.inline) return undefined;
  return () => {
    const layout = layoutApart(element, document);
    const inside = layout.margin.firstTextIn([open.range[1], element.range[1]]);
    if (inside !== undefined && !layout.leadsLine(inside)) layout.startLine(inside);
    return layout.edits();
  };
}

/** Gives each of the two tags a paragraph of its own, which Python-Markdown then leaves unwrapped. */
export function separateTags(element: HtmlElement, document: Document): FixFunction | undefined {
  const { close, children, name } = element;
  if (!close || children.some((child) => document.standsAlone(child.open)) || /^(?:p|pre|h\d)$/.test(name))
    return undefined;
  return () => {
    const layout = layoutApart(element, document);
    const inside = layout.margin.firstTextIn(contentOf(element));
    if (inside !== undefined) layout.separate(inside).dedentText([inside, close.range[0]]);
    return layout.separate(close.range[0]).startLine(close.range[0]).edits();
  };
}
