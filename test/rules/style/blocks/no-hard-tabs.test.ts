import rule from '../../../../rules/style/blocks/no-hard-tabs.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-hard-tabs', rule, {
  valid: [
    { code: '`a\tb`\n\n\tc\n', options: [{ code_blocks: false }] },
    { code: '```Go\n\ta\n```\n', options: [{ ignore_code_languages: ['go'] }] },
    { target: 'hugo', code: '{{< card\t"a" >}}\n' },
    '$a\tb$\n',
  ],
  invalid: [
    { code: 'a\t\tb\n', options: [{ spaces_per_tab: 2 }], errors: [{ line: 1 }], output: 'a    b\n' },
    { code: '-\ta\n', errors: [{ line: 1 }], output: '- a\n' },
    { name: 'nesting stays', code: '- a\n\t- b\n', errors: [{ line: 2 }], output: '- a\n    - b\n' },
    { name: 'code stays code', code: '\t\tcode\n', errors: [{ line: 1 }], output: '     code\n' },
    { name: 'no line break appears', code: 'a\t\t\nb\n', errors: [{ line: 1 }], output: 'a\nb\n' },
    {
      name: 'a recipe',
      code: '```\nall:\n\tcc\n```\n',
      errors: [{ line: 3, suggestions: [{ output: '```\nall:\n cc\n```\n' }] }],
    },
  ],
});
