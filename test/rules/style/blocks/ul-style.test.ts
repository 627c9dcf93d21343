import rule from '../../../../rules/style/blocks/ul-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('ul-style', rule, {
  valid: ['- a\n  - b\n1. c\n', { code: '* a\n  + b\n    * c\n', options: [{ style: 'sublist' }] }],
  invalid: [
    { code: '- a\n* b\n* c\n', errors: [{ line: 2 }, { line: 3 }], output: '- a\n- b\n- c\n' },
    { code: '* a\n  * b\n', options: [{ style: 'sublist' }], errors: [{ line: 2 }], output: '* a\n  - b\n' },
    { name: 'a bullet that would make a rule', code: '+ --\n', options: [{ style: 'dash' }], errors: [{ line: 1 }] },
  ],
});
