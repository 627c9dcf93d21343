import rule from '../../../../rules/style/blocks/no-multiple-space-closed-atx.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-multiple-space-closed-atx', rule, {
  valid: ['# a #\n', '#  a\n'],
  invalid: [{ code: '#  a   #\n', errors: [{ line: 1 }, { line: 1 }], output: '# a #\n' }],
});
