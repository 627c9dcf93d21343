import { itemAt, type Document, type FixFunction, type Line } from '../../../src/rule-api.js';
import { codeBlocksOf } from './code-blocks.js';
import { holdsOnByTouch } from './lazy-items.js';
import type { Page } from '../../shared/page.js';
import { colonFencesOf } from './colon-blocks.js';
import { siteSyntaxOf } from './site-syntax.js';
import { wrappersAt } from './wrappers.js';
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
  const edge = side === 'above' ? topOf(page, span.first) : bottomOf(span.last);
  const step = side === 'above' ? 'previous' : 'next';
  if (side === 'above' && openedOn(edge)[0]?.type === 'definitionDetails') return undefined;
  let found = 0;
  for (let line = edge[step]; found < wanted; line = line[step], found++) {
    const counts = countsFrontMatter && line?.kind === 'frontMatter';
    if (!line || (!counts && isBoundary(page, line, side))) return undefined;
    if (looksBlank(document, line)) continue;
    return { found, fix: widen(page, side === 'above' ? edge : (edge.next as Line), wanted - found) };
  }
  return undefined;
}

/** An attribute list between two blocks belongs to the upper one. */
function topOf(page: Page, first: Line): Line {
  let top = first;
  while (top.previous?.isAttributeList) top = top.previous;
  const { previous } = top;
  return !previous || looksBlank(page.document, previous) || isBoundary(page, previous, 'above') ? top : first;
}

function bottomOf(last: Line): Line {
  let bottom = last;
  while (bottom.next?.isAttributeList) bottom = bottom.next;
  return bottom;
}

/** As at the edge of the page, nothing that needs a blank line is known to stand here. */
function isBoundary(page: Page, line: Line, side: Side): boolean {
  const { document } = page;
  if (line.kind === 'frontMatter' || line.kind === 'slashFence') return true;
  if (line.kind === 'marker' && line.container?.type === 'admonition') return side === 'above';
  if (line.kind === 'colonFence') return colonFencesOf(document).get(line) === (side === 'above' ? 'open' : 'close');
  return isStatement(document, line) || isInclude(document, line) || isOnlySiteSyntax(page, line);
}

/** What it prints may go on with the block beside it, as more rows or items do. */
function isInclude(document: Document, { textStart }: Line): boolean {
  const include = itemAt(document.includes, textStart);
  return include !== undefined && include.form !== 'snippet' && document.endsLine(include);
}

/** The tag of a component, or a comment in braces. */
function isOnlySiteSyntax(page: Page, { kind, textStart }: Line): boolean {
  const syntax = kind === 'snippet' ? undefined : itemAt(siteSyntaxOf(page), textStart);
  return syntax !== undefined && page.document.endsLine(syntax);
}

function widen(page: Page, below: Line, count: number): FixFunction | undefined {
  const { document } = page;
  const above = below.previous as Line;
  const endsEmptyItem = above.kind === 'marker' && above.container === below.continued;
  const joinsCode = codeBlocksOf(document).get(above.block)?.isClosed === false;
  if (endsEmptyItem || joinsCode || holdsOnByTouch(page, below) || isVerbatimHtml(document, below.start))
    return undefined;
  if (wrappersAt(page, above.end).some(({ inline }) => inline)) return undefined;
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
