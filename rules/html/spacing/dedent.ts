import {
  linesOf,
  type Block,
  type Document,
  type Fix,
  type FixFunction,
  type Fixer,
  type Line,
} from '../../../src/rule-api.js';
import { columnsOf } from '../../shared/spaces.js';

/** Takes up to that many columns off a line's indent. The prefixes of its containers stay. */
export function dedent(line: Line, columns: number, document: Document, fixer: Fixer): Fix[] {
  const removed = Math.min(columns, line.indent);
  if (removed <= 0 || line.blank || line.kind === 'template') return [];
  const before = document.getText([line.start, line.textStart]);
  if (!before.includes('\t')) return [fixer.removeRange([line.textStart - removed, line.textStart])];
  if (/^\t+$/.test(before) && removed % 4 === 0) return [fixer.removeRange([line.start, line.start + removed / 4])];

  // A tab can serve a container and the indent at once, so the whole stretch is written anew, in spaces.
  const spaceStart = line.start + before.trimEnd().length;
  const width = columnsOf(before) - columnsOf(before.trimEnd()) - removed;
  return [fixer.replaceTextRange([spaceStart, line.textStart], ' '.repeat(width))];
}

/** Turns indented code into a fenced block of HTML. */
export function fence(block: Block, document: Document): FixFunction {
  const { first, last } = block;
  const ending = first.ending || document.lineEnding;
  const runs = document.getText([first.start, last.end]).match(/`{3,}/g) ?? [];
  const marks = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return (fixer) => [
    fixer.insertTextBefore(first, `${first.prefix}${marks}html${ending}`),
    ...linesOf(block).flatMap((line) => dedent(line, 4, document, fixer)),
    fixer.insertTextAfter(last, ending + last.prefix + marks),
  ];
}
