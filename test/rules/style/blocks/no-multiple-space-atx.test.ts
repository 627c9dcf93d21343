import rule from '../../../../rules/style/blocks/no-multiple-space-atx.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-multiple-space-atx', rule, {
  valid: ['# a  b\n', '#  a #\n'],
  invalid: [{ code: '> ##   a\n', errors: [{ line: 1 }], output: '> ## a\n' }],
});
