import rule from '../../../../rules/style/blocks/list-indent.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('list-indent', rule, {
  valid: [' 9. a\n10. b\n'],
  invalid: [
    { code: '- a\n - b\n', errors: [{ line: 2 }] },
    { code: '1. a\n 2. b\n', errors: [{ line: 2 }], output: '1. a\n2. b\n' },
    {
      name: 'the body moves along',
      code: ' 1. a\n2. b\n   - c\n',
      errors: [{ line: 2 }],
      output: ' 1. a\n 2. b\n    - c\n',
    },
    { name: 'the quote mark is out of line', code: '> 1. a\n  > 2. b\n', errors: [{ line: 2 }] },
  ],
});
