import type { Spanned } from '../../src/rule-api.js';

/** The items that start inside no other, in source order, so that `itemAt` can search them. */
export function outermostOf(items: readonly Spanned[]): Spanned[] {
  const outermost: Spanned[] = [];
  for (const item of items.toSorted((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1])) {
    if (item.range[0] >= (outermost.at(-1)?.range[1] ?? 0)) outermost.push(item);
  }
  return outermost;
}
