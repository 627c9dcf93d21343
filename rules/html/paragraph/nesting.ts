import { itemsIn, type Document, type HtmlElement, type HtmlTag, type Target } from '../../../src/rule-api.js';
import { isInTightList } from '../../shared/tight-list.js';
import { TEXT_LEVEL_NAMES, contentOf, linesIn, namesIn, standsAlone } from '../content/elements.js';
import { findMarks } from '../content/marks.js';
import { endsAtBlankLine, type Reader } from '../content/reader.js';
import { isLiteral, stretchesOf } from '../content/stretches.js';

/** A browser ends an open `<p>` at these opening tags. */
export const ENDS_PARAGRAPH = namesIn(`
  address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4
  h5 h6 header hgroup hr li main menu nav ol p pre section summary table ul`);

/** Whether the engine makes paragraphs or other blocks between the tags of a `p` or of an inline element. */
export function holdsParagraphs(element: HtmlElement, target: Target, reader: Reader, document: Document): boolean {
  const { name, open, parent, position } = element;
  if (position.start.line === position.end.line) return false;
  // In <b><i>, the outer element has the fault.
  if (parent && (parent.name === 'p' || TEXT_LEVEL_NAMES.has(parent.name))) return false;
  const lines = linesIn(contentOf(element), document);
  const [first] = lines;
  if (!lines.some((line) => line.blank && !line.block) && !(open.inline && lines.at(-1)?.block !== first?.block))
    return false;
  if (!endsAtBlankLine(target)) return reader.modeOf(element, target) === 'block' && lines.some((line) => line.blank);
  // A link may hold blocks, but not start inside one.
  if (open.inline) return true;
  return name !== 'a' && lines.some(({ block, kind }) => block && kind !== 'html' && kind !== 'indentedCode');
}

/** Whether a tag of the element shares a paragraph with anything else, for an engine that sees no HTML block there. */
export function touchesText({ open, close }: HtmlElement, document: Document): boolean {
  const isApart = (tag: HtmlTag): boolean => {
    const [line, { next }] = [document.lineAt(tag.range[0]), document.lineAt(tag.range[1])];
    const hasRoomAbove = line.continued !== line.container || !line.previous?.block;
    return standsAlone(tag, document) && hasRoomAbove && (!next?.block || next.continued !== line.container);
  };
  if (isApart(open) && (!close || isApart(close))) return false;
  return !isInTightList(document.lineAt(open.range[0]), document);
}

/** One run of plain HTML survives a `<p>` around it. Paragraphs and other Markdown blocks in it do not. */
export function meansBlocks(element: HtmlElement, document: Document): boolean {
  const holdsBlockMarks = (holder: HtmlElement): boolean =>
    stretchesOf(holder, document).some(
      (stretch) =>
        findMarks(stretch, holder, document).some(({ isBlock }) => isBlock) ||
        (stretch.next && holdsBlockMarks(stretch.next)),
    );
  if (isLiteral(element)) return false;
  return linesIn(element.range, document).some(({ blank }) => blank) || holdsBlockMarks(element);
}

/** The closing tag of an inner element of the same name that stands on the margin. */
export function closesEarly(element: HtmlElement, document: Document): HtmlTag | undefined {
  if (element.position.start.column !== 1) return undefined;
  return itemsIn(document.htmlTags, contentOf(element)).find(
    (tag) => tag.closing && tag.name === element.name && tag.position.start.column === 1 && standsAlone(tag, document),
  );
}
