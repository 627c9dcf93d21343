import { defineStyleRule } from '../shared/style-rule.js';
import { MARK_STYLE, checkMarks } from '../shared/emphasis-marks.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD050'],
    tags: ['emphasis'],
    docs: { description: 'Require one character for marking strong text' },
    fixable: true,
    messages: { mark: 'Mark this strong text with "{{expected}}".' },
  },
  options: { style: MARK_STYLE },
  check(context, { style }) {
    checkMarks(context, 'strong', style);
  },
});
