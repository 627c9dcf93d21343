import { Chalk } from 'chalk';
import { groupBy } from '../document/memo.js';
import type { FormatterContext } from './context.js';
import { escapeControls } from './escape.js';
import { DEFAULT_COLUMNS, hang, heading, padTo, widthOf } from './wrap.js';

export interface ListedRule {
  readonly id: string;
  readonly group: string;
  readonly severity: 'off' | 'warn' | 'error';
  readonly fixable: boolean;
  readonly description: string;
  readonly aliases: readonly string[];
}

/** The rules under their groups. Where a group's descriptions do not fit beside the names, they go below. */
export function ruleList(
  rules: readonly ListedRule[],
  { color = 0, columns = DEFAULT_COLUMNS }: FormatterContext,
): string {
  const chalk = new Chalk({ level: color });
  const paints = { off: chalk.dim, warn: chalk.yellow, error: chalk.red };
  const groups = Array.from(
    groupBy(rules, ({ group }) => group),
    ([group, members]) => {
      const width = Math.max(...members.map(({ id }) => widthOf(escapeControls(id))));
      const rows = members.map(({ id, severity, fixable, description, aliases: [alias] }) => ({
        lead: `${padTo(escapeControls(id), width)}  ${paints[severity](severity.padEnd(5))}  ${fixable ? 'fix' : '   '}  `,
        text: escapeControls(description),
        alias: alias === undefined ? '' : `(${escapeControls(alias)})`,
      }));
      const beside = rows.map(({ lead, text, alias }) => `${lead}${text} ${alias}`.trimEnd());
      const lines = beside.every((line) => widthOf(line) <= columns)
        ? beside
        : rows.flatMap(({ lead, text, alias }) => [
            (lead + alias).trimEnd(),
            ...(text ? hang('    ', chalk.dim(text), columns) : []),
          ]);
      return [heading(escapeControls(group), 2, chalk), ...lines].join('\n');
    },
  );
  return `${groups.join('\n\n')}\n`;
}
