import rule from '../../../../rules/style/inline/strong-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('strong-style', rule, {
  valid: ['**a** **b** _c_\n', '__a__ in**side**word\n', '**a** `__init__`\n'],
  invalid: [
    { code: '__a__ **b**\n', errors: [{ line: 1 }, { line: 1 }], output: '__a__ __b__\n' },
    { code: '__a__\n', options: [{ style: 'asterisk' }], errors: [{ line: 1 }, { line: 1 }], output: '**a**\n' },
    {
      name: 'emphasis around it that would break',
      code: '***a***b\n',
      options: [{ style: 'underscore' }],
      errors: [{ line: 1 }, { line: 1 }],
    },
  ],
});
