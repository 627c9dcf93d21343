import type { LintResult } from '../engine/messages.js';
import type { FormatterContext } from './context.js';
import { stylishLines, type Row } from './stylish-lines.js';
import { hang, padTo, widthOf } from './wrap.js';

/** The problems by file, then the totals. Each takes one line, unless `context.columns` is set and it does not fit. */
export function stylish(results: readonly LintResult[], context: FormatterContext = {}): string {
  const { columns } = context;
  return stylishLines(results, context, columns === undefined ? undefined : (rows) => fitted(rows, columns));
}

function fitted(rows: readonly Row[], columns: number): string[] {
  const widest = (key: keyof Row): number => rows.reduce((most, row) => Math.max(most, widthOf(row[key])), 0);
  const textWidth = widest('text');
  if (widest('lead') + textWidth + 2 + widest('rule') > columns) return rows.flatMap((row) => wrapped(row, columns));
  return rows.map(({ lead, text, rule }) => lead + (rule ? `${padTo(text, textWidth)}  ${rule}` : text));
}

/** The rule's name follows the message, on a line of its own if the last one has no room for it. */
function wrapped({ lead, text, rule }: Row, columns: number): string[] {
  const lines = hang(lead, text, columns);
  if (!rule) return lines;
  const joined = `${lines.at(-1) ?? ''}  ${rule}`;
  if (widthOf(joined) <= columns) return [...lines.slice(0, -1), joined];
  return [...lines, ...hang(' '.repeat(widthOf(lead)), rule, columns)];
}
