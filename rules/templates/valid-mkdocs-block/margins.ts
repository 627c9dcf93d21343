import type { Block, Fix, Fixer, Line, Range } from '../../../src/rule-api.js';

/** Python-Markdown nests everything by this many columns, whatever the width of a list marker. */
export const STEP = 4;

/** The indent of a line as Python-Markdown counts it: from the margin, or from the last quote mark. */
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
  for (; text[end] === ' ' || text[end] === '\t'; end++) columns += text[end] === ' ' ? 1 : STEP - (columns % STEP);
  return {
    line,
    range: [line.start + start, line.start + end],
    columns,
    text: text.slice(end),
    isBlank: end === text.length,
  };
}

/** The first line with text, from this one on. */
export function nextText(from: Line | undefined, quoteDepth: number): Margin | undefined {
  let margin = marginOf(from, quoteDepth);
  while (margin?.isBlank) margin = marginOf(margin.line.next, quoteDepth);
  return margin;
}

/** The block that starts at `first`, and what follows it while that is indented by more than `columns`. */
export function runFrom(first: Margin, columns: number, quoteDepth: number): Margin[] {
  const run = [first];
  for (let last = first; ;) {
    const next = nextText(last.line.next, quoteDepth);
    const { block } = last.line;
    const continuesBlock = block !== undefined && next?.line.block === block && !isUnclosedFence(block);
    if (!next || (next.columns <= columns && !continuesBlock)) return run;
    run.push((last = next));
  }
}

export function fenceOf(line: Line): string {
  return /^(?:`{3,}|~{3,})/.exec(line.content)?.[0] ?? '';
}

export function isUnclosedFence({ kind, first, last }: Block): boolean {
  return kind === 'fencedCode' && (last === first || !last.content.startsWith(fenceOf(first)));
}

export function shift(margins: readonly Margin[], by: number, fixer: Fixer): Fix[] {
  return margins.map(({ range, columns }) => fixer.replaceTextRange(range, ' '.repeat(Math.max(0, columns + by))));
}
