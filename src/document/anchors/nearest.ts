import { distance } from 'fastest-levenshtein';

/** The candidate that differs from a name by a slip of the hand, if there is one. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(4, Math.floor((wanted.length + 2) / 3));
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - wanted.length) > limit) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits > limit || edits >= wanted.length) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}
