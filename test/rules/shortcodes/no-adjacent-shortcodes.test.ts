import rule from '../../../rules/shortcodes/no-adjacent-shortcodes.js';
import { TEST_SHORTCODES } from '../../support/lint.js';
import { RuleTester } from '../../support/rule-tester.js';

new RuleTester({ target: 'hugo', settings: { shortcodes: TEST_SHORTCODES } }).run('no-adjacent-shortcodes', rule, {
  valid: [
    '{{< a >}}\n\n{{< b >}}\n',
    { name: 'inline calls', code: '{{< badge >}}\n{{< badge >}}\n' },
    { name: 'unknown calls in a sentence', code: 'See {{< a >}}\n{{< b >}} here.\n' },
    { name: 'unknown calls with the names of inline ones', code: '{{< icon "zip" >}} {{< site/link "a.zip" >}}\n' },
    { name: 'nested calls', code: '{{< tabs >}}\n{{< a >}}\n{{< b >}}\n{{< /tabs >}}\n' },
    { name: 'the % form', code: '{{% a %}}\n{{% b %}}\n' },
    { name: 'escaped calls', code: '{{</* a */>}}\n{{</* b */>}}\n' },
    { name: 'code', code: '```\n{{< a >}}\n{{< b >}}\n```\n\n`{{< card >}} {{< card >}}`\n' },
    { name: 'a table', code: '| a |\n| - |\n| {{< card >}} {{< card >}} |\n' },
    { name: 'a tight list', code: '- {{< a >}}\n  {{< b >}}\n- c\n' },
    { name: 'raw HTML', code: '<div>\n{{< a >}}\n{{< b >}}\n</div>\n' },
  ],
  invalid: [
    {
      code: '{{< a >}}\n{{< b >}}\n',
      errors: [{ messageId: 'adjacent', line: 2, column: 1, endColumn: 10 }],
      output: '{{< a >}}\n\n{{< b >}}\n',
    },
    {
      name: 'no Hugo site in sight',
      target: 'github',
      code: '{{< a >}}\r\n{{< b >}}\r\n',
      errors: 1,
      output: '{{< a >}}\r\n\r\n{{< b >}}\r\n',
    },
    {
      name: 'a paired call counts as one',
      code: '{{< note >}}\nA\n\nB\n{{< /note >}}\n{{< card >}}\n',
      errors: [{ line: 6, messageId: 'adjacent' }],
      output: '{{< note >}}\nA\n\nB\n{{< /note >}}\n\n{{< card >}}\n',
    },
    { name: 'in a quote', code: '> {{< a >}}\n> {{< b >}}\n', errors: 1, output: '> {{< a >}}\n>\n> {{< b >}}\n' },
    {
      name: 'an indent that would become code',
      code: '{{< a >}}\n    {{< b >}}\n',
      errors: 1,
      output: '{{< a >}}\n\n{{< b >}}\n',
    },
    {
      name: 'known blocks on one line',
      code: '{{< card >}} {{< card >}}\n',
      errors: 1,
      output: '{{< card >}}\n\n{{< card >}}\n',
    },
    {
      name: 'unknown calls on one line',
      code: '{{< a >}} {{< b >}}\n',
      errors: [{ messageId: 'adjacent', suggestions: [{ messageId: 'separate', output: '{{< a >}}\n\n{{< b >}}\n' }] }],
    },
  ],
});
