import { linesOf, type Block, type Document, type Line } from '../../../src/rule-api.js';
import { colonFencesOf } from './colon-blocks.js';
import { isTemplated, readRow, type Row } from '../../shared/table-rows.js';
import { perPage } from '../../shared/per-page.js';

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
  const fence = all.findIndex((line, index) => index > 1 && colonFencesOf(document).has(line));
  const lines = (fence < 0 ? all : all.slice(0, fence)).filter((line, index) => index < 2 || !line.isAttributeList);
  const rows = lines
    .map((line) => readRow(document, line))
    .filter((row, index) => index < 2 || !isTemplated(document, row));
  return { first: block.first, last: lines.at(-1) ?? block.last, rows };
}
