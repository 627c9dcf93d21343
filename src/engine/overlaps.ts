import type { Range } from '../document/position.js';
import type { Message } from './messages.js';
import type { Yielding } from './rule.js';

/** A message with what the engine needs to tell whether another rule has reported the same fault. */
export interface Finding {
  readonly message: Message;
  readonly extent: Range;
  readonly yieldsTo: readonly Yielding[] | undefined;
}

/** An empty extent counts as the character after it. */
const endOf = ([start, end]: Range): number => Math.max(end, start + 1);

/** Drops each finding whose extent overlaps that of a rule it yields to. Of two that yield to each other, one stays. */
export function settleOverlaps(findings: readonly Finding[]): Message[] {
  const ordered = new Map<string, Extents>();
  const extentsOf = (ruleId: string): Extents => {
    const extents = ordered.get(ruleId) ?? new Extents(findings.filter(({ message }) => message.ruleId === ruleId));
    ordered.set(ruleId, extents);
    return extents;
  };
  const winners = new Map<Finding, Finding>();
  for (const finding of findings) {
    for (const ruleId of rulesPreferredTo(finding)) {
      const rival = extentsOf(ruleId).overlapping(finding.extent);
      if (rival && rival !== finding && winners.get(rival) !== finding) winners.set(finding, rival);
    }
  }
  return findings.flatMap((finding) => (winners.has(finding) ? [] : finding.message));
}

function rulesPreferredTo({ message: { messageId = '' }, yieldsTo = [] }: Finding): string[] {
  return yieldsTo.flatMap((entry) => {
    if (typeof entry === 'string') return entry;
    return entry.messageIds.includes(messageId) ? entry.rule : [];
  });
}

/** One rule's findings, sorted so that a page full of them is still settled in about linear time. */
class Extents {
  /** For each start, the finding that reaches furthest among those that start there or before. */
  readonly #reaches: { start: number; furthest: Finding }[] = [];

  constructor(findings: readonly Finding[]) {
    for (const finding of findings.toSorted((a, b) => a.extent[0] - b.extent[0])) {
      const before = this.#reaches.at(-1)?.furthest;
      const furthest = before && endOf(before.extent) > endOf(finding.extent) ? before : finding;
      this.#reaches.push({ start: finding.extent[0], furthest });
    }
  }

  overlapping(extent: Range): Finding | undefined {
    let [low, high] = [0, this.#reaches.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#reaches[middle]?.start ?? Infinity) < endOf(extent)) low = middle + 1;
      else high = middle;
    }
    const found = this.#reaches[low - 1]?.furthest;
    return found && endOf(found.extent) > extent[0] ? found : undefined;
  }
}
