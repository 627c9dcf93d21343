import {
  byRange,
  itemAt,
  type FixFunction,
  type Range,
  type ReportDescriptor,
  type SuggestionDescriptor,
} from '../../../src/rule-api.js';
import type { MessageId } from './messages.js';

/** A problem with an `extent` explains all others in there. */
export type Problem = ReportDescriptor<MessageId> & { range: Range; messageId: MessageId };

export type Suggestion = SuggestionDescriptor<MessageId>;

export function oncePerCause(problems: readonly Problem[]): Problem[] {
  const extents = problems.flatMap((problem) => (problem.extent ? { range: problem.extent, problem } : []));
  const causes: typeof extents = [];
  for (const each of extents.sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1])) {
    if (each.range[0] >= (causes.at(-1)?.range[1] ?? 0)) causes.push(each);
  }
  return problems.filter((problem) => (itemAt(causes, problem.range[0])?.problem ?? problem) === problem).sort(byRange);
}

export const replacing =
  (range: Range, text: string): FixFunction =>
  (fixer) =>
    fixer.replaceTextRange(range, text);

export const escaping =
  (...offsets: number[]): FixFunction =>
  (fixer) =>
    offsets.map((offset) => fixer.insertTextBeforeRange([offset, offset], '\\'));

export function suggestText(range: Range, text: string): Suggestion {
  return { messageId: 'replace', data: { text }, fix: replacing(range, text) };
}
