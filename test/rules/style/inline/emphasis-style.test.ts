import rule from '../../../../rules/style/inline/emphasis-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('emphasis-style', rule, {
  valid: [
    '*a* *b* __c__\n',
    '_a_ in*side*word 中*文*字\n',
    '*a* `_b_` snake_case_name\n',
    { name: 'math and a template tag', target: 'jekyll', code: '*a* $x _b_ y$ {{ _c_ }}\n' },
  ],
  invalid: [
    { code: '*a* _b_\n', errors: [{ line: 1 }, { line: 1 }], output: '*a* *b*\n' },
    { code: '*a\nb*\n', options: [{ style: 'underscore' }], errors: [{ line: 1 }, { line: 2 }], output: '_a\nb_\n' },
    { code: '***a***\n', options: [{ style: 'underscore' }], errors: [{ line: 1 }, { line: 1 }], output: '_**a**_\n' },
    { target: 'jekyll', code: '*a* _{{ b }}_\n', errors: [{ line: 1 }, { line: 1 }], output: '*a* *{{ b }}*\n' },
    { name: 'an asterisk in the text', code: '*a* _2*3_\n', errors: [{ line: 1 }, { line: 1 }] },
    { name: 'marks that would join', code: '*a*_b_\n', errors: [{ line: 1 }, { line: 1 }] },
    {
      name: 'a hyphen, after which kramdown ignores underscores',
      code: 'non-*stop*\n',
      options: [{ style: 'underscore' }],
      errors: [{ line: 1 }, { line: 1 }],
    },
    {
      name: 'nesting that Python-Markdown would misread',
      code: '*a* _b **c** d_\n',
      errors: [{ line: 1 }, { line: 1 }],
    },
    { code: '*a* **b _c_ d**\n', errors: [{ line: 1 }, { line: 1 }], output: '*a* **b *c* d**\n' },
    {
      name: 'a label',
      code: '[*a*]\n\n[*a*]: b\n',
      options: [{ style: 'underscore' }],
      errors: [{ line: 1 }, { line: 1 }],
    },
  ],
});
