import { nextWithText } from '../../../../src/rule-api.js';
import type { Document, Fix, Line, Range } from '../../../../src/rule-api.js';
import { CODE_INDENT, columnAfter } from '../../../shared/spaces.js';
import { codeOf } from '../../shared/code-blocks.js';
import { columnAt, lengthOf, openedOn, spaceBefore } from '../../shared/lines.js';

export interface TabRun {
  readonly range: Range;
  readonly edit: Fix;
}

/** The runs of tabs on a line, each with its spaces. A tab whose width decides the blocks of the page keeps that width. */
export function tabRunsOf(document: Document, line: Line, spacesPerTab: number): TabRun[] {
  const { text } = document;
  const fixedColumns = columnsThatMatter(document, line, spacesPerTab);
  const trailing = spaceBefore(text, line.end);
  // Two spaces at the end of a line would be a line break.
  const wouldBreak = !line.isCode && !line.text.endsWith('  ') && (lengthOf(trailing) > 1 || spacesPerTab > 1);
  const runs: TabRun[] = [];
  let column = 0;
  for (let at = line.start; at < line.end;) {
    const start = at;
    let width = 0;
    for (; text[at] === '\t'; at++) {
      const next = columnAfter(column, '\t');
      width += at < line.textStart && column < fixedColumns ? next - column : spacesPerTab;
      column = next;
    }
    if (at === start) {
      column = columnAfter(column, text[at++]);
      continue;
    }
    const range: Range = [start, at];
    if (line.kind === 'heading' && text[start - 1] === '#') width ||= 1;
    const goes = wouldBreak && start >= Math.max(trailing[0], line.textStart);
    runs.push({ range, edit: goes ? { range: trailing, text: '' } : { range, text: ' '.repeat(width) } });
  }
  return runs;
}

/** The columns at the start of a line that place it in its containers and its block. */
function columnsThatMatter(document: Document, line: Line, spacesPerTab: number): number {
  if (line.blank && !line.isCode) return 0;
  const margin = columnAt(document, line, line.textStart) - line.indent;
  if (openedOn(line).length > 0)
    return isLoneItem(line) && spacesPerTab > 0 && spacesPerTab <= CODE_INDENT ? 0 : Infinity;
  if (line.kind === 'indentedCode') return margin + CODE_INDENT;
  if (codeOf(document, line))
    return /^(?:```|~~~)/.test(line.content) ? Infinity : margin + (line.block?.first.indent ?? 0);
  const continues = line.block?.first !== line;
  const staysText = line.kind === 'html' || (line.kind === 'paragraph' && /^\p{L}/u.test(line.content));
  return continues && staysText && !line.container ? 0 : Infinity;
}

/** `-<tab>Text` at the margin, with nothing indented below it. */
function isLoneItem(line: Line): boolean {
  const below = nextWithText(line);
  return (
    line.kind === 'paragraph' &&
    /^(?:[-+*>]|\d+[.)])\t\S/.test(line.text) &&
    openedOn(line).length === 1 &&
    !/^[ \t]/.test(below?.text ?? '')
  );
}
