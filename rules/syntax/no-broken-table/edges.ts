import {
  linesOf,
  type Block,
  type Document,
  type FixFunction,
  type Line,
  type Range,
  type TableTraits,
  type Target,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { maskedContent, textRangeOf } from '../../shared/lines.js';
import { DELIMITER_ROW } from '../../shared/markdown-syntax.js';
import { leavesItemAfterBlankLine } from '../../shared/narrow-item.js';
import type { Page } from '../../shared/page.js';
import { skipSpacesBack } from '../../shared/spaces.js';
import { readRow } from '../../shared/table-rows.js';
import { enginesWhere, type Spread } from '../shared/engines.js';
import { isReplaced } from '../shared/suspect-lines.js';
import type { Finding } from './messages.js';

type Effect = TableTraits['textBelow'];

const TOUCHING_BLOCKS = new Set(['heading', 'fencedCode', 'math', 'listItem', 'blockquote']);

function blankLinesAbove({ targets }: Page, row: Line, lines: readonly Line[]): FixFunction | undefined {
  return leavesItemAfterBlankLine(row, targets) && row.indent + row.prefix.length < 4
    ? undefined
    : (fixer) => lines.map((line) => fixer.insertBlankLineBefore(line));
}

/** A table whose head touches the block above. The rules on HTML see to tags and comments. */
export function checkTop(page: Page, head: Line): Finding | undefined {
  const { document } = page;
  const { previous: above } = head;
  const kind = above?.block?.kind;
  if (!above || !kind || above.blank || head.continued !== head.container || above.container !== head.container)
    return undefined;
  if (above.isAttributeList || (!above.isCode && isReplaced(document, above))) return undefined;
  const needsBlankLine = ({ tables, fencesJoinText, headings }: Target): boolean => {
    if (kind === 'paragraph' && tables.headless && maskedContent(document, above).includes('|')) return false;
    if (kind === 'paragraph' && !headings.needsSpace && above.content.startsWith('#')) return false;
    return (
      tables.needsBlankLineAfter.includes(kind === 'math' ? 'paragraph' : kind) ||
      (kind === 'fencedCode' && fencesJoinText)
    );
  };
  const engines = enginesWhere(page, needsBlankLine);
  if (!engines) return undefined;
  return {
    range: textRangeOf(head),
    messageId: 'touchesAbove',
    data: { engines },
    extent: [above.start, head.end],
    fix: blankLinesAbove(page, head, [head]),
  };
}

/** A heading, list, quote or fence that touches the last row. */
export function checkBottom(page: Page, table: Block): Finding | undefined {
  const { last } = table;
  const below = last.next;
  if (!below || below.blank || below.continued !== last.container || !hasPipe(page.document, last)) return undefined;
  const opens = below.container === last.container ? below.kind : below.container?.type;
  if (!opens || !TOUCHING_BLOCKS.has(opens)) return undefined;
  const effectOn = ({ tables: { blockBelow }, fencesJoinText }: Target): Effect =>
    opens === 'fencedCode' && blockBelow === 'becomes-row' && !fencesJoinText ? 'ends-table' : blockBelow;
  const finding = describeEffect(page, table, below, effectOn);
  return finding && { ...finding, fix: blankLinesAbove(page, last, [below]) };
}

/** The finding stands where the reader sees the fault: at a table that shows as text, or at the line that it took in. */
function describeEffect(
  page: Page,
  { first }: Block,
  line: Line,
  effectOn: (target: Target) => Effect,
  spread?: Spread,
): Finding | undefined {
  const extent: Range = [line.previous?.start ?? line.start, line.next?.start ?? line.end + line.ending.length];
  const breaking = enginesWhere(page, (target) => effectOn(target) === 'breaks-table', spread);
  if (breaking)
    return {
      range: textRangeOf(first),
      extent,
      messageId: 'breaksTable',
      data: { engines: breaking, line: line.number },
    };
  const engines = enginesWhere(page, (target) => effectOn(target) === 'becomes-row', spread);
  return engines ? { range: textRangeOf(line), extent, messageId: 'becomesRow', data: { engines } } : undefined;
}

const hasPipe = (document: Document, line: Line): boolean => maskedContent(document, line).includes('|');

/** Lines with no pipe among the rows: the text that follows the table, or the rest of a wrapped row. */
export function* checkStrayLines(page: Page, table: Block): Generator<Finding> {
  const { document } = page;
  const head = readRow(document, table.first);
  const engines = enginesWhere(page, ({ tables }) => tables.textBelow !== 'ends-table', 'all-engines');
  if (!engines || (head.cellCount < 2 && !head.hasLeadingPipe)) return;
  let isFirstTable = true;
  for (const line of linesOf(table).slice(2)) {
    const above = line.previous as Line;
    if (hasPipe(document, line) || !hasPipe(document, above) || isMarkup(document, line)) continue;
    let nextRow: Line | undefined = line;
    while (nextRow?.block === table && !hasPipe(document, nextRow)) nextRow = nextRow.next;
    if (nextRow?.block !== table) nextRow = undefined;
    const nextHead = DELIMITER_ROW.test(nextRow?.next?.content ?? '') ? nextRow : undefined;

    if (
      head.hasTrailingPipe &&
      !readRow(document, above).hasTrailingPipe &&
      !DELIMITER_ROW.test(above.content) &&
      !nextHead
    ) {
      const lineBreak: Range = [skipSpacesBack(document.text, above.end), line.textStart];
      const offer = fixOrSuggest(false, 'join', (fixer) => fixer.replaceTextRange(lineBreak, ' '));
      yield { range: textRangeOf(line), messageId: 'wrappedRow', data: { engines }, ...offer };
      continue;
    }
    // Between rows, a line with no pipe may be meant as a row of one cell. So may a last one, where no row has outer pipes.
    const finding = describeEffect(page, table, line, ({ tables }) => tables.textBelow, 'all-engines');
    const isClear =
      (!nextRow || nextHead !== undefined) && (head.hasLeadingPipe || /[.:。：!?]\s*$/.test(line.content));
    const offer = fixOrSuggest(isClear, 'separate', blankLinesAbove(page, line, nextHead ? [line, nextHead] : [line]));
    const breaks = finding?.messageId === 'breaksTable';
    if (finding && (breaks ? isFirstTable : !nextRow || nextHead)) yield { ...finding, ...offer };
    if (breaks && nextHead)
      yield { range: textRangeOf(nextHead), messageId: 'touchesAbove', data: { engines }, ...offer };
    isFirstTable = false;
  }
}

/** Attributes, a tag, a comment or pandoc's caption, which other rules or the engine itself see to. */
function isMarkup(document: Document, line: Line): boolean {
  return (
    line.isAttributeList ||
    isReplaced(document, line) ||
    /^(?:[<{^]|:\s|\/\/\/|\+[-=]|\[\/\/\]:|&nbsp;\s*$|\s*$)/.test(line.content)
  );
}
