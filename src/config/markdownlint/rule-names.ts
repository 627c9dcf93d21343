import { hasOtherName, type Rule } from '../../engine/rule.js';

export type StyleRules = Readonly<Record<string, Rule>>;

/** The rules that an ID, a number, an alias or a tag stands for, in any letter case. */
export function findRuleIds(rules: StyleRules, name: string): readonly string[] {
  const wanted = name.toLowerCase();
  return Object.keys(rules).filter((id) => id === wanted || hasOtherName(rules[id] as Rule, wanted));
}
