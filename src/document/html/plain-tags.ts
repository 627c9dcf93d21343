import type { Range } from '../position.js';

const ATTRIBUTE = String.raw` +[a-z_][\w.:-]*(?:="[^"\r\n|]*"|='[^'\r\n|]*')?`;
const ADDRESS = String.raw`\([^\s()<\x60\\$|"']*\)`;

/** The pieces of inline text that every reading agrees on. None holds a pipe, which may end a cell inside it. */
const PIECE = new RegExp(
  [
    String.raw`[^<\x60$\\!\]^]+|!(?!\[)|\](?![([:])`,
    String.raw`\x60[^\x60\r\n|]+\x60(?!\x60)`,
    String.raw`(?:!\[[^<\x60$\\[\]]*)?\]${ADDRESS}`,
    String.raw`(<[a-z][a-z\d-]*(?:${ATTRIBUTE}){0,20} *\/?>|<\/[a-z][a-z\d-]*>)`,
  ].join('|'),
  'iy',
);
/** A bare address takes a backtick that touches it. */
const ADDRESS_WITH_BACKTICK = /(?:\/\/|www\.)[^\s`<]{0,2000}`/i;

/**
 * The tags in a paragraph, heading or row that holds only text, simple tags, links and code spans, as most do.
 * Undefined when it takes the parser to tell.
 */
export function plainTagsIn(masked: string, [start, end]: Range): Range[] | undefined {
  const text = masked.slice(start, end);
  if (text.includes('`') && ADDRESS_WITH_BACKTICK.test(text)) return undefined;
  const tags: Range[] = [];
  PIECE.lastIndex = 0;
  while (PIECE.lastIndex < text.length) {
    const piece = PIECE.exec(text);
    if (!piece) return undefined;
    if (piece[1] !== undefined) tags.push([start + piece.index, start + PIECE.lastIndex]);
  }
  return tags;
}
