import type { ReportDescriptor, RuleContext, Target } from '../../src/rule-api.js';

/** What the parts of a rule need of its context. */
export type Page = Pick<RuleContext, 'document' | 'targets' | 'site'>;

/** The same, for a part that reports these messages itself. */
export type Check<Id extends string> = Page & { readonly report: (problem: ReportDescriptor<Id>) => void };

export const endsAtBlankLine = (target: Target): boolean => target.htmlBlockEnd === 'blank-line';
