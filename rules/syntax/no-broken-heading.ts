import { defineRule, type Line } from '../../src/rule-api.js';
import type { Page } from '../shared/page.js';
import { checkId, checkIdsInLinks } from './no-broken-heading/ids.js';
import { checkClosingMarks, checkOpeningMarks } from './no-broken-heading/marks.js';
import { MESSAGES, type Finding } from './no-broken-heading/messages.js';
import { checkPlace } from './no-broken-heading/place.js';
import { isInRawHtml, linesMatching } from './shared/suspect-lines.js';

/** What can go wrong with a heading on CommonMark: in its opening marks, its closing ones, or after its ID. */
const SUSPECT = /#(?<![^\s>]#)(?:#*[^# \t\r\n]|#{6})|##[ \t]*$|＃|\}[ \t]*[^\S \t\r\n]/gm;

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
    const isFussy = context.targets.some(
      ({ headings }) => headings.needsMargin || !headings.interruptsText || headings.attributes !== 'any',
    );
    return {
      root() {
        for (const line of linesMatching(context.document, isFussy ? /[#＃]/g : SUSPECT)) {
          const finding = checkLine(context, line);
          if (finding && !isInRawHtml(context.document, line.textStart)) context.report(finding);
        }
        for (const finding of checkIdsInLinks(context)) context.report(finding);
      },
    };
  },
});

function checkLine(page: Page, line: Line): Finding | undefined {
  if (!'#＃'.includes(page.document.masked.charAt(line.textStart))) return undefined;
  if (line.kind === 'paragraph') return checkOpeningMarks(page, line);
  if (line.kind !== 'heading' || line.block?.first !== line.block?.last) return undefined;
  return checkPlace(page, line) ?? checkClosingMarks(page, line) ?? checkId(page, line);
}
