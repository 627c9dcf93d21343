// Loading `string-width` takes as long as linting a few pages, so the command imports this file only when it has to wrap.
import type { ChalkInstance } from 'chalk';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

/** For text that is laid out even when it goes to a pipe, such as a pager's. */
export const DEFAULT_COLUMNS = 80;

/** Below this, wrapping makes text harder to read than the terminal's own line breaks do. */
const MIN_COLUMNS = 20;

/** The columns that a text fills on a terminal: none for a colour, two for a wide character. */
export const widthOf = (text: string): number => stringWidth(text);

export const padTo = (text: string, columns: number): string => text + ' '.repeat(Math.max(columns - widthOf(text), 0));

/** Wraps a text that follows `lead`, with its later lines starting where the first one does. */
export function hang(lead: string, text: string, columns: number): string[] {
  const indent = ' '.repeat(widthOf(lead));
  const lines = wrapAnsi(text, Math.max(columns - indent.length, MIN_COLUMNS), { hard: true }).split('\n');
  return lines.map((line, index) => `${index === 0 ? lead : indent}${line}`.trimEnd());
}

/** Without colour there is no bold, so Markdown's marks stand in for it. */
export function heading(text: string, depth: number, chalk: ChalkInstance): string {
  return chalk.level > 0 ? chalk.bold(text) : `${'#'.repeat(depth)} ${text}`;
}
