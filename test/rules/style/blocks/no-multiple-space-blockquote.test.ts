import rule from '../../../../rules/style/blocks/no-multiple-space-blockquote.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-multiple-space-blockquote', rule, {
  valid: [
    '>     code\n',
    '> - a\n>   b\n',
    '> ```\n>   a\n> ```\n',
    { code: '>  - a\n', options: [{ list_items: false }] },
  ],
  invalid: [
    { code: '>  a\n>   b\n', errors: [{ line: 1 }, { line: 2 }], output: '> a\n> b\n' },
    { code: '>  - a\n>\n>        code\n', errors: [{ line: 1 }], output: '> - a\n>\n>       code\n' },
  ],
});
