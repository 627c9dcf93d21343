import rule from '../../../../rules/style/blocks/single-trailing-newline.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('single-trailing-newline', rule, {
  valid: ['a\n', ''],
  invalid: [
    { code: 'a\r\nb', errors: [{ line: 2 }], output: 'a\r\nb\r\n' },
    { target: 'hugo', code: 'a {{< card >}}', errors: [{ line: 1 }], output: 'a {{< card >}}\n' },
  ],
});
