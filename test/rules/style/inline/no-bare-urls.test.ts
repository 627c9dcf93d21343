import rule from '../../../../rules/style/inline/no-bare-urls.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-bare-urls', rule, {
  valid: [
    '<https://a.example> [a](https://a.example) `https://a.example`\n',
    '[a]: https://a.example\n',
    '<a href="x">https://a.example</a>\n',
    'ftp://me:secret@a.example\n',
    { name: 'an address with a template tag', target: 'jekyll', code: 'https://a.example/{{ page.id }}\n' },
    { name: 'a shortcode in a link', target: 'hugo', code: '[a](https://a.example/{{< param "v" >}}/b)\n' },
    { name: 'an attribute list', target: 'jekyll', code: '[a](b){: data-from="https://a.example"}\n' },
    { name: 'a snippet', target: 'mkdocs', code: '--8<-- "https://a.example/a.md"\n' },
  ],
  invalid: [
    {
      code: 'mailto:me@a.example or mailto:me@a.example?subject=b\n',
      errors: 2,
      output: '<mailto:me@a.example> or mailto:me@a.example?subject=b\n',
    },
    { code: 'See https://a.example/x_y.\n', errors: [{ line: 1 }], output: 'See <https://a.example/x_y>.\n' },
    { code: '> Ask me@a.example\n', errors: [{ line: 1 }], output: '> Ask <me@a.example>\n' },
    { code: 'www.a.example\n', errors: [{ line: 1 }], output: '[www.a.example](http://www.a.example)\n' },
    { code: '<b>https://a.example\n', errors: [{ line: 1 }], output: '<b><https://a.example>\n' },
    { name: 'an SSH address', code: 'git@a.example:team/repo.git\n', errors: [{ line: 1 }] },
    { name: 'a broken link', code: '[a](https://a.example b)\n', errors: [{ line: 1 }] },
    { name: 'emphasis that a bracket would undo', code: 'a**https://a.example**\n', errors: [{ line: 1 }] },
  ],
});
