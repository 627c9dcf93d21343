import type { Line, Range } from '../../../src/rule-api.js';
import { perPage } from '../../shared/per-page.js';

/** Lines whose indentation can affect each other's meaning. */
export interface Region {
  readonly first: Line;
  readonly last: Line;
  readonly range: Range;
}

/** The page, cut before every block that starts at the margin outside any container. */
export const regionsOf = perPage(({ blocks, lines }): Region[] => {
  const starts = blocks.map(({ first }) => first).filter((line) => !line.container && line.indent === 0);
  if (starts[0] !== lines[0]) starts.unshift(lines[0] as Line);
  return starts.map((first, index) => {
    const last = (starts[index + 1]?.previous ?? lines.at(-1)) as Line;
    return { first, last, range: [first.start, last.next?.start ?? last.end + 1] };
  });
});
