import type { Document, Spanned } from '../../src/rule-api.js';

/** The paired shortcodes and `///` blocks that lie in no other, in source order. */
export function outermostBodies({ shortcodes, slashBlocks }: Document): Spanned[] {
  const outermost: Spanned[] = [];
  const all = [...shortcodes.filter(({ close }) => close), ...slashBlocks].sort((a, b) => a.range[0] - b.range[0]);
  for (const body of all) if (body.range[0] >= (outermost.at(-1)?.range[1] ?? 0)) outermost.push(body);
  return outermost;
}
