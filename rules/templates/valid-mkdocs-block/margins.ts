import type { Block, Fix, Fixer, Line } from '../../../src/rule-api.js';
import { marginOf, type Margin } from '../../shared/margins.js';

/** Python-Markdown nests everything by this many columns, whatever the width of a list marker. */
export const STEP = 4;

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
