import type { ChalkInstance } from 'chalk';
import type { LintResult } from '../engine/messages.js';
import { count } from './words.js';

/** The lines that end a report for people, in ESLint's words. */
export function totals(results: readonly LintResult[], chalk: ChalkInstance): string {
  const total = (key: keyof LintResult & `${string}Count`): number =>
    results.reduce((sum, result) => sum + result[key], 0);
  const [errors, warnings] = [total('errorCount'), total('warningCount')];
  const [fixableErrors, fixableWarnings] = [total('fixableErrorCount'), total('fixableWarningCount')];

  const lines = [`✖ ${count(errors + warnings, 'problem')} (${count(errors, 'error')}, ${count(warnings, 'warning')})`];
  if (fixableErrors + fixableWarnings > 0) {
    const fixable = `${count(fixableErrors, 'error')} and ${count(fixableWarnings, 'warning')}`;
    lines.push(`  ${fixable} potentially fixable with the \`--fix\` option.`);
  }
  const paint = errors > 0 ? chalk.red.bold : chalk.yellow.bold;
  return lines.map((line) => `${paint(line)}\n`).join('');
}
