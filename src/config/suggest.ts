import { distance } from 'fastest-levenshtein';

const MOST_NAMES_LISTED = 16;

/** The valid name that a user most likely meant, if any is close. */
export function nearestName(name: string, valid: readonly string[]): string | undefined {
  const costs = valid.map((candidate) => ({ candidate, cost: costOf(name.toLowerCase(), candidate.toLowerCase()) }));
  return costs.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)[0]?.candidate;
}

function costOf(written: string, candidate: string): number {
  const edits = distance(written, candidate);
  // `broken-link` is a part of `no-broken-link`, and nearer to it than its edit distance says.
  if (written.length > 2 && candidate.includes(written)) return edits / 10;
  const lettersOf = (word: string): string => Array.from(word).sort().join('');
  const isSwap = edits === 2 && lettersOf(written) === lettersOf(candidate);
  const startsAlike = written.length > 4 && written.slice(0, 4) === candidate.slice(0, 4);
  return isSwap || edits <= Math.min(written.length / (startsAlike ? 2 : 3), 4) ? edits : Infinity;
}

/** "Unknown rule "x". Did you mean "y"?", followed by all the valid names when they are few. */
export function unknownName(kind: string, name: string, valid: readonly string[]): string {
  const nearest = nearestName(name, valid);
  const guess = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  const list = valid.length > 1 && valid.length <= MOST_NAMES_LISTED ? ` Valid: ${valid.join(', ')}.` : '';
  return `Unknown ${kind} ${JSON.stringify(name)}.${guess}${list}`;
}
