import { itemsIn, type Block, type Document, type Line, type Token } from '../../../src/rule-api.js';
import { maskedContent } from './lines.js';
import { view } from './view.js';

/** An inline link that needs no parse to be sure of: nothing in it, or before it, could start code, math or a tag. */
const PLAIN_LINK = /^[^`<$\\[]*\[[^`<$\\[\]|]*\]\([^\s`<$\\()|]*\)/;
/** A word that can be no part of an address, at the start of a line. */
const PLAIN_WORD = /^(?!www\.)[\p{L}\p{N}]+[,.:]?\s/iu;

export function isDefinition(document: Document, line: Line): boolean {
  if (line.kind !== 'paragraph' || !line.block || !startsWithDefinition(document, line.block)) return false;
  return itemsIn(document.inlineTokensOf(line), line.range).some(({ type }) => type === 'definition');
}

function startsWithDefinition(document: Document, block: Block): boolean {
  return document.masked[block.first.textStart] === '[' && marksOf(document).get(block) === 'colon';
}

/** For each block with a closing bracket, whether one is followed by a colon. */
const marksOf = view((document) => {
  const marks = new Map<Block | undefined, 'bracket' | 'colon'>();
  for (const { index, 0: mark } of document.masked.matchAll(/\]:?/g)) {
    const { block } = document.lineAt(index);
    if (marks.get(block) !== 'colon') marks.set(block, mark === ']' ? 'bracket' : 'colon');
  }
  return marks;
});

/** Whether a line has a link or an image and, in a paragraph, no plain text beside it. */
export function isOnlyLinks(document: Document, line: Line): boolean {
  const { kind, block } = line;
  if ((kind !== 'paragraph' && kind !== 'heading' && kind !== 'table') || !marksOf(document).has(block)) return false;
  const content = maskedContent(document, line);
  if (kind === 'table' && !content.includes(']')) return false;
  if (kind === 'table' && PLAIN_LINK.test(content)) return true;
  if (kind === 'paragraph' && block?.first === line && PLAIN_WORD.test(content)) return false;
  const tokens = itemsIn(document.inlineTokensOf(line), line.range);
  return holdsLink(tokens, line) && (kind !== 'paragraph' || !tokens.some(({ type }) => type === 'data'));
}

function holdsLink(tokens: readonly Token[], line: Line): boolean {
  return tokens.some(
    ({ type, children }) => type === 'link' || type === 'image' || holdsLink(itemsIn(children, line.range), line),
  );
}
