import { LIMITS, LimitError } from '../limits.js';
import type { Range } from '../position.js';
import { linesOf, type Block } from './line.js';

const INLINE_MARK = /[[\]*_~`<$]/g;

/** micromark's time on one run of inline text grows faster than its length, so what it may hold is bounded. */
export function checkInlineLimits(masked: string, blocks: readonly Block[]): void {
  for (const block of blocks) {
    const { kind, first, last } = block;
    if (last.end - first.start <= LIMITS.inlineMarks) continue;
    if (kind === 'paragraph' || kind === 'heading') checkRun(masked, [first.textStart, last.end]);
    if (kind !== 'table') continue;
    for (const row of linesOf(block)) checkRun(masked, row.range);
  }
}

function checkRun(masked: string, [start, end]: Range): void {
  const marks = masked.slice(start, end).match(INLINE_MARK)?.length ?? 0;
  if (marks > LIMITS.inlineMarks) {
    throw new LimitError(
      `A paragraph holds more than ${LIMITS.inlineMarks} characters that can open inline markup.`,
      start,
    );
  }
}
