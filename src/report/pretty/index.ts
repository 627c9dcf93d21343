import { Chalk } from 'chalk';
import type { LintResult, Message } from '../../engine/messages.js';
import { displayPath, severityNameOf, type FormatterContext } from '../context.js';
import { escapeControls } from '../escape.js';
import { SourceLines } from '../source-lines.js';
import { totals } from '../totals.js';
import { hang, widthOf } from '../wrap.js';
import { editLines } from './edit.js';
import type { Frame } from './frame.js';
import { markedLines } from './marked-lines.js';

/** Without a terminal, a message stays on one line, and a line of source is cut to this width. */
const DEFAULT_COLUMNS = 120;

/** Each problem with its lines of source, and its fix or suggestions as a small diff. Empty when there is none. */
export function pretty(results: readonly LintResult[], context: FormatterContext = {}): string {
  const chalk = new Chalk({ level: context.color ?? 0 });
  const { columns } = context;
  const paragraph = (lead: string, text: string): string[] =>
    columns === undefined ? [lead + text] : hang(lead, text, columns);

  const heading = (path: string, problem: Message): string[] => {
    const place = chalk.bold(`${path}:${problem.line}:${problem.column}`);
    const severity = (problem.severity === 2 ? chalk.red : chalk.yellow)(severityNameOf(problem));
    const kind = `${severity} ${chalk.dim(escapeControls(problem.ruleId ?? ''))}`.trimEnd();
    const fits = widthOf(`${place} ${kind}`) <= (columns ?? Infinity);
    return [
      ...(fits ? [`${place} ${kind}`] : [place, `  ${kind}`]),
      ...paragraph('  ', escapeControls(problem.message)),
    ];
  };

  const blocks = results.flatMap((result) => {
    const source = SourceLines.of(result);
    return result.messages.flatMap((problem) => {
      const top = heading(displayPath(result.filePath, context), problem);
      if (!source || problem.fatal) return [top];
      const { fix, suggestions = [], line, endLine = line } = problem;
      const frame: Frame = { source, chalk, columns: columns ?? DEFAULT_COLUMNS, digits: String(endLine + 9).length };
      const edits = [
        ...(fix ? [{ title: [`  ${chalk.green('Fix')}, which --fix applies:`], fix }] : []),
        ...suggestions.map(({ desc, fix }) => ({
          title: paragraph('  ', `${chalk.cyan('Suggestion')}: ${escapeControls(desc)}`),
          fix,
        })),
      ];
      return [top, markedLines(problem, frame), ...edits.map(({ title, fix }) => [...title, ...editLines(fix, frame)])];
    });
  });
  if (blocks.length === 0) return '';
  return `${blocks.map((lines) => `${lines.join('\n')}\n\n`).join('')}${totals(results, chalk)}`;
}
