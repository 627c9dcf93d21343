import type { Range } from '../position.js';

/**
 * The code spans in a stretch of inline text, by matching runs of backticks. It is a guess: HTML, autolinks and math
 * that hold a backtick can fool it, so a finding needs the parser's word.
 */
export function guessCodeSpans(text: string, [start, end]: Range): Range[] {
  const source = text.slice(start, end);
  const spans: Range[] = [];
  const unmatchedSizes = new Set<number>();
  for (let at = source.indexOf('`'); at >= 0; at = source.indexOf('`', at)) {
    if (isEscaped(source, at)) {
      at++;
      continue;
    }
    const size = runLength(source, at);
    const closer = unmatchedSizes.has(size) ? -1 : findRun(source, at + size, size);
    if (closer < 0) unmatchedSizes.add(size);
    else spans.push([start + at, start + closer + size]);
    at = Math.max(at, closer) + size;
  }
  return spans;
}

function isEscaped(source: string, offset: number): boolean {
  let backslashes = 0;
  while (source[offset - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function runLength(source: string, start: number): number {
  let end = start;
  while (source[end] === '`') end++;
  return end - start;
}

function findRun(source: string, from: number, size: number): number {
  for (let at = source.indexOf('`', from); at >= 0;) {
    const length = runLength(source, at);
    if (length === size) return at;
    at = source.indexOf('`', at + length);
  }
  return -1;
}
