import type { Document, Line } from '../../../src/rule-api.js';
import { perPage } from '../../shared/per-page.js';
import { ODD_SPACES } from './odd-spaces.js';

/** The lines outside code, by what they start with. */
interface MarkedLines {
  /** Their text starts with that mark. A full-width `#` counts too. */
  readonly hash: Line[];
  readonly bracket: Line[];
  readonly dash: Line[];
  /** They start as a list item does, be they one or not. */
  readonly itemLike: Line[];
  /** They are in a paragraph, and start with a marker that lacks its space, or with an odd space. */
  readonly nearItem: Line[];
}

const ITEM_START = /[ \t>]*(?:[-+*]|\d{1,9}[.)])[ \t]/y;
const NEAR_ITEM_START = new RegExp(`[ \\t>]*(?:(?:[-+*]|\\d{1,3}\\.)[^ \\t\\r\\n*\\d-]|[${ODD_SPACES}])`, 'y');

/** Latin, Cyrillic or Chinese, which is enough to sort out most lines. */
const isLetter = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) ||
  (code >= 0x41 && code <= 0x5a) ||
  (code >= 0x410 && code <= 0x44f) ||
  (code >= 0x4e00 && code <= 0x9fff);

/** One pass over the lines serves every check that starts from the start of one. */
export const markedLinesOf = perPage((document): MarkedLines => {
  const { masked } = document;
  const marked: MarkedLines = { hash: [], bracket: [], dash: [], itemLike: [], nearItem: [] };
  document.lines.forEach((line) => {
    if (line.start === line.end || isLetter(masked.charCodeAt(line.start)) || line.isCode) return;
    const first = masked.charAt(line.textStart);
    if (first === '#' || first === '＃') marked.hash.push(line);
    else if (first === '[') marked.bracket.push(line);
    else if (first === '-') marked.dash.push(line);
    if (startsLike(document, line, ITEM_START)) marked.itemLike.push(line);
    else if (line.kind === 'paragraph' && startsLike(document, line, NEAR_ITEM_START)) marked.nearItem.push(line);
  });
  return marked;
});

/** Whether the pattern, which is sticky, matches at the very start of the line. */
export function startsLike({ masked }: Document, line: Line, pattern: RegExp): boolean {
  pattern.lastIndex = line.start;
  return pattern.test(masked);
}
