import { defineRule, linesOf, type Block } from '../../src/rule-api.js';
import type { Page } from '../shared/page.js';
import { readRow } from '../shared/table-rows.js';
import { checkEscapesInCode, checkExtraCells, checkPipesInCode } from './no-broken-table/cells.js';
import { checkBottom, checkStrayLines, checkTop } from './no-broken-table/edges.js';
import { MESSAGES, type Finding } from './no-broken-table/messages.js';
import { checkParagraph } from './no-broken-table/unread-tables.js';
import { blocksWith, isInRawHtml } from './shared/suspect-lines.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow tables that show as text, lose cells or take in other text', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['|', '｜'],
    messages: MESSAGES,
  },
  create(context) {
    const { document, targets, report } = context;
    if (!targets.some((target) => target.pipeTables)) return {};
    return {
      root() {
        for (const block of new Set([...blocksWith(document, '|'), ...blocksWith(document, '｜')])) {
          const findings =
            block.kind === 'table'
              ? checkTable(context, block)
              : block.kind === 'paragraph'
                ? [checkParagraph(context, block)]
                : [];
          for (const finding of findings) if (finding && !isInRawHtml(document, block.first.textStart)) report(finding);
        }
      },
    };
  },
});

function* checkTable(page: Page, table: Block): Generator<Finding | undefined> {
  yield checkTop(page, table.first);
  const { cellCount: columns } = readRow(page.document, table.first);
  for (const line of linesOf(table).slice(2)) {
    const row = readRow(page.document, line);
    const extraCells = (): Finding | undefined =>
      row.cellCount > columns ? checkExtraCells(page, line, columns) : undefined;
    yield checkPipesInCode(page, row, columns) ?? extraCells() ?? checkEscapesInCode(page, line);
  }
  yield* checkStrayLines(page, table);
  yield checkBottom(page, table);
}
