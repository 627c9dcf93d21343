import rule from '../../../../rules/style/inline/no-reversed-links.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-reversed-links', rule, {
  valid: [
    '[a](b.md)\n',
    '(a)[^1]\n',
    '`(a)[b.md]` and (`a`)[b.md]\n',
    '```\n(a)[b.md]\n```\n',
    '\\(a)[b.md]\n',
    '<!-- (a)[b.md] -->\n',
    '<div>\n(a)[b.md]\n</div>\n',
    { name: 'a link and then a citation', code: '[a](b.md)[1]\n' },
    { name: 'math', code: '$(a)[b.c]$\n' },
    { name: 'a template tag', target: 'jekyll', code: '{{ f(a)[b.c] }}\n' },
  ],
  invalid: [
    { code: 'See (the guide)[docs/guide.md].\n', errors: [{ line: 1 }], output: 'See [the guide](docs/guide.md).\n' },
    {
      target: 'jekyll',
      code: '(Home)[{{ site.url }}/a]\n',
      errors: [{ line: 1 }],
      output: '[Home]({{ site.url }}/a)\n',
    },
    {
      name: 'an index',
      code: 'Call list(x)[0].\n',
      errors: [{ line: 1, suggestions: [{ output: 'Call list[x](0).\n' }] }],
    },
    {
      name: 'raw HTML, where a link would not work',
      code: '<b title="(a)[b.md]">c</b>\n',
      errors: [{ line: 1, suggestions: 1 }],
    },
  ],
});
