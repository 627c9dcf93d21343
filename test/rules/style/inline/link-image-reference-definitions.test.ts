import rule from '../../../../rules/style/inline/link-image-reference-definitions.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('link-image-reference-definitions', rule, {
  valid: [
    '[A] ![b][c] [d][][^1]\n\n[a]: x\n[c]: x\n[d]: x\n\n[^1]: y\n',
    {
      name: 'link comments',
      code: '[//]: # (a)\n[//]: # (b)\n[note]: <> (c)\n[note]: # "d"\n',
      options: [{ ignored_definitions: [] }],
    },
    { code: '[a]: b\n', options: [{ ignored_definitions: ['a'] }] },
    { name: 'a use in a hidden body', target: 'hugo', code: '{{< raw >}}[a]{{< /raw >}}\n\n[a]: b\n' },
    {
      name: 'a use in the title of an admonition',
      target: 'mkdocs',
      code: '!!! tip "See [a]"\n\n    Text\n\n[a]: b\n',
    },
    { name: 'a use in front matter', target: 'hugo', code: '---\nintro: See [a][]\n---\n\n[a]: b\n' },
    { name: 'an include', target: 'jekyll', code: '{% include a.md %}\n\n[a]: b\n' },
    { name: 'a label from a template', target: 'jekyll', code: '[a][{{ b }}]\n\n[c]: d\n' },
    { name: 'Markdown in HTML', target: 'jekyll', code: '<div markdown="1">\n[a]\n</div>\n\n[a]: b\n' },
    {
      name: 'alternatives',
      target: 'jekyll',
      code: '[a]\n\n{% if b %}\n\n[a]: c\n\n{% else %}\n\n[a]: d\n\n{% endif %}\n',
    },
  ],
  invalid: [
    { code: 'Text [a](b)\n\n[a]: b\n"title"\n', errors: [{ line: 3 }], output: 'Text [a](b)\n\n' },
    { code: '[a]\n\n[a]: b\n[A]: c\n', errors: [{ line: 4 }], output: '[a]\n\n[a]: b\n' },
    {
      name: 'between two lists',
      code: '- a\n\n[b]: c\n\n- d\n',
      errors: [{ line: 3, suggestions: [{ output: '- a\n\n\n- d\n' }] }],
    },
    { name: 'text that would become code', code: 'Text\n\n[a]: b\n    more\n', errors: [{ line: 3, suggestions: 1 }] },
    { name: "on a list marker's line", code: '- [a]: b\n', errors: [{ line: 1 }] },
    {
      name: 'a file of links for other pages',
      code: '[a]: b\n[c]: d\n',
      errors: [
        { line: 1, suggestions: 1 },
        { line: 2, suggestions: 1 },
      ],
    },
    {
      name: "a use in another engine's syntax",
      code: '!!! tip\n\n    [a]\n\n[a]: b\n',
      errors: [{ line: 5, suggestions: 1 }],
    },
    { name: 'a footnote', code: 'Text\n\n[^1]: A note\n', errors: [{ line: 3 }] },
  ],
});
