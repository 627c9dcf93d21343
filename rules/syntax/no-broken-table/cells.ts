import {
  describeTargets,
  guessCodeSpans,
  itemAt,
  type Document,
  type FixFunction,
  type Line,
  type Range,
  type Spanned,
  type Target,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Page } from '../../shared/page.js';
import { isTemplated, readRow, type Row } from '../../shared/table-rows.js';
import { targetsWhere } from '../shared/engines.js';
import type { Finding } from './messages.js';

const codeSpansOf = ({ masked }: Document, line: Line): Spanned[] =>
  guessCodeSpans(masked, [line.textStart, line.end]).map((range) => ({ range }));

/** The row as a target splits it. */
export function rowOn(target: Target, document: Document, line: Line): Row {
  return readRow(document, line, target.tables.codeHidesPipes ? codeSpansOf(document, line) : []);
}

const escaping =
  (pipes: readonly number[]): FixFunction =>
  (fixer) =>
    pipes.map((at) => fixer.insertTextBeforeRange([at, at], '\\'));

/** A code span that a pipe splits, in a row that is meant to have this many cells. */
export function checkPipesInCode(page: Page, row: Row, columns: number): Finding | undefined {
  const { document } = page;
  const spans = row.line.content.includes('`') ? codeSpansOf(document, row.line) : [];
  const pipes = row.pipes.filter((at) => itemAt(spans, at));
  const [first] = pipes;
  if (first === undefined) return undefined;
  // In "| `a | b` |" two cells may each hold a backtick, as a table of keys or of quote marks does.
  const isSpaced = pipes.every((at) => /\s\|\s/.test(document.text.slice(at - 1, at + 2)));
  if (row.cellCount <= columns && isSpaced) return undefined;
  const targets = targetsWhere(page, ({ tables }) => !tables.codeHidesPipes);
  if (targets.length === 0) return undefined;
  const isClear = readRow(document, row.line, spans).cellCount === columns && targets.length === page.targets.length;
  const data = { engines: describeTargets(targets) };
  return {
    range: [first, first + 1],
    extent: row.range,
    messageId: 'pipeInCode',
    data,
    ...fixOrSuggest(isClear, 'escape', escaping(pipes)),
  };
}

/** What was escaped for GitHub, on an engine that prints the backslash. */
export function checkEscapesInCode(page: Page, line: Line): Finding | undefined {
  const { document, targets } = page;
  if (
    !line.content.includes('\\|') ||
    targetsWhere(page, ({ tables }) => tables.codeHidesPipes).length < targets.length
  )
    return undefined;
  const escapes = codeSpansOf(document, line).flatMap(({ range: [start, end] }) => {
    const code = document.masked.slice(start, end);
    // Beside other backslashes, or in a call of grep or sed, it is likely a part of a pattern.
    if (/\\[^|]|\b(?:grep|sed|vim?)\b/.test(code)) return [];
    return [...code.matchAll(/\\\|/g)].map(({ index }): Range => [start + index, start + index + 1]);
  });
  if (!escapes[0]) return undefined;
  const offer = fixOrSuggest(false, 'unescape', (fixer) => escapes.map((range) => fixer.removeRange(range)));
  return { range: escapes[0], messageId: 'backslashInCode', data: { engines: describeTargets(targets) }, ...offer };
}

/** Text in cells past the last column. */
export function checkExtraCells(page: Page, line: Line, columns: number): Finding | undefined {
  const { document } = page;
  const droppedBy = (target: Target): Range | undefined => {
    const { pipes, hasLeadingPipe, range } = rowOn(target, document, line);
    const start = pipes[columns - Number(!hasLeadingPipe)];
    if (start === undefined || !target.tables.dropsExtraCells) return undefined;
    const shown = document.masked
      .slice(start, range[1])
      .replace(/<!--.*?(?:-->|$)|\{[:. #][^{}]*\}|<br ?\/?>|&nbsp;/g, '');
    return /[^\s|`*_.,\\-]/.test(shown) ? [start, range[1]] : undefined;
  };
  // kramdown adds a column instead, which shows as plainly. Whether code hides a pipe depends on the engine.
  const hidesPipes = readRow(document, line, codeSpansOf(document, line)).cellCount <= columns;
  const [target, ...others] = targetsWhere(
    page,
    (each) => droppedBy(each) !== undefined,
    hidesPipes ? 'some-engines' : 'all-engines',
  );
  const range = target && droppedBy(target);
  if (!range) return undefined;
  const row = rowOn(target, document, line);
  if (isTemplated(document, row) || /\{%/.test(line.content)) return undefined;
  const data = { engines: describeTargets([target, ...others]), columns, found: row.cellCount };
  return {
    range,
    extent: row.range,
    messageId: 'extraCells',
    data,
    ...fixOrSuggest(false, 'escape', escapeSurplus(document, row, columns)),
  };
}

/** The pipes with no space beside them, if there are as many as are too many. Else the last ones. */
function escapeSurplus({ text }: Document, row: Row, columns: number): FixFunction | undefined {
  // In a formula "\|" is another symbol.
  if (row.line.content.includes('$')) return undefined;
  const inner = row.pipes.slice(Number(row.hasLeadingPipe), row.hasTrailingPipe ? -1 : undefined);
  const surplus = row.cellCount - columns;
  const tight = inner.filter((at) => !/\s/.test(text.slice(at - 1, at + 2)));
  return escaping(tight.length === surplus ? tight : inner.slice(-surplus));
}
