import rule from '../../../../rules/style/blocks/required-headings.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('required-headings', rule, {
  valid: ['# a\n', { code: '# x\n## B\n## c\n## d\n', options: [{ headings: ['?', '## b', '+'] }] }],
  invalid: [
    { code: '# a\n', options: [{ headings: [] }], errors: [{ line: 1 }] },
    { code: '# A\n', options: [{ headings: ['# a'], match_case: true }], errors: [{ line: 1 }] },
    { code: '# a\n', options: [{ headings: ['# a', '*', '## b'] }], errors: [{ line: 2 }] },
  ],
});
