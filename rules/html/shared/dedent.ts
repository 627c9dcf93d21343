import type { Document, Fix, Fixer, Line } from '../../../src/rule-api.js';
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
