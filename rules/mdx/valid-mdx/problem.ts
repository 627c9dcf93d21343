import {
  byRange,
  indexAt,
  itemAt,
  type FixFunction,
  type Range,
  type ReportDescriptor,
  type SuggestionDescriptor,
} from '../../../src/rule-api.js';
import { RENDER_FAULTS, SYNTAX_FAULTS, type MessageId } from './messages.js';

/** A problem with an `extent` explains all others in there. */
export type Problem = ReportDescriptor<MessageId> & { range: Range; messageId: MessageId };

export type Suggestion = SuggestionDescriptor<MessageId>;

/** Whether something in a range stops the build. */
export type FailureTest = (range: Range) => boolean;

export function failureTest(problems: readonly Problem[]): FailureTest {
  const failures = problems
    .filter(({ messageId }) => messageId in SYNTAX_FAULTS || messageId in RENDER_FAULTS)
    .sort(byRange);
  return ([start, end]) => (failures[indexAt(failures, end - 1)]?.range[0] ?? -1) >= start;
}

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
