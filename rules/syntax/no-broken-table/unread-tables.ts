// Paragraphs that were meant as tables.

import {
  describeTargets,
  linesOf,
  previousWithText,
  type Block,
  type Document,
  type Line,
  type Range,
  type Target,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { maskedContent, textRangeOf } from '../../shared/lines.js';
import { DELIMITER_ROW } from '../../shared/markdown-syntax.js';
import type { Page } from '../../shared/page.js';
import { isTemplated, readRow, type Row } from '../../shared/table-rows.js';
import { enginesWhere, targetsWhere } from '../shared/engines.js';
import { ODD_SPACES, nameOfSpace } from '../shared/odd-spaces.js';
import { isReplaced, isShownAsProse, textAfterSilentTag } from '../shared/suspect-lines.js';
import { checkPipesInCode, rowOn } from './cells.js';
import { checkTop } from './edges.js';
import type { Finding } from './messages.js';

const DASH = '[-\\u2010-\\u2015\\u2212\\u2500\\u30FC\\uFF0D]';
/** A delimiter row as a translation tool or a word processor leaves it. */
const NEAR_DELIMITER = new RegExp(`^(?=.*[|｜])(?=.*${DASH})(?:${DASH}|[|｜:：+ \\t${ODD_SPACES}])+$`);
/** What stands outside the outer pipes is no cell. */
const ODD_MARGINS = new RegExp(`^[ \\t${ODD_SPACES}]+|(?<=\\|)[ \\t${ODD_SPACES}]+$`, 'g');
const ODD_INDENT = new RegExp(`^[${ODD_SPACES}]`);
const DELIMITER_CELLS = /\| ?:?-{3,}:? ?\|/;

export function checkParagraph(page: Page, block: Block): Finding | undefined {
  const { document } = page;
  const lines = linesOf(block);
  // A grid table is pandoc's and kramdown's, and elsewhere a drawing.
  if (block.first.content.startsWith('+') || lines.some(({ kind }) => kind === 'template')) return undefined;
  const delimiter = lines.find((line, index) => index > 0 && NEAR_DELIMITER.test(line.content));
  const head = delimiter?.previous;
  if (!delimiter || !head) return checkRows(page, lines);
  if (
    !/[|｜]/.test(head.content) ||
    !isShownAsProse(document, delimiter.textStart) ||
    textAfterSilentTag(document, head) !== undefined ||
    isTemplated(document, readRow(document, head))
  )
    return undefined;
  return (
    checkDelimiter(page, head, delimiter) ??
    checkHead(page, head, delimiter) ??
    checkIndent(page, head, delimiter) ??
    checkTop(page, head)
  );
}

function checkDelimiter(page: Page, head: Line, line: Line): Finding | undefined {
  const { content } = line;
  const odd = /[^-|:+ \t]/.exec(content)?.[0];
  const hasEmptyCell = /\|[ \t:]*\|/.test(content);
  const rejects = ({ tables }: Target): boolean =>
    content.includes('+')
      ? !tables.codeHidesPipes
      : /-[ \t]+-|:[ \t]+-|-[ \t]+:|::/.test(content) || hasEmptyCell
        ? !tables.emptyDelimiters
        : false;
  if (odd === undefined && targetsWhere(page, rejects).length === 0) return undefined;
  const mended = content
    .replaceAll('｜', '|')
    .replaceAll('+', '|')
    .replace(ODD_MARGINS, '')
    .replace(/[^|]+/g, mendCell)
    .replace(/\|(?=\|)/g, '| --- ');
  const range = textRangeOf(line);
  // An odd space before the first pipe of another row is a cell of its own there, which would shift the columns.
  const hasOddIndent = [head, line.next].some((row) => row && ODD_INDENT.test(row.content));
  const fits =
    cellsIn(mended) === readRow(page.document, head).cellCount && !head.content.includes('｜') && !hasOddIndent;
  const what =
    odd === undefined ? 'a cell that is no run of "-"' : /\s|\u200B/.test(odd) ? `a ${nameOfSpace(odd)}` : `"${odd}"`;
  return {
    range,
    messageId: 'badDelimiter',
    data: { what },
    ...fixOrSuggest(fits, 'matchHead', (fixer) => fixer.replaceTextRange(range, mended)),
  };
}

function mendCell(cell: string): string {
  if (/^[ \t]*:?-+:?[ \t]*$/.test(cell)) return cell;
  const marks = cell.trim();
  return ` ${/^[:：]/.test(marks) ? ':' : ''}---${/.[:：]$/.test(marks) ? ':' : ''} `;
}

const cellsIn = (delimiter: string): number => delimiter.split('|').filter((cell) => cell.includes('-')).length;

function checkHead(page: Page, head: Line, line: Line): Finding | undefined {
  const { document } = page;
  const delimiter = readRow(document, line);
  const found = delimiter.cellCount;
  const rejects = (target: Target): boolean => {
    const { cellCount } = rowOn(target, document, head);
    return { same: cellCount !== found, 'same-or-fewer': cellCount > found, any: false }[target.tables.headCells];
  };
  const [target, ...others] = targetsWhere(page, rejects);
  if (!target) return undefined;
  const row = rowOn(target, document, head);
  const split = target.tables.codeHidesPipes ? undefined : checkPipesInCode(page, row, found);
  if (split) return split;
  const data = { engines: describeTargets([target, ...others]), head: row.cellCount, found };
  return {
    range: delimiter.range,
    messageId: 'headDiffers',
    data,
    ...fixOrSuggest(false, 'matchHead', (fixer) =>
      fixer.replaceTextRange(delimiter.range, resized(delimiter, row.cellCount)),
    ),
  };
}

function resized({ line, hasLeadingPipe, hasTrailingPipe }: Row, count: number): string {
  const cells = line.content
    .trimEnd()
    .split('|')
    .slice(Number(hasLeadingPipe), hasTrailingPipe ? -1 : undefined);
  const row = Array.from({ length: count }, (_, index) => cells[index] ?? ' --- ').join('|');
  return hasLeadingPipe || count === 1 ? `|${row}|` : row.trim();
}

/** The rows go on a paragraph of a list item or a quote without its prefix, or stand four columns in. */
function checkIndent(page: Page, head: Line, delimiter: Line): Finding | undefined {
  const { block } = head;
  if (!delimiter.lazy && !head.lazy && delimiter.indent < 4 && head.indent < 4) return undefined;
  const opensItem = block?.first === head;
  // The engines that are older than CommonMark see no indent in the rows of a table that starts its block.
  const engines = enginesWhere(page, ({ tables, lazyListItems }) => !tables.lazy && !(opensItem && lazyListItems));
  if (!engines) return undefined;
  const range = textRangeOf(head);
  if (!head.lazy || !delimiter.lazy || head.continued) return { range, messageId: 'indented', data: { engines } };
  return { range, messageId: 'touchesAbove', data: { engines }, fix: (fixer) => fixer.insertBlankLineBefore(head) };
}

/** Rows with no delimiter row on a line of its own: cut off from their table, reflowed, or never given one. */
function checkRows(page: Page, lines: readonly Line[]): Finding | undefined {
  const { document } = page;
  const [first, second] = lines;
  if (
    !first ||
    !lines.some((line) => maskedContent(document, line).startsWith('|') || DELIMITER_CELLS.test(line.content))
  )
    return undefined;
  const engines = enginesWhere(page, ({ tables }) => !tables.headless);
  const reflowed = lines.find((line) => isReflowedDelimiter(document, line));
  if (reflowed)
    return engines ? { range: textRangeOf(reflowed), messageId: 'noDelimiter', data: { engines } } : undefined;

  const row = readRow(document, first);
  const above = previousWithText(first);
  if (!engines || !row.hasLeadingPipe || row.cellCount < 2 || !isShownAsProse(document, first.textStart))
    return undefined;
  // A template may print the head, or wrap each row in a condition.
  if (above && !above.isCode && isReplaced(document, above)) return undefined;
  if (above?.kind === 'table' && above.block && above.container === first.container) {
    const gap: Range = [above.end, first.previous?.end ?? above.end];
    const fits = row.cellCount === readRow(document, above.block.first).cellCount;
    return {
      range: row.range,
      messageId: 'detached',
      data: { engines },
      ...fixOrSuggest(fits, 'join', (fixer) => fixer.removeRange(gap)),
    };
  }
  const isNavigation = /^\|\s*(?:\*\*)?(?:!?\[|<a\b).*\|\s*(?:\*\*)?(?:!?\[|<a\b)/.test(first.content);
  const continuesRows = above?.kind === 'paragraph' && above.content.startsWith('|');
  if (!second?.content.startsWith('|') || isNavigation || continuesRows) return undefined;
  const delimiter = `${document.lineEnding}${first.prefix}|${' --- |'.repeat(row.cellCount)}`;
  return {
    range: row.range,
    messageId: 'noDelimiter',
    data: { engines },
    ...fixOrSuggest(false, 'addDelimiter', (fixer) => fixer.insertTextAfter(first, delimiter)),
  };
}

function isReflowedDelimiter(document: Document, line: Line): boolean {
  const at = maskedContent(document, line).search(DELIMITER_CELLS);
  const startsTableOfOneLine = DELIMITER_ROW.test(line.content) && line.block?.first !== line;
  return at >= 0 && !startsTableOfOneLine && isShownAsProse(document, line.textStart + at);
}
