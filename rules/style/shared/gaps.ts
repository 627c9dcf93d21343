import type { Document, FixFunction, Line, RuleContext } from '../../../src/rule-api.js';
import { codeBlocksOf } from './code-blocks.js';
import { isStatement, isVerbatimHtml, looksBlank, openedOn } from './lines.js';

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
export function missingGap(document: Document, span: Span, side: Side, wanted = 1): Gap | undefined {
  const edge = side === 'above' ? topOf(document, span.first) : bottomOf(span.last);
  const step = side === 'above' ? 'previous' : 'next';
  if (side === 'above' && openedOn(edge)[0]?.type === 'definitionDetails') return undefined;
  let found = 0;
  for (let line = edge[step]; found < wanted; line = line[step], found++) {
    if (!line || isBoundary(document, line, side)) return undefined;
    if (!looksBlank(document, line))
      return { found, fix: widen(document, side === 'above' ? edge : (edge.next as Line), wanted - found) };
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

function widen(document: Document, below: Line, count: number): FixFunction | undefined {
  const above = below.previous as Line;
  const endsEmptyItem = above.kind === 'marker' && above.container === below.continued;
  const joinsCode = codeBlocksOf(document).get(above.block)?.isClosed === false;
  if (endsEmptyItem || joinsCode || isVerbatimHtml(document, below.start)) return undefined;
  return (fixer) => {
    const { range, text } = fixer.insertBlankLineBefore(below);
    return { range, text: text.repeat(count) };
  };
}

/** Reports each side of a block that touches its neighbour, on the block's line at that side. */
export function reportMissingGaps(
  { document, report }: Pick<RuleContext<never, 'missing'>, 'document' | 'report'>,
  span: Span,
  mayFix = { above: true, below: true },
): void {
  for (const side of SIDES) {
    const gap = missingGap(document, span, side);
    const node = side === 'above' ? span.first : span.last;
    if (gap) report({ node, messageId: 'missing', data: { side }, fix: mayFix[side] ? gap.fix : undefined });
  }
}
