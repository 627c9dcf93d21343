import type { Document, FixFunction, HtmlElement } from '../../../src/rule-api.js';
import { isBlockElement, linesIn } from '../content/elements.js';
import { Layout } from '../content/layout.js';

/**
 * Lets a `pre` or a `script` start an HTML block of its own, which ends at its closing tag and not at a blank line.
 * Undefined when it does so already, or cannot.
 */
export function startOwnBlock(element: HtmlElement, document: Document): FixFunction | undefined {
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
  // With this range, fixes that take the content for Markdown wait for the next pass.
  return (fixer) => [...layout.edits(), fixer.insertTextAfter(element, '')];
}
