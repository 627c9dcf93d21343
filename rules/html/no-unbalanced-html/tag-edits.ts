import { previousWithText } from '../../../src/rule-api.js';
import type { Document, FixFunction, HtmlElement, HtmlTag, Range } from '../../../src/rule-api.js';
import { skipSpacesBack } from '../../shared/spaces.js';
import { contentOf } from '../../shared/elements.js';
import type { Imbalance } from './imbalances.js';

type EditId = 'close' | 'remove' | 'move' | 'removeSlash' | 'writeClose' | 'writeOpen';

/** What the author most likely meant. */
export function likeliestEdit(
  { kind, tag, element }: Imbalance,
  document: Document,
): { messageId: EditId; fix: FixFunction } {
  const write =
    (text: string): FixFunction =>
    (fixer) =>
      fixer.replaceText(tag, text);
  switch (kind) {
    case 'unclosed':
    case 'implied':
      return { messageId: 'close', fix: closeElement(element, document) };
    case 'crossed':
      return { messageId: 'move', fix: moveClosingTag(tag, element, document) };
    case 'crossesBlock':
      return { messageId: 'move', fix: closeBeforeBlock(tag, element, document) };
    case 'slashLast':
    case 'slashMissing':
      return { messageId: 'writeClose', fix: write(`</${tag.name}>`) };
    case 'selfClosed':
    case 'slashInOpening':
      return { messageId: 'removeSlash', fix: removeSlash(tag, '', document) };
    case 'stray':
    case 'closesVoid':
      return tag.name === 'br'
        ? { messageId: 'writeOpen', fix: write('<br>') }
        : { messageId: 'remove', fix: removeTag(tag, document) };
  }
}

/** Adds the closing tag at the nearest place that makes sense: the end of the parent, of the block, or of the line. */
function closeElement(element: HtmlElement, document: Document): FixFunction {
  return (fixer) => {
    const { name, open, parent, range, end } = element;
    const closing = `</${open.component ? document.getText(open.nameRange) : name}>`;
    if (end === 'implied') return fixer.insertTextAfter(element, closing);
    const line = document.lineAt(range[1]);
    const isAnchor =
      name === 'a' && open.attributes.length > 0 && !open.attributes.some((each) => each.name === 'href');
    if (isAnchor) return fixer.insertTextAfter(open, closing);

    const wraps = document.standsAlone(open);
    const last = (wraps || (open.inline && line.kind === 'paragraph') ? line.block?.last : undefined) ?? line;
    const parentEnd = parent ? contentOf(parent)[1] : Infinity;
    if (wraps && parent?.close && parentEnd <= last.end && document.leadsLine(parent.close)) {
      const { previous } = document.lineAt(parentEnd);
      return previous && fixer.insertTextAfter(previous, previous.ending + line.prefix + closing);
    }
    const cellEnd =
      line.kind === 'table' ? /(?<!\\)\||$/.exec(document.masked.slice(range[1], line.end))?.index : undefined;
    const at = skipSpacesBack(
      document.text,
      Math.min(parentEnd, cellEnd === undefined ? last.end : range[1] + cellEnd),
    );
    const lineBreak = wraps && parentEnd > last.end ? (line.ending || document.lineEnding) + line.prefix : '';
    return fixer.insertTextAfterRange([at, at], lineBreak + closing);
  };
}

/** A tag that has a line to itself takes the line with it. */
function spanToRemove(tag: HtmlTag, document: Document): Range {
  const line = document.lineAt(tag.range[0]);
  const takesLine = document.standsAlone(tag) && line.continued === line.container;
  return takesLine ? [line.start, document.lineAt(tag.range[1]).next?.start ?? document.text.length] : tag.range;
}

function removeTag(tag: HtmlTag, document: Document): FixFunction {
  return (fixer) => fixer.removeRange(spanToRemove(tag, document));
}

/** Moves a closing tag in front of the one that it crosses. */
function moveClosingTag(tag: HtmlTag, { parent }: HtmlElement, document: Document): FixFunction {
  return (fixer) => {
    const outer = parent?.close;
    if (!outer || outer.range[1] > tag.range[0]) return null;
    const [inner, crossed] = [document.getText(tag), document.getText(outer)];
    const areNeighbours = /^[\s>]*$/.test(document.getText([outer.range[1], tag.range[0]]));
    if (areNeighbours) return [fixer.replaceText(outer, inner), fixer.replaceText(tag, crossed)];
    return [fixer.insertTextBefore(outer, inner), fixer.removeRange(spanToRemove(tag, document))];
  };
}

function closeBeforeBlock(tag: HtmlTag, { children }: HtmlElement, document: Document): FixFunction {
  return (fixer) => {
    const block = children.findLast(({ end }) => end === 'implied');
    if (!block) return null;
    const above = document.leadsLine(block) ? previousWithText(document.lineAt(block.range[0])) : undefined;
    const at = above?.end ?? block.range[0];
    return [
      fixer.insertTextAfterRange([at, at], document.getText(tag)),
      fixer.removeRange(spanToRemove(tag, document)),
    ];
  };
}

/** Turns `<a />` into `<a>`, and adds the text after it. */
export function removeSlash({ range: [, end] }: HtmlTag, after: string, document: Document): FixFunction {
  const start = skipSpacesBack(document.text, document.text.lastIndexOf('/', end));
  const keepsIndent = /[\r\n]/.test(document.text[start - 1] ?? '');
  return (fixer) => fixer.replaceTextRange([keepsIndent ? end - 2 : start, end], `>${after}`);
}
