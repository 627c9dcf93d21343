import { Chalk, type ChalkInstance } from 'chalk';
import type { LintResult, Message } from '../engine/messages.js';
import { displayPath, type FormatterContext } from './context.js';
import { escapeControls } from './escape.js';
import { totals } from './totals.js';

/** A longer message does not push the rule names of the file's other lines to the right. */
const MAX_ALIGNED_MESSAGE = 160;

/** One problem, escaped and coloured. */
export interface Row {
  /** Its position and severity, as wide as those of the file's other problems. */
  readonly lead: string;
  readonly text: string;
  readonly rule: string;
}

/** ESLint's default report: the problems by file, then the totals. `layOut` gives the lines of one file. */
export function stylishLines(
  results: readonly LintResult[],
  context: FormatterContext = {},
  layOut: (rows: readonly Row[]) => string[] = oneLineEach,
): string {
  const chalk = new Chalk({ level: context.color ?? 0 });
  const files = results
    .filter(({ messages }) => messages.length > 0)
    .map(({ filePath, messages }) => {
      const name = chalk.underline(displayPath(filePath, context));
      return `\n${name}\n${layOut(rowsOf(messages, chalk)).join('\n')}\n`;
    });
  return files.length === 0 ? '' : `${files.join('')}\n${totals(results, chalk)}\n`;
}

function rowsOf(messages: readonly Message[], chalk: ChalkInstance): Row[] {
  const digitsOf = (key: 'line' | 'column'): number =>
    String(messages.reduce((most, message) => Math.max(most, message[key]), 0)).length;
  const [lineWidth, columnWidth] = [digitsOf('line'), digitsOf('column')];
  const hasWarning = messages.some(({ severity }) => severity === 1);
  const error = chalk.red(hasWarning ? 'error  ' : 'error');

  return messages.map(({ line, column, severity, message, ruleId }) => {
    const place = chalk.dim(`${String(line).padStart(lineWidth)}:${String(column).padEnd(columnWidth)}`);
    return {
      lead: `  ${place}  ${severity === 2 ? error : chalk.yellow('warning')}  `,
      text: escapeControls(message).replace(/(?<=[^ .])\.$/, ''),
      rule: chalk.dim(escapeControls(ruleId ?? '')),
    };
  });
}

function oneLineEach(rows: readonly Row[]): string[] {
  const width = rows.reduce(
    (widest, { text: { length } }) => (length > MAX_ALIGNED_MESSAGE ? widest : Math.max(widest, length)),
    0,
  );
  return rows.map(({ lead, text, rule }) => lead + (rule ? `${text.padEnd(width)}  ${rule}` : text));
}
