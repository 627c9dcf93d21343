import { defineRule } from '../../../src/rule-api.js';
import type { FixFunction, ReportDescriptor, Rule, RuleContext, RuleMeta } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { editsOffLimits, isOffLimits } from './foreign-text.js';
import type { Option, OptionTable } from './options.js';

export interface StyleContext<MessageId extends string> extends RuleContext<readonly unknown[], MessageId> {
  /** Every name that selects the rule in a directive. */
  readonly names: readonly string[];
  /** For a finding that is about JSX, which `report` would drop. */
  readonly reportInJsx: RuleContext<readonly unknown[], MessageId>['report'];
}

export interface StyleRule<Options, MessageId extends string> {
  readonly meta: Omit<RuleMeta<[Options], MessageId>, 'schema' | 'defaultOptions'> & {
    /** The number, such as `MD001`, and then any other names. */
    readonly aliases: readonly [`MD${number}`, ...string[]];
    readonly tags: readonly string[];
  };
  readonly options?: OptionTable<Options>;
  /** Runs once on a page. */
  check(context: StyleContext<MessageId>, options: Options): void;
}

/**
 * Makes a style rule. Whatever it reports inside a template tag, a hidden shortcode body, a site's syntax, math or front matter is
 * dropped, and so is a fix with an edit that reaches into one.
 */
export function defineStyleRule<Options extends object, MessageId extends string>(
  rule: StyleRule<Options, MessageId>,
): Rule<[Options], MessageId> {
  const options = Object.entries<Option<unknown>>(rule.options ?? {});
  const properties = Object.fromEntries(options.map(([name, { schema }]) => [name, schema]));
  const defaults = Object.fromEntries(options.map(([name, { fallback }]) => [name, fallback])) as Options;
  const otherNames = [...rule.meta.aliases, ...rule.meta.tags];
  return defineRule<[Options], MessageId>({
    meta: {
      type: 'layout',
      ...rule.meta,
      schema: [{ type: 'object', properties, additionalProperties: false }],
      defaultOptions: [defaults],
    },
    create(context) {
      function report(descriptor: ReportDescriptor<MessageId>): void {
        if (isOffLimits(context, 'range' in descriptor ? descriptor.range : descriptor.node.range)) return;
        const fix = descriptor.fix && guarded(descriptor.fix, context);
        const suggest = descriptor.suggest?.map((each) => ({ ...each, fix: guarded(each.fix, context) }));
        context.report((fix ?? suggest) ? Object.assign({}, descriptor, { fix, suggest }) : descriptor);
      }
      const { id, document, options, targets, site, filename, isRuleOn, report: reportInJsx } = context;
      const own = {
        id,
        document,
        options,
        targets,
        site,
        filename,
        isRuleOn,
        report,
        reportInJsx,
        names: [id, ...otherNames],
      };
      return { root: () => rule.check(own, options[0]) };
    },
  });
}

function guarded(fix: FixFunction, page: Page): FixFunction {
  return (fixer) => {
    const made = fix(fixer) ?? [];
    const edits = Symbol.iterator in made ? [...made] : [made];
    return edits.some((edit) => editsOffLimits(page, edit)) ? undefined : edits;
  };
}
