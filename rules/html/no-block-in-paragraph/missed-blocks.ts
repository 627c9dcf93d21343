import { itemsIn, type Document, type HtmlElement, type HtmlTag } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { type Check } from '../../shared/page.js';
import { isInTightList } from '../../shared/tight-list.js';
import { modeOf, startsBlock } from '../../shared/content-mode.js';
import { contentOf, linesIn, tagAndEngines } from '../../shared/elements.js';
import { findMarks } from '../shared/marks.js';
import { isLiteral, stretchesOf } from '../shared/stretches.js';
import { isOnMargin } from '../../shared/tags-on-lines.js';
import { separateTags } from './own-lines.js';

/** Python-Markdown knows no HTML block in a list, a quote or an admonition. */
export function checkInContainer(element: HtmlElement, page: Check<'inContainer' | 'separate'>): void {
  const { document, targets, report } = page;
  const { name, parent, open } = element;
  const engines = targets.filter(
    (target) =>
      !target.htmlInContainers &&
      target.keepsRaw(name) &&
      modeOf(parent, target, page) === 'block' &&
      !startsBlock(element, target, page),
  );
  const isInner = parent && document.lineAt(parent.range[0]).container === document.lineAt(open.range[0]).container;
  if (engines.length === 0 || isInner || !touchesText(element, document) || !meansBlocks(element, document)) return;
  const offer = fixOrSuggest(false, 'separate', separateTags(element, document));
  report({ node: open, messageId: 'inContainer', data: tagAndEngines(open, engines), ...offer });
}

/** Whether a tag of the element shares a paragraph with anything else, for an engine that sees no HTML block there. */
function touchesText({ open, close }: HtmlElement, document: Document): boolean {
  const isApart = (tag: HtmlTag): boolean => {
    const [line, { next }] = [document.lineAt(tag.range[0]), document.lineAt(tag.range[1])];
    const hasRoomAbove = line.continued !== line.container || !line.previous?.block;
    return document.standsAlone(tag) && hasRoomAbove && (!next?.block || next.continued !== line.container);
  };
  if (isApart(open) && (!close || isApart(close))) return false;
  return !isInTightList(document.lineAt(open.range[0]), document);
}

/** One run of plain HTML survives a `<p>` around it. Paragraphs and other Markdown blocks in it do not. */
function meansBlocks(element: HtmlElement, document: Document): boolean {
  const holdsBlockMarks = (holder: HtmlElement): boolean =>
    stretchesOf(holder, document).some(
      (stretch) =>
        findMarks(stretch, holder, document).some(({ isBlock }) => isBlock) ||
        (stretch.next && holdsBlockMarks(stretch.next)),
    );
  if (isLiteral(element)) return false;
  return linesIn(element.range, document).some(({ blank }) => blank) || holdsBlockMarks(element);
}

/** Markdown.pl ends an element at the first closing tag of its name on the margin. */
export function checkEarlyEnd(element: HtmlElement, page: Check<'endsEarly'>): void {
  const { document, targets, report } = page;
  const engines = targets.filter((target) => target.matchesTagsByMargin && startsBlock(element, target, page));
  if (engines.length === 0 || element.position.start.column !== 1) return;
  const inner = itemsIn(document.htmlTags, contentOf(element)).find(
    (tag) => tag.closing && tag.name === element.name && isOnMargin(tag, document),
  );
  if (inner) report({ node: inner, messageId: 'endsEarly', data: tagAndEngines(element.open, engines) });
}
