import type { Mask } from '../masks.js';
import { lastJoinedLine, splitLines, type ScanInput } from './index.js';
import type { Line } from './line.js';
import { OPENING_FENCE } from './patterns.js';
import { Scanner } from './scanner.js';

const TAG_LINE = /^[ \t>\d.)*+-]*<\/?[a-z]/im;
const PREFIX = /^[\s>]*/;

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
  const contentOf = (line: Line): string => masked.slice(line.start, line.end).replace(PREFIX, '').trimEnd();
  const neverClosed = new Set<string>();
  const bridges: Mask[] = [];
  let line = splitLines(text, locator.lineStarts).find(({ start }) => start >= bodyStart);
  for (; line; line = line.next) {
    const last = lastJoinedLine(line, text, masked);
    scanner.scan(line, last.end);
    const { block } = line;
    const isSwallowed = block?.htmlKind === 'block-tag' || block?.htmlKind === 'lone-tag';
    const fence = isSwallowed ? OPENING_FENCE.exec(masked.slice(line.textStart, last.end))?.[0] : undefined;
    line = last;
    if (block) block.last = last;
    if (!block || fence === undefined || fence.startsWith('$') || neverClosed.has(fence)) continue;

    const blanks: Mask[] = [];
    let inner: Line | undefined = last.next;
    for (; inner && !closes(contentOf(inner), fence); inner = inner.next) {
      if (/^[\s>]*$/.test(inner.text)) blanks.push({ range: [inner.previous?.end ?? 0, inner.end], role: 'word' });
    }
    if (!inner) {
      neverClosed.add(fence);
      continue;
    }
    for (const blank of blanks) bridges.push(blank);
    line = block.last = inner;
  }
  return bridges;
}

function closes(content: string, fence: string): boolean {
  return content.startsWith(fence) && /^(?:`+|~+)$/.test(content);
}
