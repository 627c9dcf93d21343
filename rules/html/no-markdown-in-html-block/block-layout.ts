import { VERBATIM_TAG_NAMES, type Document, type HtmlElement } from '../../../src/rule-api.js';
import { CODE_INDENT } from '../../shared/spaces.js';
import { linesIn } from '../../shared/elements.js';
import { Layout } from '../shared/layout.js';
import { stretchesOf } from '../shared/stretches.js';

/**
 * Lays an element out for an engine that is about to read Markdown blocks in it: no indent may make code, and every
 * block tag must lead a line. `isLaidOut` tells the children that get a layout of their own.
 */
export function layOutAsBlocks(
  element: HtmlElement,
  layout: Layout,
  isLaidOut: (child: HtmlElement) => boolean,
  document: Document,
): void {
  const { margin } = layout;
  for (const { range, next } of stretchesOf(element, document)) {
    const text = margin.firstTextIn(range);
    const isInItem = (offset: number): boolean => margin.isInInnerContainer(document.lineAt(offset));
    if (text !== undefined && !isInItem(text) && !isIndentedSample(text, element, layout, document)) {
      layout.startLine(text).dedentText(range);
    }
    if (!next || isInItem(next.range[0])) continue;
    const line = document.lineAt(next.range[0]);
    const indent = margin.indentOf(line);
    // Below a list, any indent would put the tag in the last item.
    const isHarmless =
      indent < CODE_INDENT && text === undefined && !document.getText([line.start, line.textStart]).includes('\t');
    if (layout.leadsLine(next.range[0]) && isHarmless && !isLaidOut(next)) continue;
    const movesWhole = layout.leadsLine(next.range[0]) && !isLaidOut(next) && !holdsVerbatim(next);
    const lines = movesWhole ? linesIn(next.range, document) : [];
    if (lines.every((each) => margin.isBlank(each) || margin.indentOf(each) >= indent)) {
      for (const each of lines) layout.dedent(each, indent);
    }
    layout.startLine(next.range[0]);
  }
  if (element.close) layout.startLine(element.close.range[0]);
}

function holdsVerbatim({ name, children }: HtmlElement): boolean {
  return VERBATIM_TAG_NAMES.has(name) || children.some(holdsVerbatim);
}

/** Indented code in an element that is not indented itself, with no tag at its start. */
function isIndentedSample(offset: number, element: HtmlElement, { margin }: Layout, document: Document): boolean {
  const line = document.lineAt(offset);
  if (line.kind !== 'indentedCode' || line.block?.first !== line || line.content.startsWith('<')) return false;
  return margin.indentOf(document.lineAt(element.range[0])) === 0;
}
