import { defineRule } from '../../src/rule-api.js';
import { checkFormulas } from './no-accidental-block/formulas.js';
import { checkHashes, checkNumbers } from './no-accidental-block/line-starts.js';
import { MESSAGES } from './no-accidental-block/messages.js';
import { checkPipes } from './no-accidental-block/pipes.js';
import { checkUnderlines } from './no-accidental-block/underlines.js';
import { isInRawHtml } from './shared/suspect-lines.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow text that turns into a table, a list or a heading', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    messages: MESSAGES,
  },
  create(context) {
    return {
      root() {
        for (const check of [checkPipes, checkNumbers, checkHashes, checkUnderlines, checkFormulas]) {
          for (const finding of check(context))
            if (!isInRawHtml(context.document, finding.range[0])) context.report(finding);
        }
      },
    };
  },
});
