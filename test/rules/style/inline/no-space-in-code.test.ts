import rule from '../../../../rules/style/inline/no-space-in-code.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-space-in-code', rule, {
  valid: [
    '`a` ` a ` `  `\n',
    '`` `a` `` and `` `a``\n',
    '`a\n`\n',
    { name: 'a template tag', target: 'jekyll', code: '{{ "` a`" }}\n' },
  ],
  invalid: [
    { code: '` a` and `b `\n', errors: [{ line: 1 }, { line: 1 }], output: '`a` and `b`\n' },
    { name: 'the only space before a word', code: '`key: `value\n', errors: [{ line: 1 }], output: '`key:` value\n' },
    { code: '`  a  `\n', errors: [{ line: 1 }, { line: 1 }], output: '`a`\n' },
    { code: '``  `a`  ``\n', errors: [{ line: 1 }, { line: 1 }], output: '`` `a` ``\n' },
    {
      name: 'a space that is the point',
      code: 'Start with `# `.\n',
      errors: [{ line: 1, suggestions: [{ output: 'Start with `#`.\n' }] }],
    },
  ],
});
