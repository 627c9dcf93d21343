import type { FixFunction, ReportDescriptor, RuleContext, Target } from '../../src/rule-api.js';

/** What the parts of a rule need of its context. */
export type Page = Pick<RuleContext, 'document' | 'targets' | 'site'>;

/** The same, for a part that reports these messages itself. */
export type Check<Id extends string> = Page & { readonly report: (problem: ReportDescriptor<Id>) => void };

export const endsAtBlankLine = (target: Target): boolean => target.htmlBlockEnd === 'blank-line';

/** The part of a report that carries an edit: a fix, or a suggestion when it rests on a guess. */
export function fixOrSuggest<Id extends string>(
  fix: FixFunction | undefined,
  isGuess: boolean,
  messageId: Id,
): Pick<ReportDescriptor<Id>, 'fix' | 'suggest'> {
  return isGuess && fix ? { suggest: [{ messageId, fix }] } : { fix };
}
