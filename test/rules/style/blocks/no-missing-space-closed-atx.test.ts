import rule from '../../../../rules/style/blocks/no-missing-space-closed-atx.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-missing-space-closed-atx', rule, {
  valid: ['# a #\n', '# C\\#\n'],
  invalid: [
    { code: '##Beans##\n', errors: [{ line: 1 }], output: '## Beans ##\n' },
    { code: '# Beans#\n', errors: [{ line: 1 }], output: '# Beans #\n' },
    { code: '# Learn C#\n', errors: [{ line: 1, suggestions: [{ output: '# Learn C #\n' }] }] },
  ],
});
