import type { Document, Fix, Line, Range } from '../../../src/rule-api.js';
import { codeOf } from './code-blocks.js';
import { columnAfter, columnAt, lengthOf, openedOn, spaceAfter, spaceBefore } from './lines.js';

const CODE_INDENT = 4;

/** Spaces in place of a run of tabs. A tab whose width decides the blocks of the page keeps that width. */
export function replaceTabs(document: Document, line: Line, range: Range, spacesPerTab: number): Fix {
  const { text } = document;
  if (range[0] >= line.textStart) {
    // Two spaces at the end of a line would be a line break.
    const endsProse = !line.isCode && spaceAfter(text, range[1])[1] === line.end && !line.text.endsWith('  ');
    const space: Range = [spaceBefore(text, range[0])[0], line.end];
    if (endsProse && (lengthOf(space) > 1 || spacesPerTab > 1)) return { range: space, text: '' };
    const mustPart = line.kind === 'heading' && text[range[0] - 1] === '#';
    return { range, text: ' '.repeat(lengthOf(range) * Math.max(spacesPerTab, Number(mustPart))) };
  }
  const fixedColumns = columnsThatMatter(document, line, spacesPerTab);
  let column = columnAt(document, line, range[0]);
  let width = 0;
  for (let count = lengthOf(range); count > 0; count--) {
    const next = columnAfter(column, '\t');
    width += column < fixedColumns ? next - column : spacesPerTab;
    column = next;
  }
  return { range, text: ' '.repeat(width) };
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
  let below = line.next;
  while (below?.blank) below = below.next;
  return (
    line.kind === 'paragraph' &&
    /^(?:[-+*>]|\d+[.)])\t\S/.test(line.text) &&
    openedOn(line).length === 1 &&
    !/^[ \t]/.test(below?.text ?? '')
  );
}
