import rule from '../../../../rules/style/inline/no-space-in-emphasis.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-space-in-emphasis', rule, {
  valid: [
    '* a *b* and **c** d\n',
    'a * b\n',
    '`a * b * c` and \\* d \\*\n',
    '| a | b |\n| - | - |\n| 1 * 2 | 3 * 4 |\n',
    { name: 'math', code: '$a * b * c$\n' },
    { name: 'a template tag', target: 'jekyll', code: '{{ a * b * c }}\n' },
    { name: 'an attribute list', target: 'jekyll', code: 'a\n{: title="a * b * c"}\n' },
  ],
  invalid: [
    { code: 'Some ** bold ** text\n', errors: [{ line: 1 }, { line: 1 }], output: 'Some **bold** text\n' },
    { code: 'Some _ thin_ text\n', errors: [{ line: 1 }], output: 'Some _thin_ text\n' },
    { code: 'Some *thin * text\n', errors: [{ line: 1 }], output: 'Some *thin* text\n' },
    {
      name: 'the only space between two words',
      code: '**Note: **text\n',
      errors: [{ line: 1 }],
      output: '**Note:** text\n',
    },
    {
      name: 'a product',
      code: 'width * height * depth\n',
      errors: [
        { line: 1, suggestions: [{ output: 'width *height* depth\n' }] },
        { line: 1, suggestions: [{ output: 'width *height* depth\n' }] },
      ],
    },
    {
      name: 'a power',
      code: '2 ** 3 ** 4\n',
      errors: [
        { line: 1, suggestions: 1 },
        { line: 1, suggestions: 1 },
      ],
    },
    { name: 'wildcards', code: 'Match *.md or * here\n', errors: [{ line: 1, suggestions: 1 }] },
  ],
});
