import rule from '../../../../rules/style/inline/link-image-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('link-image-style', rule, {
  valid: [
    '<https://a.example> [a](b) [c]\n\n[c]: d\n',
    { code: '[a](a) [https://a.example](https://a.example "b")\n', options: [{ url_inline: false }] },
  ],
  invalid: [
    {
      code: '<https://a.example/(b)> <me@a.example>\n',
      options: [{ autolink: false }],
      errors: [{ line: 1 }, { line: 1 }],
      output: '[https://a.example/(b)](https://a.example/\\(b\\)) [me@a.example](mailto:me@a.example)\n',
    },
    {
      code: '[a][b] ![b][] [b]\n\n[b]: <c d> "e"\n',
      options: [{ full: false, collapsed: false, shortcut: false }],
      errors: [{ line: 1 }, { line: 1 }, { line: 1 }],
      output: '[a](<c d> "e") ![b](<c d> "e") [b](<c d> "e")\n\n[b]: <c d> "e"\n',
    },
    {
      code: '[https://a.example](https://a.example)\n',
      options: [{ url_inline: false }],
      errors: [{ line: 1 }],
      output: '<https://a.example>\n',
    },
    {
      name: 'text that an autolink would lose',
      code: '[Home](https://a.example)\n',
      options: [{ inline: false }],
      errors: [{ line: 1 }],
    },
    {
      name: 'an address that would split a cell',
      code: '| a |\n| - |\n| [b] |\n\n[b]: c|d\n',
      options: [{ shortcut: false }],
      errors: [{ line: 3 }],
    },
  ],
});
