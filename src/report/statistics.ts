import { Chalk } from 'chalk';
import type { LintResult } from '../engine/messages.js';
import { ruleNameOf, type FormatterContext } from './context.js';
import { escapeControls } from './escape.js';
import { totals } from './totals.js';

/** A table of the problems by rule, the commonest first. Empty when there is none. */
export function statistics(results: readonly LintResult[], { color = 0 }: FormatterContext = {}): string {
  const byRule = new Map<string, { all: number; errors: number; fixable: number }>();
  for (const problem of results.flatMap(({ messages }) => messages)) {
    const counts = byRule.get(ruleNameOf(problem)) ?? { all: 0, errors: 0, fixable: 0 };
    byRule.set(ruleNameOf(problem), counts);
    counts.all++;
    if (problem.severity === 2) counts.errors++;
    if (problem.fix) counts.fixable++;
  }
  if (byRule.size === 0) return '';

  const chalk = new Chalk({ level: color });
  const row = (rule: string, ...cells: (string | number)[]): string =>
    [...cells.map((cell) => String(cell).padStart('Problems'.length)), escapeControls(rule)].join('  ');
  const rows = [...byRule]
    .sort(([a, first], [b, second]) => second.all - first.all || (a < b ? -1 : 1))
    .map(([rule, { all, errors, fixable }]) => row(rule, all, errors, fixable));
  return `${[chalk.bold(row('Rule', 'Problems', 'Errors', 'Fixable')), ...rows].join('\n')}\n\n${totals(results, chalk)}`;
}
