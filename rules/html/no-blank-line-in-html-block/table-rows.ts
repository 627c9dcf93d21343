import { describeTargets, swallowsMarkdown } from '../../../src/rule-api.js';
import type { FixFunction, HtmlElement, Line } from '../../../src/rule-api.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { TABLE_STRUCTURE_NAMES, ancestorsOf, contentOf } from '../../shared/elements.js';
import { closeGaps, gapsIn, spanOf } from '../shared/gaps.js';
import { Layout } from '../shared/layout.js';

/** After a blank line, the indented tags of a table are code. */
export function checkTableRows(
  table: HtmlElement,
  { document, targets, report }: Check<'rows' | 'indentedRows'>,
): void {
  const data = { engines: describeTargets(targets.filter(endsAtBlankLine)) };
  for (const gap of gapsIn(contentOf(table), document)) {
    const [above, below] = [gap.first.previous as Line, gap.last.next as Line];
    const around = document.elementAt(gap.first.start) ?? table;
    const isStructure = TABLE_STRUCTURE_NAMES.has(around.name) && !gap.first.block?.htmlKind;
    const ownTable = [around, ...ancestorsOf(around)].find(({ name }) => name === 'table');
    if (!isStructure || ownTable !== table || below.indent < 4 || !below.content.startsWith('<')) continue;
    const canJoin = swallowsMarkdown(above.block) || (above.indent >= 4 && above.content.trimEnd().endsWith('>'));
    const join = canJoin ? closeGaps([gap], document) : undefined;
    const dedentRow: FixFunction = () => new Layout(table.range[0], document).startLine(below.textStart).edits();
    if (join) report({ range: spanOf(gap), messageId: 'rows', data, fix: join });
    else report({ range: [below.textStart, below.end], messageId: 'indentedRows', data, fix: dedentRow });
  }
}
