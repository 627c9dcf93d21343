import type { Line, Range } from '../../src/rule-api.js';

const TAB_SIZE = 4;

/** The indent of a line as its author counts it: from the margin, or from the last quote mark. */
export interface Margin {
  readonly line: Line;
  readonly range: Range;
  readonly columns: number;
  /** What follows the indent. */
  readonly text: string;
  readonly isBlank: boolean;
}

export function quoteDepthOf(line: Line): number {
  let depth = 0;
  for (let { container } = line; container; container = container.parent) if (container.type === 'blockquote') depth++;
  return depth;
}

/** Undefined for a line with fewer quote marks. */
export function marginOf(line: Line | undefined, quoteDepth: number): Margin | undefined {
  if (!line) return undefined;
  const { text } = line;
  let start = 0;
  for (let depth = 0; depth < quoteDepth; depth++) {
    const mark = /^[ \t]*> ?/.exec(text.slice(start));
    if (!mark) return undefined;
    start += mark[0].length;
  }
  let end = start;
  let columns = 0;
  for (; text[end] === ' ' || text[end] === '\t'; end++)
    columns += text[end] === ' ' ? 1 : TAB_SIZE - (columns % TAB_SIZE);
  return {
    line,
    range: [line.start + start, line.start + end],
    columns,
    text: text.slice(end),
    isBlank: end === text.length,
  };
}
