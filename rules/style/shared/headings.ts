import { linesOf, type Block, type Document, type Line, type Range } from '../../../src/rule-api.js';
import { maskedContent } from '../../shared/lines.js';
import { spaceAfter, spaceBefore } from './lines.js';
import { perPage } from '../../shared/per-page.js';

export interface Heading {
  readonly block: Block;
  readonly level: number;
  readonly style: 'atx' | 'atx_closed' | 'setext';
  /** Its first line, from the first character on. */
  readonly range: Range;
  /** The words, without hashes, underline or the white space around them. */
  readonly textRange: Range;
}

export const headingsOf = perPage((document): Heading[] =>
  document.blocks
    .filter(({ kind }) => kind === 'heading')
    .map((block) =>
      /^#{1,6}(?:[ \t]|$)/.test(maskedContent(document, block.first))
        ? readHashes(document, block)
        : readUnderlined(document, block),
    ),
);

function readHashes({ text, masked }: Document, block: Block): Heading {
  const { textStart, end } = block.first;
  let level = 0;
  while (masked[textStart + level] === '#') level++;
  const start = spaceAfter(text, textStart + level)[1];
  const lineEnd = Math.max(start, spaceBefore(text, block.last.end)[0]);
  let hashes = lineEnd;
  while (hashes > start && masked[hashes - 1] === '#') hashes--;
  const beforeHashes = spaceBefore(text, hashes)[0];
  const isClosed = hashes < lineEnd && beforeHashes < hashes;
  const textRange: Range = [start, isClosed ? Math.max(start, beforeHashes) : lineEnd];
  return { block, level, style: isClosed ? 'atx_closed' : 'atx', range: [textStart, end], textRange };
}

function readUnderlined(document: Document, block: Block): Heading {
  const { first, last } = block;
  const definition = first.content.startsWith('[')
    ? document.inlineTokensOf(first).findLast(({ type }) => type === 'definition')
    : undefined;
  const top = (definition && document.lineAt(definition.range[1]).next) ?? first;
  return {
    block,
    level: last.content.startsWith('=') ? 1 : 2,
    style: 'setext',
    range: [first.textStart, first.end],
    textRange: [top.textStart, spaceBefore(document.text, (last.previous as Line).end)[0]],
  };
}

const NAMING_COMMENT = /(?:\{\s*\/\*|<!--)\s*#(\S+?)\s*(?:\*\/\s*\}|-->)$/;

/** The ID that a comment at the end of a heading gives it in MDX. */
export function idInComment(document: Document, { textRange }: Heading): string | undefined {
  return document.dialect.mdx && NAMING_COMMENT.exec(document.getText(textRange).slice(-300))?.[1];
}

/** The heading's source on one line, without HTML tags and comments. */
export function wordsOf(document: Document, { block, textRange: [start, end] }: Heading): string {
  const tags = document.masked.slice(start, end).includes('<')
    ? document.inlineTokensOf(block.first).filter(({ type }) => type === 'htmlText')
    : [];
  const gaps = tags.map(({ range }) => range);
  for (const line of linesOf(block)) gaps.push([line.start, line.textStart]);
  gaps.sort((a, b) => a[0] - b[0]);
  let words = '';
  let done = start;
  for (const [from, to] of gaps) {
    words += document.text.slice(done, Math.min(from, end));
    done = Math.max(done, to);
  }
  return (words + document.text.slice(done, end)).replace(/\r\n?|\n/g, ' ');
}
