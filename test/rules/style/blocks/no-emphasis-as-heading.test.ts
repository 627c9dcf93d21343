import rule from '../../../../rules/style/blocks/no-emphasis-as-heading.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-emphasis-as-heading', rule, {
  valid: ['**Stop!**\n', '**a** b\n', '> **a**\n', '**a `b`**\n'],
  invalid: [
    { code: '_a_\n\n**b**\n', errors: [{ line: 1 }, { line: 3 }] },
    { code: '**Stop!**\n', options: [{ punctuation: '.' }], errors: [{ line: 1 }] },
  ],
});
