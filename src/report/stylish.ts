import { Chalk, type ChalkInstance } from 'chalk';
import type { LintResult, Message } from '../engine/messages.js';
import { pathWithin, type FormatterContext } from './context.js';
import { escapeControls } from './escape.js';

/** A longer message does not push the rule names of the file's other lines to the right. */
const MAX_ALIGNED_MESSAGE = 160;

/** ESLint's default report: the problems by file, then the totals. Empty when there is no problem. */
export function stylish(results: readonly LintResult[], { cwd, color = 0 }: FormatterContext = {}): string {
  const chalk = new Chalk({ level: color });
  const files = results
    .filter(({ messages }) => messages.length > 0)
    .map(({ filePath, messages }) => {
      const name = chalk.underline(escapeControls(pathWithin(cwd, filePath) ?? filePath));
      return `\n${name}\n${table(messages, chalk)}`;
    });
  return files.length === 0 ? '' : `${files.join('')}\n${summary(results, chalk)}\n`;
}

function table(messages: readonly Message[], chalk: ChalkInstance): string {
  const rows = messages.map(({ line, column, severity, message, ruleId }) => ({
    line: String(line),
    column: String(column),
    level: severity === 2 ? 'error' : 'warning',
    text: escapeControls(message).replace(/(?<=[^ .])\.$/, ''),
    rule: escapeControls(ruleId ?? ''),
  }));
  const widthOf = (key: keyof (typeof rows)[number]): number =>
    rows.reduce(
      (widest, { [key]: { length } }) => (length > MAX_ALIGNED_MESSAGE ? widest : Math.max(widest, length)),
      0,
    );
  const width = { line: widthOf('line'), column: widthOf('column'), level: widthOf('level'), text: widthOf('text') };

  return rows
    .map(({ line, column, level, text, rule }) => {
      const place = chalk.dim(`${line.padStart(width.line)}:${column.padEnd(width.column)}`);
      const label = (level === 'error' ? chalk.red : chalk.yellow)(level.padEnd(width.level));
      return `  ${place}  ${label}  ${rule ? `${text.padEnd(width.text)}  ${chalk.dim(rule)}` : text}\n`;
    })
    .join('');
}

function summary(results: readonly LintResult[], chalk: ChalkInstance): string {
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

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
