import type { Container } from './containers.js';
import type { Line } from './line.js';

const TOKENS_PER_LINE = 8;
const TOKENS_PER_CONTAINER = 2;
const TOKENS_PER_MARK = 3;

function depthOf(container: Container | undefined): number {
  return container ? depthOf(container.parent) + 1 : 0;
}

/** About how many tokens the lines from `first` up to an offset give, known before any is made. */
export function estimateTokens(first: Line, end: number, masked: string): number {
  let tokens = 0;
  for (let line: Line | undefined = first; line && line.start < end; line = line.next) {
    if (line.kind === 'template') continue;
    tokens += TOKENS_PER_CONTAINER * depthOf(line.container);
    if (line.isCode || line.kind === 'html' || line.blank) tokens += 2;
    else
      tokens +=
        TOKENS_PER_LINE + TOKENS_PER_MARK * (masked.slice(line.start, line.end).match(/[[\]*_~`<&|\\]/g)?.length ?? 0);
  }
  return tokens;
}
