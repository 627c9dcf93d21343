import type { Line } from '../../../src/rule-api.js';
import { perPage } from '../../shared/per-page.js';

const OPENING = /^:{3,}[A-Za-z][\w-]*(?:\[.*\])?(?:\{[^{}]*\})?[ \t]*$/;
const CLOSING = /^:{3,}[ \t]*$/;

/**
 * The lines from `:::note` to `:::`, as Docusaurus and VitePress write them. Where the engine has no containers
 * the parser takes the two fences as text, but for the style rules they end a list or a table.
 */
export const colonBlocksOf = perPage(({ masked, lines }): ReadonlyMap<Line, 'fence' | 'body'> => {
  const roles = new Map<Line, 'fence' | 'body'>();
  if (!masked.includes(':::')) return roles;
  let depth = 0;
  for (const line of lines) {
    const content = ['paragraph', 'table', 'colonFence'].includes(line.kind) ? line.content : '';
    const step = OPENING.test(content) ? 1 : depth > 0 && CLOSING.test(content) ? -1 : 0;
    depth += step;
    if (step !== 0) roles.set(line, 'fence');
    else if (depth > 0) roles.set(line, 'body');
  }
  return roles;
});
