import { defineRule, type Line } from '../../src/rule-api.js';
import type { Page } from '../shared/page.js';
import { checkId, checkIdsInLinks } from './no-broken-heading/ids.js';
import { checkClosingMarks, checkOpeningMarks } from './no-broken-heading/marks.js';
import { MESSAGES, type Finding } from './no-broken-heading/messages.js';
import { checkPlace } from './no-broken-heading/place.js';
import { markedLinesOf } from './shared/marked-lines.js';
import { isInRawHtml, isShownAsProse } from './shared/suspect-lines.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow headings whose marks or ID show as text', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['#', '＃'],
    messages: MESSAGES,
  },
  create(context) {
    return {
      root() {
        for (const line of markedLinesOf(context.document).hash) {
          const finding = checkLine(context, line);
          if (finding && !isInRawHtml(context.document, line.textStart)) context.report(finding);
        }
        for (const finding of checkIdsInLinks(context)) context.report(finding);
      },
    };
  },
});

function checkLine(page: Page, line: Line): Finding | undefined {
  if (line.kind === 'paragraph') {
    const finding = checkOpeningMarks(page, line);
    return finding && isShownAsProse(page.document, line.textStart) ? finding : undefined;
  }
  if (line.kind !== 'heading' || line.block?.first !== line.block?.last) return undefined;
  return checkPlace(page, line) ?? checkClosingMarks(page, line) ?? checkId(page, line);
}
