import { itemAt } from '../../../src/rule-api.js';
import type { Comment, Document, FixFunction, Line } from '../../../src/rule-api.js';
import { appliesToNextLine } from '../../shared/attached-comment.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { type Check } from '../../shared/page.js';

const isRow = (line: Line | undefined, table: Line): line is Line =>
  line?.kind === 'paragraph' && line.container === table.container && /(?<!\\)\|/.test(line.content);

/** On an MDX page, a comment on lines of its own is masked and makes no block. */
function isCommentLine(line: Line, document: Document): boolean {
  if (line.kind !== 'template') return line.block?.htmlKind === 'comment';
  return itemAt(document.mdx.comments, line.textStart) !== undefined;
}

export function checkInTable(comment: Comment, { document, targets, report }: Check<'inTable' | 'moveBelow'>): void {
  const row = rowCutOffBy(comment, document);
  if (!row || !targets.some((target) => target.pipeTables)) return;
  // A marker or a directive means something where it stands.
  const isPlaced =
    /\b(?:start|begin|end|disable|enable)\b/i.test(comment.value) || appliesToNextLine(document.getText(comment));
  const fix = (isPlaced ? undefined : moveIntoRow(comment, row, document)) ?? moveBelowTable(comment, row, document);
  report({ node: comment, messageId: 'inTable', ...fixOrSuggest(!isPlaced, 'moveBelow', fix) });
}

/** The row below a comment that cuts it off from its table. */
function rowCutOffBy(comment: Comment, document: Document): Line | undefined {
  const first = document.lineAt(comment.range[0]);
  if (!isCommentLine(first, document) || first.textStart !== comment.range[0]) return undefined;
  if (first.previous?.kind !== 'table' || first.previous.container !== first.container) return undefined;
  let below = first.next;
  while (below && isCommentLine(below, document)) below = below.next;
  // Where the rows start with a pipe, a sentence that merely holds one is no row.
  const isAlike = below?.content.startsWith('|') === true || !first.previous.content.startsWith('|');
  return isAlike && isRow(below, first) ? below : undefined;
}

/** The comment lines from this one down to the row. */
function commentsAbove(row: Line, comment: Comment, document: Document): string {
  return document.getText([document.lineAt(comment.range[0]).start, (row.previous as Line).end]);
}

/** A note on a row goes into that row's first cell. */
function moveIntoRow(comment: Comment, row: Line, document: Document): FixFunction | undefined {
  const fits = !/[|\r\n]|--/.test(comment.value) && !comment.value.endsWith('-');
  const isAlone = commentsAbove(row, comment, document).trimEnd().endsWith(document.getText(comment));
  const cell = /^\|?(?:\\.|[^\\|])*?(?=[ \t]*\|)/.exec(document.masked.slice(row.textStart, row.end))?.[0];
  if (!fits || !isAlone || !cell || cell.split('`').length % 2 === 0) return undefined;
  const cellEnd = row.textStart + cell.length;
  return (fixer) => [
    fixer.removeRange([document.lineAt(comment.range[0]).start, row.start]),
    fixer.insertTextBeforeRange([cellEnd, cellEnd], ` ${document.getText(comment)}`),
  ];
}

/** Rows that were commented out go below the table, with every later comment that cuts it. */
function moveBelowTable(comment: Comment, row: Line, document: Document): FixFunction {
  const first = document.lineAt(comment.range[0]);
  const moved: Line[] = [];
  let pending: Line[] = [];
  let lastRow = row;
  for (let line: Line | undefined = first; line; line = line.next) {
    if (isCommentLine(line, document)) {
      pending.push(line);
    } else if (isRow(line, first)) {
      moved.push(...pending);
      [pending, lastRow] = [[], line];
    } else {
      break;
    }
  }
  const { ending } = first;
  const below = [first.prefix.trimEnd(), ...moved.map((line) => line.text)].map((text) => ending + text).join('');
  return (fixer) => [
    ...moved.map((line) => fixer.removeRange([line.start, line.end + line.ending.length])),
    fixer.insertTextAfter(lastRow, below),
  ];
}
