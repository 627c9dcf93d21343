import type { Rule } from '../../engine/rule.js';

export type StyleRules = Readonly<Record<string, Rule>>;

const indexes = new WeakMap<StyleRules, Map<string, string[]>>();

/** The rules that an ID, a number, an alias or a tag stands for, in any letter case. */
export function findRuleIds(rules: StyleRules, name: string): readonly string[] {
  let index = indexes.get(rules);
  if (!index) indexes.set(rules, (index = indexNames(rules)));
  return index.get(name.toLowerCase()) ?? [];
}

function indexNames(rules: StyleRules): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const [id, { meta }] of Object.entries(rules)) {
    const names = [id, ...(meta?.aliases ?? []), ...(meta?.tags ?? [])].map((name) => name.toLowerCase());
    for (const name of new Set(names)) index.set(name, [...(index.get(name) ?? []), id]);
  }
  return index;
}
