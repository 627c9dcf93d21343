import type { Document, FixFunction, HtmlElement, Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { endsAtBlankLine, type Check, type Page } from '../../shared/page.js';
import { modeOf } from '../shared/content-mode.js';
import { ENDS_PARAGRAPH, contentOf, holdsOnlyText, linesIn, tagAndEngines } from '../shared/elements.js';

/** A `p` or an inline element that holds blocks. */
export function checkContent(element: HtmlElement, page: Check<'inP' | 'paragraphs' | 'useDiv'>): void {
  const { document, targets, report } = page;
  const { name, open, children } = element;
  const offer = fixOrSuggest(false, 'useDiv', renameToDiv(element, document));
  const block = name === 'p' && children.find((child) => ENDS_PARAGRAPH.has(child.name) && child.end !== 'unclosed');
  if (block) return report({ node: block.open, messageId: 'inP', data: tagAndEngines(block.open, targets), ...offer });
  const engines = targets.filter((target) => holdsParagraphs(element, target, page));
  if (engines.length > 0) report({ node: open, messageId: 'paragraphs', data: tagAndEngines(open, engines), ...offer });
}

/** Whether the engine makes paragraphs or other blocks between the tags of a `p` or of an inline element. */
function holdsParagraphs(element: HtmlElement, target: Target, page: Page): boolean {
  const { name, open, parent, position } = element;
  if (position.start.line === position.end.line) return false;
  // In <b><i>, the outer element has the fault.
  if (parent && (parent.name === 'p' || holdsOnlyText(parent.name))) return false;
  const lines = linesIn(contentOf(element), page.document);
  const [first] = lines;
  if (!lines.some((line) => line.blank && !line.block) && !(open.inline && lines.at(-1)?.block !== first?.block))
    return false;
  if (!endsAtBlankLine(target)) return modeOf(element, target, page) === 'block' && lines.some((line) => line.blank);
  // A link may hold blocks, but not start inside one.
  if (open.inline) return true;
  return (
    (name === 'p' || holdsOnlyText(name)) &&
    lines.some(({ block, kind }) => block && kind !== 'html' && kind !== 'indentedCode')
  );
}

function renameToDiv(element: HtmlElement, document: Document): FixFunction | undefined {
  const { name, open, close } = element;
  if (!close || (name !== 'p' && name !== 'span') || document.lineAt(open.range[0]).textStart !== open.range[0])
    return undefined;
  return (fixer) => [open, close].map(({ nameRange }) => fixer.replaceTextRange(nameRange, 'div'));
}
