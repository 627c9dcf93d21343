import type { LintResult, Message } from '../engine/messages.js';
import { repositoryPath, ruleNameOf, severityNameOf, type FormatterContext } from './context.js';
import { escapeControls } from './escape.js';

/** One workflow command for each problem, which GitHub Actions shows as an annotation. */
export function github(results: readonly LintResult[], context: FormatterContext = {}): string {
  return results
    .filter(({ messages }) => messages.length > 0)
    .flatMap(({ filePath, messages }) => {
      const file = repositoryPath(filePath, context);
      return messages.map((message) => annotation(file, message));
    })
    .join('');
}

function annotation(file: string, problem: Message): string {
  const { ruleId, message, line, column, endLine = line, endColumn = column } = problem;
  // The runner takes columns only within one line.
  const columns = endLine === line && { col: column, endColumn };
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleNameOf(problem) })
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`)
    .join(',');
  // Past ten annotations of a level a problem is only in the log, which shows the text without the properties.
  const text = `${file}:${line}:${column}: ${message}${ruleId === null ? '' : ` (${ruleId})`}`;
  return `::${severityNameOf(problem)} ${properties}::${escapeData(text)}\n`;
}

function escapeData(text: string): string {
  return escapeControls(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
