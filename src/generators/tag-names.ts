import type { ContentMode } from '../engine/traits/html.js';

export const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export function modeAmong(blocks: ReadonlySet<string>, spans: ReadonlySet<string>): (name: string) => ContentMode {
  return (name) => (blocks.has(name) ? 'block' : spans.has(name) ? 'span' : 'raw');
}
