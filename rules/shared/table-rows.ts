import { itemAt, type Document, type Line, type Range, type Spanned } from '../../src/rule-api.js';
import { skipSpacesBack } from './spaces.js';

export interface Row {
  readonly line: Line;
  /** Without the white space around it. */
  readonly range: Range;
  /** The offsets of the pipes that bound its cells. */
  readonly pipes: readonly number[];
  readonly hasLeadingPipe: boolean;
  readonly hasTrailingPipe: boolean;
  readonly cellCount: number;
}

/** With `hidden`, the pipes in those spans split no cell. */
export function readRow({ text, masked }: Document, line: Line, hidden: readonly Spanned[] = []): Row {
  const range: Range = [line.textStart, skipSpacesBack(text, line.end)];
  const pipes: number[] = [];
  for (let at = range[0]; at < range[1]; at++) {
    if (masked[at] === '|' && !itemAt(hidden, at)) pipes.push(at);
    else if (masked[at] === '\\') at++;
  }
  const hasLeadingPipe = pipes[0] === range[0];
  const hasTrailingPipe = pipes.at(-1) === range[1] - 1;
  const cellCount = Math.max(1, pipes.length + 1 - Number(hasLeadingPipe) - Number(hasTrailingPipe));
  return { line, range, pipes, hasLeadingPipe, hasTrailingPipe, cellCount };
}

/** Nobody can tell from the source which cells such a row will have. */
export function isTemplated(document: Document, { line, range, pipes }: Row): boolean {
  if (line.kind === 'template') return true;
  if (!document.isMasked(line)) return false;
  const goesOn = document.isMasked([line.end, line.end]);
  return pipes.length === 0 || goesOn || /^\{%|%\}$/.test(document.getText(range));
}
