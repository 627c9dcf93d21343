import type { Document, FixFunction, HtmlElement, Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { endsAtBlankLine, type Check, type Page } from '../../shared/page.js';
import { isInTightList } from '../../shared/tight-list.js';
import { modeOf } from '../../shared/content-mode.js';
import { ENDS_PARAGRAPH, attributeOf, contentOf, holdsOnlyText } from '../../shared/elements.js';
import { linesIn, namesIn, tagAndEngines } from '../../shared/elements.js';

/** A browser carries these on into the next paragraph when one ends inside them. */
const REOPENED_NAMES = namesIn('a b big code em font i s small strike strong tt u');

/** Reports a `p` that holds a block element. Tells whether it did. */
export function checkBlockInP(element: HtmlElement, { document, targets, report }: Check<'inP' | 'useDiv'>): boolean {
  const block = element.children.find(
    ({ name, end, open }) => ENDS_PARAGRAPH.has(name) && end !== 'unclosed' && !open.component,
  );
  if (!block) return false;
  const isLast = document.getText([block.range[1], contentOf(element)[1]]).trim() === '';
  const losesNothing = element.open.attributes.every(
    ({ name, value }) => isLast && attributeOf(block, name)?.value === value,
  );
  const offer = fixOrSuggest(false, 'useDiv', renameToDiv(element, document));
  const data = tagAndEngines(block.open, targets);
  report({ node: block.open, messageId: 'inP', data, portability: losesNothing, ...offer });
  return true;
}

/** A `p` or an inline element in which the engine makes paragraphs. */
export function checkContent(element: HtmlElement, page: Check<'paragraphs' | 'useDiv'>): void {
  const { document, targets, report } = page;
  const { open } = element;
  const engines = targets.filter((target) => holdsParagraphs(element, target, page));
  if (engines.length === 0 || isSpacer(element, document)) return;
  const offer = fixOrSuggest(false, 'useDiv', renameToDiv(element, document));
  const portability = !engines.some((target) => endsEarly(element, target));
  report({ node: open, messageId: 'paragraphs', data: tagAndEngines(open, engines), portability, ...offer });
}

/** A bare `<p>` around the Markdown in `<details>` is an idiom, which makes room below the summary. */
function isSpacer({ name, open, parent }: HtmlElement, document: Document): boolean {
  return name === 'p' && open.attributes.length === 0 && parent?.name === 'details' && document.endsLine(open);
}

/** Whether the reader can tell that the element ends at the first paragraph. */
function endsEarly({ name, open }: HtmlElement, target: Target): boolean {
  if (target.rebuildsHtml) return true;
  if (name === 'p' || name === 'span') return open.attributes.length > 0 && (name === 'p' || open.inline);
  return open.inline && !REOPENED_NAMES.has(name);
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
  if (open.inline) return !first || !isInTightList(first, page.document);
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
