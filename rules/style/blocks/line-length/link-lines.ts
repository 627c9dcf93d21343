import { itemsIn, type Block, type Document, type Line, type Token } from '../../../../src/rule-api.js';
import { definitionsOf } from '../../../shared/definitions.js';
import { maskedContent } from '../../../shared/lines.js';
import { perPage } from '../../../shared/per-page.js';

const LINK_TYPES = new Set(['link', 'image', 'autolink', 'literalAutolink']);
/** Every kind of link has one of these. */
const LINK_SIGN = /[\]@]|:\/\/|www\.|<\w+:/i;
/** An inline link that needs no parse to be sure of: nothing in it, or before it, could start code, math or a tag. */
const PLAIN_LINK = /^[^`<$\\[]*\[[^`<$\\[\]|]*\]\([^\s`<$\\()|]*\)/;
/** A run of text with no markup, or markup that is sure to end where this ends: code, a link, plain emphasis. */
const SETTLED =
  /([^`[<$\\*_~]+|(?<=[a-z\d])_(?=[a-z\d]))|`[^`]+`(?!`)|\[(?:[^[\]`<$\\]|`[^[\]`]+`(?!`)){0,999}\](?:\([^\s()`<\\]*\)|(?!\())|(\*\*?)\w[^`[<$\\*_~]*\b\2(?!\*)/iy;

export function isDefinition(document: Document, line: Line): boolean {
  return (
    line.kind === 'paragraph' && itemsIn(definitionsOf(document), line.range).some(({ isFootnote }) => !isFootnote)
  );
}

const blocksWithLinkSign = perPage(
  (document) =>
    new Set(
      Array.from(document.masked.matchAll(new RegExp(LINK_SIGN, 'gi')), ({ index }) => document.lineAt(index).block),
    ),
);

/** Whether a line has a link or an image and, in a paragraph, no plain text beside it. */
export function isOnlyLinks(document: Document, line: Line): boolean {
  const { kind, block } = line;
  if ((kind !== 'paragraph' && kind !== 'heading' && kind !== 'table') || !blocksWithLinkSign(document).has(block))
    return false;
  const content = maskedContent(document, line);
  if (kind === 'table' && !LINK_SIGN.test(content)) return false;
  if (kind === 'table' && PLAIN_LINK.test(content)) return true;
  if (kind === 'paragraph' && block && linesWithText(document, block).has(line)) return false;
  const tokens = itemsIn(document.inlineTokensOf(line), line.range);
  return holdsLink(tokens, line) && (kind !== 'paragraph' || !tokens.some(({ type }) => type === 'data'));
}

const textLinesByBlock = (): Map<Block, Set<Line>> => new Map();

/** The lines of a paragraph that are known without a parse to have a space outside all markup. */
function linesWithText(document: Document, block: Block): Set<Line> {
  let found = document.memo(textLinesByBlock).get(block);
  if (found) return found;
  document.memo(textLinesByBlock).set(block, (found = new Set()));
  const start = block.first.textStart;
  const source = document.masked.slice(start, block.last.end);
  let line = block.first;
  SETTLED.lastIndex = 0;
  for (let match = SETTLED.exec(source); match; match = SETTLED.exec(source)) {
    const end = match.index + (match[1]?.length ?? 0);
    for (let at = match.index; at < end; at++) {
      if (source[at] !== ' ' || !/\S/.test(source.charAt(at + 1))) continue;
      while (line.next && line.end < start + at) line = line.next;
      // The space after a task's `[x]` is not text.
      if (start + at <= line.textStart + '[x]'.length) continue;
      found.add(line);
      at = line.end - start;
    }
  }
  return found;
}

function holdsLink(tokens: readonly Token[], line: Line): boolean {
  return tokens.some(({ type, children }) => LINK_TYPES.has(type) || holdsLink(itemsIn(children, line.range), line));
}
