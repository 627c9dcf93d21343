import { groupBy } from '../document/memo.js';
import { digestsOf, lettersOf, partsOf, type Entry } from './entry.js';

/** How much of the text around a span must be left for an edited line to hold the same finding. */
const MIN_LIKENESS = 0.6;
/** With fewer, as in `<div>` and `</div>`, equal letters do not make two lines the same. */
const MIN_LETTERS = 20;
/** Keeps the work linear on a page with thousands of findings. */
const MAX_COMPARISONS = 20;

interface Test {
  /** Entries can pair up only if they agree in this. */
  readonly keyOf: (entry: Entry) => string;
  readonly accepts?: (recorded: Entry, found: Entry) => boolean;
}

/** The strictest first, so that of two equal findings it is the newcomer that is left over. */
const TESTS: readonly Test[] = [
  { keyOf: ({ excerpt, digests }) => excerpt + digests },
  { keyOf: (entry) => entry.excerpt + digestsOf(entry).above },
  { keyOf: (entry) => entry.excerpt + digestsOf(entry).below },
  { keyOf: ({ excerpt }) => excerpt },
  { keyOf: (entry) => partsOf(entry).span, accepts: isSameLineEdited },
  { keyOf: (entry) => digestsOf(entry).letters, accepts: hasSpanShifted },
];

/** For each finding of a page that is old, the entry that stands for it. An entry stands for one at most. */
export function matchEntries(recorded: readonly Entry[], found: readonly Entry[]): Map<Entry, Entry> {
  const matches = new Map<Entry, Entry>();
  for (const { keyOf, accepts = () => true } of TESTS) {
    const taken = new Set(matches.values());
    const groupOf = (entry: Entry): string => `${entry.rule} ${keyOf(entry)}`;
    const free = groupBy(recorded.filter((entry) => !taken.has(entry)).reverse(), groupOf);
    for (const finding of free.size > 0 ? found.filter((each) => !matches.has(each)) : []) {
      const candidates = free.get(groupOf(finding)) ?? [];
      const match = candidates.slice(-MAX_COMPARISONS).findLast((entry) => accepts(entry, finding));
      if (!match) continue;
      candidates.splice(candidates.lastIndexOf(match), 1);
      matches.set(finding, match);
    }
  }
  return matches;
}

/** A span without letters, such as a tab, says nothing by itself, so the words around it must all have stayed. */
function isSameLineEdited(recorded: Entry, found: Entry): boolean {
  const [before, now] = [lettersOf(partsOf(recorded).context), lettersOf(partsOf(found).context)];
  return before === now || (lettersOf(partsOf(found).span) !== '' && likeness(before, now) >= MIN_LIKENESS);
}

/**
 * A fix to a line's markup changes a span that runs to the line's end, such as a heading or what is over a limit.
 * A span inside the line, such as an address, is another once its punctuation differs.
 */
function hasSpanShifted(recorded: Entry, found: Entry): boolean {
  if (!recorded.excerpt.endsWith('⟧') || !found.excerpt.endsWith('⟧')) return false;
  const [before, now] = [digestsOf(recorded), digestsOf(found)];
  return lettersOf(found.excerpt).length >= MIN_LETTERS || before.above === now.above || before.below === now.below;
}

/** The share of pairs of letters that two texts have in common. Pairs serve also for scripts without spaces. */
function likeness(a: string, b: string): number {
  const pairsOf = (text: string): Set<string> => new Set(Array.from(text.matchAll(/(?=(..))/gu), (m) => m[1] ?? ''));
  const [first, second] = [pairsOf(a), pairsOf(b)];
  return (2 * [...first].filter((pair) => second.has(pair)).length) / (first.size + second.size || 1);
}
