import { linesOf, type Block, type Document, type Line, type Range } from '../../../src/rule-api.js';
import { colonBlocksOf } from './colon-blocks.js';
import { spaceBefore } from './lines.js';
import { perPage } from '../../shared/per-page.js';

export interface Row {
  readonly line: Line;
  /** Without the white space around it. */
  readonly range: Range;
  /** The offsets of the pipes that bound its cells. */
  readonly pipes: readonly number[];
  readonly hasLeadingPipe: boolean;
  readonly hasTrailingPipe: boolean;
  readonly cellCount: number;
}

export interface Table {
  readonly first: Line;
  readonly last: Line;
  /** The header row, the delimiter row and the body, without the lines that a template or another syntax owns. */
  readonly rows: readonly Row[];
}

export const tablesOf = perPage((document): Table[] =>
  document.blocks.filter(({ kind }) => kind === 'table').map((block) => readTable(document, block)),
);

function readTable(document: Document, block: Block): Table {
  const all = linesOf(block);
  const fence = all.findIndex((line, index) => index > 1 && colonBlocksOf(document).get(line) === 'fence');
  const lines = (fence < 0 ? all : all.slice(0, fence)).filter((line, index) => index < 2 || !line.isAttributeList);
  const rows = lines
    .map((line) => readRow(document, line))
    .filter((row, index) => index < 2 || !isTemplated(document, row));
  return { first: block.first, last: lines.at(-1) ?? block.last, rows };
}

function readRow({ text, masked }: Document, line: Line): Row {
  const range: Range = [line.textStart, spaceBefore(text, line.end)[0]];
  const pipes: number[] = [];
  for (let at = range[0]; at < range[1]; at++) {
    if (masked[at] === '|') pipes.push(at);
    else if (masked[at] === '\\') at++;
  }
  const hasLeadingPipe = pipes[0] === range[0];
  const hasTrailingPipe = pipes.at(-1) === range[1] - 1;
  const cellCount = Math.max(1, pipes.length + 1 - Number(hasLeadingPipe) - Number(hasTrailingPipe));
  return { line, range, pipes, hasLeadingPipe, hasTrailingPipe, cellCount };
}

/** Nobody can tell from the source which cells such a row will have. */
function isTemplated(document: Document, { line, range, pipes }: Row): boolean {
  if (line.kind === 'template') return true;
  if (!document.isMasked(line)) return false;
  const goesOn = document.isMasked([line.end, line.end]);
  return pipes.length === 0 || goesOn || /^\{%|%\}$/.test(document.getText(range));
}
