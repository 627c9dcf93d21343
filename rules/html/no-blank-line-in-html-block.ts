import { VERBATIM_TAG_NAMES, defineRule, describeTargets } from '../../src/rule-api.js';
import { endsAtBlankLine, hasUnknownEngine } from '../shared/page.js';
import { checkTableRows } from './no-blank-line-in-html-block/table-rows.js';
import { checkVerbatim } from './no-blank-line-in-html-block/verbatim-elements.js';
import { findCutTags } from './shared/cut-tags.js';
import { trustedUpTo } from '../shared/derailing-fences.js';
import { closeGaps, spanOf } from './shared/gaps.js';

const ENDS = 'This blank line ends the HTML on {{engines}}, so the rest of';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow blank lines that let Markdown into HTML', recommended: 'error' },
    fixable: true,
    triggers: ['<'],
    messages: {
      remove: `${ENDS} \`{{tag}}\` is read as Markdown. Remove it.`,
      ownBlock: `${ENDS} \`{{tag}}\` is read as Markdown. Start \`{{tag}}\` on a line of its own, below a blank line.`,
      stuck: `${ENDS} \`{{tag}}\` is read as Markdown. Move the element to the left margin, or use a code fence.`,
      template:
        'A template tag leaves a blank line in `{{tag}}`, so the rest is read as Markdown on {{engines}}. Start the tag with `{%-`.',
      rows: 'After this blank line, the tags of the table show as code or land in <p> on {{engines}}. Remove it.',
      indentedRows: 'These tags of a table show as code or land in <p> on {{engines}}. Remove the indent.',
      inTag: 'This blank line cuts the `{{tag}}` tag in two, so it shows as text on {{engines}}. Remove it.',
    },
  },
  create(context) {
    const { document, targets, report } = context;
    if (hasUnknownEngine(context)) return {};
    const limit = trustedUpTo(document);
    const commonMark = targets.filter(endsAtBlankLine);

    return {
      htmlElement(element) {
        const { name, close, range, open } = element;
        if (!close || range[1] > limit || open.position.start.line === close.position.end.line) return;
        const isOutermostSvg = name === 'svg' && !element.parent?.foreign;
        if (isOutermostSvg || (VERBATIM_TAG_NAMES.has(name) && !element.foreign)) checkVerbatim(element, context);
        else if (name === 'table' && commonMark.length > 0) checkTableRows(element, context);
      },
      root() {
        for (const { name, gaps } of commonMark.length > 0 ? findCutTags(document, limit) : []) {
          const data = { tag: `<${name}>`, engines: describeTargets(commonMark) };
          report({ range: spanOf(gaps[0]), messageId: 'inTag', data, fix: closeGaps(gaps, document) });
        }
      },
    };
  },
});
