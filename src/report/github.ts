import type { LintResult, Message } from '../engine/messages.js';
import { repositoryPath, type FormatterContext } from './context.js';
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

function annotation(file: string, { ruleId, severity, message, line, column, ...end }: Message): string {
  const { endLine = line, endColumn = column } = end;
  // The runner takes columns only within one line.
  const columns = endLine === line && { col: column, endColumn };
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleId ?? 'mdproof' })
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`)
    .join(',');
  // Past ten annotations of a level a problem is only in the log, which shows the text without the properties.
  const text = `${file}:${line}:${column}: ${message}${ruleId === null ? '' : ` (${ruleId})`}`;
  return `::${severity === 2 ? 'error' : 'warning'} ${properties}::${escapeData(text)}\n`;
}

function escapeData(text: string): string {
  return escapeControls(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
