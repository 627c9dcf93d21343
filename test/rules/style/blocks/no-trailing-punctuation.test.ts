import rule from '../../../../rules/style/blocks/no-trailing-punctuation.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-trailing-punctuation', rule, {
  valid: ['# a?\n', '# a &amp;\n', '# a :tada:\n'],
  invalid: [
    { code: '# a ... #\n', errors: [{ line: 1 }], output: '# a #\n' },
    { code: '# a\\!\n', errors: [{ line: 1 }], output: '# a\n' },
    { code: '# ...\n', errors: [{ line: 1 }] },
    { code: '# [a](b)\n', options: [{ punctuation: ')' }], errors: [{ line: 1 }] },
  ],
});
