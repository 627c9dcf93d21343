// What a rule may import. The built-in rules get nothing beyond it, and `index.ts` exports all of it.

export { defineRule } from './engine/rule.js';
export type {
  Edit,
  JsonSchema,
  ReportDescriptor,
  Rule,
  RuleContext,
  RuleMeta,
  SuggestionDescriptor,
  FixFunction,
  Visitors,
  Yielding,
} from './engine/rule.js';
export type { Fixer } from './engine/fixer.js';
export type { Fix } from './engine/messages.js';
export type * from './engine/site.js';
export type * from './engine/site-links.js';
export { describeTargets, type Target } from './engine/target.js';
export type * from './engine/traits/blocks.js';
export type { TargetName } from './generators/index.js';

export * from './document/api.js';
