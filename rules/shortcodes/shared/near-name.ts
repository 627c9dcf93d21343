import { distance } from 'fastest-levenshtein';

/** The name that a typo most likely stands for, if any is close enough. */
export function nearName(typo: string, names: readonly string[]): string | undefined {
  const wanted = typo.toLowerCase();
  const limit = wanted.length > 3 ? 2 : 1;
  const costOf = (name: string): number => (name.endsWith(`/${wanted}`) ? limit : distance(wanted, name.toLowerCase()));
  return names
    .map((name) => ({ name, cost: costOf(name) }))
    .filter(({ cost }) => cost <= limit)
    .sort((a, b) => a.cost - b.cost)[0]?.name;
}
