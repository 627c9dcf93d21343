import { BLOCK_TAG_NAMES, VERBATIM_TAG_NAMES, itemAt } from '../../../src/rule-api.js';
import type { Document, HtmlElement, Range } from '../../../src/rule-api.js';
import { endsAtBlankLine } from '../../shared/page.js';
import { Layout } from '../shared/layout.js';
import { Margin } from '../shared/margin.js';
import type { Stretch } from '../shared/stretches.js';
import type { Fault, ShownMark } from './shown-markdown.js';

const runStarts = new WeakMap<Stretch, Map<number, number>>();

/** Puts blank lines around the Markdown of an element where an engine needs them, and takes its indent away. */
export function makeRoom({ holder, shown }: Fault, layout: Layout, document: Document): void {
  const { margin } = layout;
  const starts = new Map<Stretch, Set<number>>();
  for (const each of shown) {
    const isSwallowed = each.rawOn.some(endsAtBlankLine);
    const start = isSwallowed ? startOfRun(each, margin, document) : margin.firstTextIn(each.stretch.range);
    if (start === undefined || each.mark.syntax === 'tag') continue;
    const line = document.lineAt(start);
    const isIndented = each.codeOn.length > 0 || (line.kind === 'indentedCode' && layout.leadsLine(start));
    if (!isSwallowed && (margin.isInInnerContainer(line) || (!isIndented && !each.mark.isBlock))) continue;
    if (isSwallowed || each.mark.isBlock) layout.separate(start);
    if (each.mark.syntax === 'heading' && each.codeOn.length > 0) layout.startLine(each.mark.range[0]);
    if (each.mark.syntax === 'code fence' && !isSwallowed) layout.separate(each.mark.range[0]);
    if (isSwallowed && !margin.isAt(line)) continue;
    starts.set(each.stretch, (starts.get(each.stretch) ?? new Set<number>()).add(start));
  }
  for (const [stretch, offsets] of starts) {
    [...offsets].forEach((start, index, all) => layout.dedentText([start, all[index + 1] ?? stretch.range[1]]));
    resumeHtml(stretch, holder, layout, document);
  }
}

/**
 * Where the blank line goes that frees a mark. A lone `<img>` would start the next HTML block, so it stays above.
 * Undefined when the mark lies inside such an element.
 */
export function startOfRun({ mark, stretch }: ShownMark, margin: Margin, document: Document): number | undefined {
  const from = Math.max(stretch.range[0], document.lineAt(mark.range[0]).block?.first.textStart ?? 0);
  const starts = runStarts.get(stretch) ?? new Map<number, number>();
  const start = starts.get(from) ?? skipLoneItems([from, stretch.range[1]], margin, document);
  runStarts.set(stretch, starts.set(from, start));
  return start <= mark.range[0] ? start : undefined;
}

function skipLoneItems([from, to]: Range, margin: Margin, document: Document): number {
  for (let start = margin.firstTextIn([from, to]); start !== undefined;) {
    const end = endOfLoneItem(start, document);
    if (end === undefined) return start;
    start = margin.firstTextIn([end, to]);
  }
  return to;
}

function endOfLoneItem(start: number, document: Document): number | undefined {
  const tag = itemAt(document.htmlTags, start);
  if (tag)
    return document.endsLine(tag) || BLOCK_TAG_NAMES.has(tag.name)
      ? Math.max(tag.range[1], tag.element?.range[1] ?? 0)
      : undefined;
  const mask = itemAt(document.masks, start);
  return mask && document.standsAlone(mask) ? mask.range[1] : itemAt(document.comments, start)?.range[1];
}

/** The tag below the Markdown must start an HTML block again. */
function resumeHtml({ range, next }: Stretch, holder: HtmlElement, layout: Layout, document: Document): void {
  const textAfter = (offset: number): number | undefined => layout.margin.firstTextIn([offset, Infinity]);
  const tag = next?.open ?? holder.close ?? itemAt(document.htmlTags, textAfter(range[1]) ?? -1);
  if (!tag || (next && layout.margin.isInInnerContainer(document.lineAt(tag.range[0])))) return;
  layout.startLine(tag.range[0]).separate(tag.range[0]);
  // The block of a `<pre>` ends with it, and `</my-card>` starts one only on a line of its own.
  const isPre = next !== undefined && VERBATIM_TAG_NAMES.has(next.name);
  if (!isPre && (BLOCK_TAG_NAMES.has(tag.name) || document.endsLine(tag))) return;
  const following = textAfter(isPre ? next.range[1] : tag.range[1]);
  if (following !== undefined && (!isPre || layout.leadsLine(following))) layout.startLine(following);
}
