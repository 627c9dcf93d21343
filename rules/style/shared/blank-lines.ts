import type { Document, FixFunction, Line } from '../../../src/rule-api.js';
import { codeBlocksOf } from './code-blocks.js';
import { holdsOnByTouch } from './lazy-items.js';
import type { Page } from './nesting.js';
import { isStatement, isVerbatimHtml, looksBlank, openedOn } from './lines.js';
import type { StyleContext } from './style-rule.js';

export type Side = 'above' | 'below';

export const SIDES: readonly Side[] = ['above', 'below'];

export interface Span {
  readonly first: Line;
  readonly last: Line;
}

/** Too few blank lines on one side of a block. */
export interface Gap {
  readonly found: number;
  readonly fix: FixFunction | undefined;
}

/** What is missing on one side of a block, if anything is. An attribute list counts as a part of the block. */
export function missingGap(page: Page, span: Span, side: Side, wanted = 1, countsFrontMatter = false): Gap | undefined {
  const { document } = page;
  const edge = side === 'above' ? topOf(document, span.first) : bottomOf(span.last);
  const step = side === 'above' ? 'previous' : 'next';
  if (side === 'above' && openedOn(edge)[0]?.type === 'definitionDetails') return undefined;
  let found = 0;
  for (let line = edge[step]; found < wanted; line = line[step], found++) {
    const counts = countsFrontMatter && line?.kind === 'frontMatter';
    if (!line || (!counts && isBoundary(document, line, side))) return undefined;
    if (looksBlank(document, line)) continue;
    return { found, fix: widen(page, side === 'above' ? edge : (edge.next as Line), wanted - found) };
  }
  return undefined;
}

/** An attribute list between two blocks belongs to the upper one. */
function topOf(document: Document, first: Line): Line {
  let top = first;
  while (top.previous?.isAttributeList) top = top.previous;
  const { previous } = top;
  return !previous || looksBlank(document, previous) || isBoundary(document, previous, 'above') ? top : first;
}

function bottomOf(last: Line): Line {
  let bottom = last;
  while (bottom.next?.isAttributeList) bottom = bottom.next;
  return bottom;
}

/** As at the edge of the page, nothing that needs a blank line is known to stand here. */
function isBoundary(document: Document, line: Line, side: Side): boolean {
  if (line.kind === 'frontMatter' || line.kind === 'slashFence') return true;
  if (line.kind === 'marker' && line.container?.type === 'admonition') return side === 'above';
  return isStatement(document, line);
}

function widen(page: Page, below: Line, count: number): FixFunction | undefined {
  const { document } = page;
  const above = below.previous as Line;
  const endsEmptyItem = above.kind === 'marker' && above.container === below.continued;
  const joinsCode = codeBlocksOf(document).get(above.block)?.isClosed === false;
  if (endsEmptyItem || joinsCode || holdsOnByTouch(page, below) || isVerbatimHtml(document, below.start))
    return undefined;
  return (fixer) => {
    const { range, text } = fixer.insertBlankLineBefore(below);
    return { range, text: text.repeat(count) };
  };
}

/** Reports each side of a block that touches its neighbour, on the block's line at that side. */
export function reportMissingGaps(
  context: StyleContext<'missing'>,
  span: Span,
  mayFix = { above: true, below: true },
): void {
  for (const side of SIDES) {
    const gap = missingGap(context, span, side);
    const node = side === 'above' ? span.first : span.last;
    if (gap) context.report({ node, messageId: 'missing', data: { side }, fix: mayFix[side] ? gap.fix : undefined });
  }
}
