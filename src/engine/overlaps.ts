import { memoised } from '../document/memo.js';
import { indexAt, type Range } from '../document/position.js';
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
  const searchOf = memoised((id: string) => overlapSearch(findings.filter(({ message }) => message.ruleId === id)));
  const winners = new Map<Finding, Finding>();
  for (const finding of findings) {
    for (const ruleId of rulesPreferredTo(finding)) {
      const rival = searchOf(ruleId)(finding.extent);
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

/** Searches one rule's findings, so that a page full of them is still settled in about linear time. */
function overlapSearch(findings: readonly Finding[]): (extent: Range) => Finding | undefined {
  // For each start, the finding that reaches furthest among those that start there or before.
  const reaches: { range: Range; furthest: Finding }[] = [];
  for (const finding of findings.toSorted((a, b) => a.extent[0] - b.extent[0])) {
    const before = reaches.at(-1)?.furthest;
    const furthest = before && endOf(before.extent) > endOf(finding.extent) ? before : finding;
    reaches.push({ range: finding.extent, furthest });
  }
  return (extent) => {
    const found = reaches[indexAt(reaches, endOf(extent) - 1)]?.furthest;
    return found && endOf(found.extent) > extent[0] ? found : undefined;
  };
}
