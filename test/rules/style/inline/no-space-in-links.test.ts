import rule from '../../../../rules/style/inline/no-space-in-links.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-space-in-links', rule, {
  valid: ['[a](b) ![ a ](b) [ c ]\n', '- [ ] a\n', { target: 'jekyll', code: '[{{ a }}](b)\n' }],
  invalid: [
    { code: '[ a ](b)\n', errors: [{ line: 1 }, { line: 1 }], output: '[a](b)\n' },
    { code: '[ a]\n\n[a]: b\n', errors: [{ line: 1 }], output: '[a]\n\n[a]: b\n' },
    {
      name: 'the only spaces between words',
      code: 'see[ this ](b)now\n',
      errors: [{ line: 1 }, { line: 1 }],
      output: 'see [this](b) now\n',
    },
    { name: 'line breaks', code: '[\na\n](b)\n', errors: [{ line: 2 }, { line: 2 }] },
    { name: 'nothing but a space', code: '[ ](b)\n', errors: [{ line: 1 }, { line: 1 }] },
    { name: 'a backslash that would escape the bracket', code: '[a\\ ](b)\n', errors: [{ line: 1 }] },
  ],
});
