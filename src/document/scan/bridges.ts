import type { Mask } from '../masks.js';
import { FenceFinder } from './fence-finder.js';
import { splitLines, type ScanInput } from './index.js';
import { lastJoinedLine, linesOf, type Line } from './line.js';
import { Scanner } from './scanner.js';

const TAG_LINE = /^[ \t>\d.)*+-]*<\/?[a-z]/im;

/**
 * Masks for the blank lines of each fence that touches HTML above it. CommonMark ends the HTML block at such a line and
 * takes the closing fence for an opening one, so that code and prose change places on the rest of the page. Engines
 * that end HTML at its closing tag do not.
 *
 *     <div markdown>
 *     ```
 *     one
 *
 *     two
 *     ```
 */
export function findFenceBridges({ text, masked, bodyStart, locator, dialect }: ScanInput): Mask[] {
  if (!/```|~~~/.test(masked) || !TAG_LINE.test(masked)) return [];
  const scanner = new Scanner(masked, dialect);
  const fences = new FenceFinder(masked);
  const bridges: Mask[] = [];
  let line = splitLines(text, locator.lineStarts).find(({ start }) => start >= bodyStart);
  for (; line; line = line.next) {
    const last = lastJoinedLine(line, masked);
    scanner.scan(line, last.end);
    const { block } = line;
    const isSwallowed = block?.htmlKind === 'block-tag' || block?.htmlKind === 'lone-tag';
    const closer: Line | undefined = isSwallowed ? fences.closerOf(line, last) : undefined;
    for (const inner of closer ? linesOf({ first: last.next as Line, last: closer }) : []) {
      if (/^[\s>]*$/.test(inner.text)) bridges.push({ range: [inner.previous?.end ?? 0, inner.end], role: 'word' });
    }
    line = closer ?? last;
    if (block) block.last = line;
  }
  return bridges;
}
