import type { Range } from '../position.js';
import { lastJoinedLine, linesOf, startsVisibly, type Block, type Line } from '../scan/line.js';
import { titleOfColonFence } from '../scan/patterns.js';

/** The text of a paragraph, a heading or a cell: one range for each line, without the containers' prefixes. */
export type InlineRun = readonly Range[];

const ATX_OPENING = /^#+[ \t]*/;
const ATX_CLOSING = /(?:(?:^|[ \t])#+)?$/;
/** Link definitions and task marks are told apart from text only by the block parser. */
const NEEDS_BLOCK_PARSE = /\[(?:[\sxX]+\]|(?:\\[^]|[^[\]\\])*\]:)/y;

/** The runs of inline text in a block, or for a table in one row. Undefined when only a parse of the blocks can tell. */
export function inlineRunsOf(block: Block, line: Line, masked: string): InlineRun[] | undefined {
  if (block.kind === 'table')
    return isDelimiterRow(block, line, masked) ? [] : cellsOf(line, masked).map((cell) => [cell]);
  if (block.kind === 'colonFence') return titleOf(block, masked);
  if (block.kind !== 'paragraph' && block.kind !== 'heading') return [];
  NEEDS_BLOCK_PARSE.lastIndex = block.first.textStart;
  if (NEEDS_BLOCK_PARSE.test(masked)) return undefined;

  const lines = linesOf(block).filter((each) => startsVisibly(each, masked));
  if (block.kind === 'heading' && lines.length === 1) return atxText(block, masked);
  const underline = block.kind === 'heading' ? lines.pop() : undefined;
  const end = underline?.previous?.end ?? block.last.end;
  return [lines.map((each, at) => [at === 0 ? each.textStart : each.contentStart, lines[at + 1]?.start ?? end])];
}

function isDelimiterRow(table: Block, line: Line, masked: string): boolean {
  return lastJoinedLine(table.first, masked).next === line;
}

function atxText({ first, last }: Block, masked: string): InlineRun[] {
  const start = first.textStart + (ATX_OPENING.exec(masked.slice(first.textStart, last.end))?.[0].length ?? 0);
  const [, end] = trim(masked, [start, last.end]);
  const text = trim(masked, [start, start + masked.slice(start, end).search(ATX_CLOSING)]);
  return text[0] < text[1] ? [[text]] : [];
}

function titleOf({ first: { textStart }, last }: Block, masked: string): InlineRun[] {
  const title = titleOfColonFence(masked.slice(textStart, last.end));
  return title ? [[[textStart + title[0], textStart + title[1]]]] : [];
}

function cellsOf(row: Line, masked: string): Range[] {
  const { end } = lastJoinedLine(row, masked);
  const cells: Range[] = [];
  let start = row.textStart;
  for (let at = start; at <= end; at++) {
    if (masked[at] === '\\' && (masked[at + 1] === '\\' || masked[at + 1] === '|')) {
      at++;
    } else if (at === end || masked[at] === '|') {
      cells.push(trim(masked, [start, at]));
      start = at + 1;
    }
  }
  return cells.filter(([from, to]) => from < to);
}

function trim(masked: string, range: Range): Range {
  let [start, end] = range;
  while (start < end && (masked[start] === ' ' || masked[start] === '\t')) start++;
  while (start < end && (masked[end - 1] === ' ' || masked[end - 1] === '\t')) end--;
  return [start, end];
}
