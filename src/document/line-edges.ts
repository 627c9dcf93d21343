import type { Range } from './position.js';

const isLineEnding = (character: string | undefined): boolean =>
  character === undefined || character === '\n' || character === '\r';

/** The start of the line, when only an indent and quote marks stand between it and the offset. Otherwise -1. */
export function lineStartBefore(text: string, offset: number): number {
  let at = offset;
  while (text[at - 1] === ' ' || text[at - 1] === '\t' || text[at - 1] === '>') at--;
  return isLineEnding(text[at - 1]) ? at : -1;
}

export function endsLine(text: string, offset: number): boolean {
  let at = offset;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return isLineEnding(text[at]);
}

/** Only an indent and quote marks share the lines of the range. The masks ask this before any line is scanned. */
export function standsAlone(text: string, [start, end]: Range): boolean {
  return lineStartBefore(text, start) >= 0 && endsLine(text, end);
}
