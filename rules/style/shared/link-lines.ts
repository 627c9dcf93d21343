import { itemsIn, type Block, type Document, type Line, type Token } from '../../../src/rule-api.js';
import { maskedContent } from './lines.js';
import { view } from './view.js';

const LINK_TYPES = new Set(['link', 'image', 'autolink', 'literalAutolink']);
/** Every kind of link has one of these. */
const LINK_SIGN = /[\]@]|:\/\/|www\.|<\w+:/i;
/** An inline link that needs no parse to be sure of: nothing in it, or before it, could start code, math or a tag. */
const PLAIN_LINK = /^[^`<$\\[]*\[[^`<$\\[\]|]*\]\([^\s`<$\\()|]*\)/;
/** A word that can be no part of an address, at the start of a line. */
const PLAIN_WORD = /^(?!www\.)[\p{L}\p{N}]+[,.:]?\s/iu;

export function isDefinition(document: Document, line: Line): boolean {
  const { kind, block } = line;
  if (kind !== 'paragraph' || !block?.first.content.startsWith('[') || !blocksWithColon(document).has(block))
    return false;
  return itemsIn(document.inlineTokensOf(line), line.range).some(({ type }) => type === 'definition');
}

const blocksWithColon = view((document) => blocksMatching(document, /\]:/g));
const blocksWithLinkSign = view((document) => blocksMatching(document, new RegExp(LINK_SIGN, 'gi')));

function blocksMatching(document: Document, pattern: RegExp): Set<Block | undefined> {
  return new Set(Array.from(document.masked.matchAll(pattern), ({ index }) => document.lineAt(index).block));
}

/** Whether a line has a link or an image and, in a paragraph, no plain text beside it. */
export function isOnlyLinks(document: Document, line: Line): boolean {
  const { kind, block } = line;
  if ((kind !== 'paragraph' && kind !== 'heading' && kind !== 'table') || !blocksWithLinkSign(document).has(block))
    return false;
  const content = maskedContent(document, line);
  if (kind === 'table' && !LINK_SIGN.test(content)) return false;
  if (kind === 'table' && PLAIN_LINK.test(content)) return true;
  if (kind === 'paragraph' && block?.first === line && PLAIN_WORD.test(content)) return false;
  const tokens = itemsIn(document.inlineTokensOf(line), line.range);
  return holdsLink(tokens, line) && (kind !== 'paragraph' || !tokens.some(({ type }) => type === 'data'));
}

function holdsLink(tokens: readonly Token[], line: Line): boolean {
  return tokens.some(({ type, children }) => LINK_TYPES.has(type) || holdsLink(itemsIn(children, line.range), line));
}
