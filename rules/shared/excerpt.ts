import type { Document, Spanned } from '../../src/rule-api.js';

/** The start of a tag or call, short enough for a message. */
export function excerptOf(target: Spanned, document: Document): string {
  const [start, end] = target.range;
  const source = document.getText([start, Math.min(end, start + 200)]).replace(/\s+/g, ' ');
  return source.length > 48 ? `${source.slice(0, 44).replace(/[\uD800-\uDBFF]$/, '')}…` : source;
}
