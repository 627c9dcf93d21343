import { defineStyleRule } from '../shared/style-rule.js';
import { MARK_STYLE, checkMarks } from '../shared/emphasis-marks.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD049'],
    tags: ['emphasis'],
    docs: { description: 'Require one character for marking emphasis' },
    fixable: true,
    messages: { mark: 'Mark this emphasis with "{{expected}}".' },
  },
  options: { style: MARK_STYLE },
  check(context, { style }) {
    checkMarks(context, 'emphasis', style);
  },
});
