import type { Document } from '../../../src/rule-api.js';
import { BRACKETED, normalizeLabel } from '../../shared/link-tokens.js';

/** How often each label stands in square brackets on the page, its definition included. The text of a link does not count. */
export function bracketedLabels({ masked }: Document): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { index, 0: all, 1: text = '' } of masked.matchAll(BRACKETED)) {
    if (masked[index + all.length] === '(') continue;
    const label = normalizeLabel(text);
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  return counts;
}
