import type { Range } from '../position.js';

// What can start a line. Each pattern is tested on the line from its first character on.

export const THEMATIC_BREAK = /^([-*_])[ \t]*\1[ \t]*\1(?:\1|[ \t])*$/;
export const ATX_HEADING = /^#{1,6}(?:[ \t]|$)/;
export const SETEXT_UNDERLINE = /^(?:=+|-+)[ \t]*$/;
export const OPENING_FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
export const LIST_MARKER = /^(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/;
export const FOOTNOTE_LABEL = /^\[\^(?:\\[[\]\\]|[^[\] \t\\]|\\(?![[\]\\])){1,1000}\]:/;
export const DEFINITION_MARKER = /^:[ \t]+[^ \t]/;
export const ADMONITION_HEADER =
  /^(?:(?:!!!|\?\?\?\+?) ?[\p{L}\p{N}_-]+(?: +[\p{L}\p{N}_-]+)*(?: +".*")?|(?:\?\?\?\+?|===[+!]{0,2}) +".*")[ \t]*$/u;
export const SLASH_FENCE = /^(\/{3,})[ \t]*(?:([\w-]+)[ \t]*(?:\|(.*))?)?$/;
export const COLON_FENCE = /^:::/;
export const SNIPPET = /^<<</;
/** A whole link definition on one line. */
export const DEFINITION =
  /^\[(?:\\.|[^[\]\\])+\]:[ \t]*(?:<[^<>]*>|(?!<)(?:[^\s()\\]|\\\S|\([^\s()]*\))+)(?:[ \t]+(?:"[^"]*"|'[^']*'|\([^()]*\)))?[ \t]*$/;

const COLON_FENCE_TITLE = /^(:+[ \t]*[^\s[{:]+)(?:(\[)(.+)\](?:\{[^{}]*\})?[ \t]*$|([ \t]+)(\S(?:.*\S)?))/;

/** Where the title stands in `::: tip Title` or `:::tip[Title]`. */
export function titleOfColonFence(line: string): Range | undefined {
  const [, start, bracket, label, space = '', text] = COLON_FENCE_TITLE.exec(line) ?? [];
  if (start === undefined) return undefined;
  const from = start.length + (bracket ?? space).length;
  return [from, from + (label ?? text ?? '').length];
}

const DELIMITER_CELL = /^[ \t]*:?-+:?[ \t]*$/;

/** Whether two lines are the header row and the delimiter row of a table. */
export function startsTable(header: string, delimiter: string): boolean {
  if (!/^[-:| \t]+$/.test(delimiter) || !/[:|]/.test(delimiter)) return false;
  const delimiterCells = cellsOf(delimiter);
  return (
    delimiterCells.length > 0 &&
    delimiterCells.every((cell) => DELIMITER_CELL.test(cell)) &&
    cellsOf(header.replace(/\\[\\|]/g, 'x')).length === delimiterCells.length
  );
}

/** Where the cells of a row start that the header has no column for. */
export function startOfSurplusCells(header: string, row: string): number {
  const hideEscapes = (text: string): string => text.replace(/\\\|/g, 'xx');
  const kept = cellsOf(hideEscapes(row)).slice(0, cellsOf(hideEscapes(header)).length);
  return kept.join('|').length + Number(row.startsWith('|'));
}

function cellsOf(row: string): string[] {
  const cells = row.split('|');
  if (cells[0] === '') cells.shift();
  if (/^[ \t]*$/.test(cells.at(-1) ?? 'none')) cells.pop();
  return cells;
}
