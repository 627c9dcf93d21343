import { itemAt, type Document, type FixFunction, type Line, type Range } from '../../../src/rule-api.js';
import { linesIn } from '../../shared/elements.js';

/** Blank lines that follow each other. A line with a template tag that prints nothing is blank to the engine. */
export interface Gap {
  readonly first: Line;
  last: Line;
}

export const spanOf = ({ first, last }: Gap): Range => [first.start, last.end];

export function gapsIn(range: Range, document: Document): Gap[] {
  const gaps: Gap[] = [];
  for (const line of linesIn(range, document).slice(1, -1)) {
    if (!line.blank && !printsNothing(line, document)) continue;
    const gap = gaps.at(-1);
    if (gap && gap.last === line.previous) gap.last = line;
    else gaps.push({ first: line, last: line });
  }
  return gaps.filter(({ first }) => !itemAt(document.codeInHtml, first.start));
}

function printsNothing({ kind, textStart, end }: Line, { dialect, masked }: Document): boolean {
  const runsTemplates = dialect.templates === 'liquid' || dialect.templates === 'nunjucks';
  return kind === 'template' && runsTemplates && masked.slice(textStart, end).trim() === '';
}

/** Removes the gaps. Undefined when one holds a template tag, which would leave a blank line behind. */
export function closeGaps(gaps: readonly Gap[], document: Document): FixFunction | undefined {
  const ranges = gaps.map(({ first, last }): Range => [first.start, last.next?.start ?? last.end]);
  if (ranges.some((range) => document.isMasked(range))) return undefined;
  return (fixer) => ranges.map((range) => fixer.removeRange(range));
}
