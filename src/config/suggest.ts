import { distance } from 'fastest-levenshtein';

const MOST_NAMES_LISTED = 10;

/** The valid name that a user most likely meant. */
export function nearestName(name: string, valid: readonly string[]): string | undefined {
  const wanted = name.toLowerCase();
  const cost = (candidate: string): number => {
    const lower = candidate.toLowerCase();
    // `broken-link` is a part of `no-broken-link`, and nearer to it than its edit distance says.
    const isPart = wanted.length > 2 && lower.includes(wanted);
    return distance(wanted, lower) / (isPart ? 10 : 1);
  };
  return valid.map((candidate) => ({ candidate, cost: cost(candidate) })).sort((a, b) => a.cost - b.cost)[0]?.candidate;
}

/** "Unknown rule "x". Did you mean "y"?", followed by all the valid names when they are few. */
export function unknownName(kind: string, name: string, valid: readonly string[]): string {
  const nearest = nearestName(name, valid);
  const guess = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  const list = valid.length > 1 && valid.length <= MOST_NAMES_LISTED ? ` Valid: ${valid.join(', ')}.` : '';
  return `Unknown ${kind} ${JSON.stringify(name)}.${guess}${list}`;
}
