import rule from '../../../../rules/style/inline/reference-links-images.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('reference-links-images', rule, {
  valid: [
    '[a][B] [b][] [c]\n\n[b]: d\n',
    '`m[0][1]` \\[a][b] [a][x]\n',
    { code: '[a][b]\n', options: [{ ignored_labels: ['b'] }] },
    { code: '- [ ] a\n- [x] b\n', options: [{ shortcut_syntax: true }] },
    { target: 'jekyll', code: '[a][{{ b }}] {{ c[0][1] }} $m[0][1]$\n' },
    {
      name: 'definitions from a loop',
      target: 'jekyll',
      code: '[#1][]\n\n{% for id in ids %}\n[#{{ id }}]: /{{ id }}\n{% endfor %}\n',
    },
    { name: 'an include', target: 'jekyll', code: '[a][b]\n\n{% include links.md %}\n' },
  ],
  invalid: [
    { code: '[`a`][b]\n', errors: 1 },
    { code: '[a][b]\n![c][]\n[d\ne][f]\n', errors: [{ line: 1 }, { line: 2 }, { line: 3 }] },
    { code: '[![a](b)][c]\n', errors: [{ line: 1 }] },
    { code: '[a]\n[^1]\n', options: [{ shortcut_syntax: true }], errors: [{ line: 1 }, { line: 2 }] },
  ],
});
