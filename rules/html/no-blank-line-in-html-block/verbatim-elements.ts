import type { Document, FixFunction, HtmlElement, Line, Target } from '../../../src/rule-api.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { modeOf } from '../../shared/content-mode.js';
import { contentOf, isBlockElement, linesIn, tagAndEngines } from '../../shared/elements.js';
import { closeGaps, gapsIn, spanOf, type Gap } from '../shared/gaps.js';
import { Layout } from '../shared/layout.js';

/** `pre`, `script`, `style`, `textarea` and `svg`, where no Markdown belongs. */
export function checkVerbatim(element: HtmlElement, page: Check<'remove' | 'ownBlock' | 'stuck' | 'template'>): void {
  const { document, targets, report } = page;
  const { name, open } = element;
  const gaps = gapsIn(contentOf(element), document).filter(
    ({ first }) => name !== 'svg' || document.elementAt(first.start)?.name !== 'foreignobject',
  );
  const isContent = name === 'pre' || name === 'textarea';
  const breaks = ({ first, last }: Gap, target: Target): boolean => {
    if (!endsAtBlankLine(target)) return modeOf(element, target, page) === 'block';
    if (first.block?.htmlKind === 'raw') return false;
    return isContent || open.inline || letsMarkdownIn(last.next as Line, element);
  };
  const gap = gaps.find((each) => targets.some((target) => breaks(each, target)));
  if (!gap) return;
  const affected = targets.filter((target) => gaps.some((each) => breaks(each, target)));
  // A blank line in a template literal is part of a string.
  const keepsLines = isContent || (name === 'script' && document.getText(element).includes('`'));
  const ownBlock = keepsLines && affected.some(endsAtBlankLine) ? startOwnBlock(element, document) : undefined;
  const fix = keepsLines ? ownBlock : closeGaps(gaps, document);
  const messageId = keepsLines ? (fix ? 'ownBlock' : 'stuck') : fix ? 'remove' : 'template';
  // Where the engine drops the element, it fares no better without the blank line.
  const portability = affected.every((target) => target.filteredTags.has(name));
  report({ range: spanOf(gap), messageId, data: tagAndEngines(open, affected), portability, fix });
}

/** After a blank line, one more HTML block does no harm, as long as it lasts to the next blank line. */
function letsMarkdownIn({ block, indent }: Line, element: HtmlElement): boolean {
  if (block?.kind !== 'html' || indent >= 4) return true;
  const { next } = block.last;
  return next !== undefined && next.start < element.range[1] && !next.blank && letsMarkdownIn(next, element);
}

/**
 * Lets a `pre` or a `script` start an HTML block of its own, which ends at its closing tag and not at a blank line.
 * Undefined when it does so already, or cannot.
 */
function startOwnBlock(element: HtmlElement, document: Document): FixFunction | undefined {
  const { range, parent } = element;
  const line = document.lineAt(range[0]);
  const layout = new Layout(range[0], document);
  const isInText = line.kind === 'heading' || line.kind === 'table' || (parent?.open.inline && !isBlockElement(parent));
  const leavesContainer = linesIn(range, document).some((each) => !layout.margin.holds(each) && !each.blank);
  if (isInText || leavesContainer || line.block?.htmlKind === 'raw') return undefined;

  layout.startLine(range[0]).separate(range[0]);
  // The line below starts a block too, where an indent would be code.
  const below = document.lineAt(range[1]).next;
  if (below && !below.blank && below.start < (parent?.range[1] ?? 0))
    layout.startLine(layout.margin.textStartOf(below));
  // Until then, other rules take the content for Markdown.
  return () => layout.edits().map((edit) => ({ ...edit, holdsUntil: range[1] }));
}
