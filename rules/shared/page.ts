import type { ReportDescriptor, RuleContext, Target } from '../../src/rule-api.js';

/** What the parts of a rule need of its context. */
export type Page = Pick<RuleContext, 'document' | 'targets' | 'site'>;

/** The same, for a part that reports these messages itself. */
export type Check<Id extends string> = Page & { readonly report: (problem: ReportDescriptor<Id>) => void };

/** Some tool that has no model renders the page, so the traits of its target are only the likeliest. */
export const hasUnknownEngine = ({ targets }: Pick<Page, 'targets'>): boolean => targets.some((each) => each.isStandIn);

export const endsAtBlankLine = (target: Target): boolean => target.htmlBlockEnd === 'blank-line';
