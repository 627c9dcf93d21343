import rule from '../../../rules/shortcodes/require-blank-line-around-shortcode.js';
import { RuleTester } from '../../support/rule-tester.js';
import { shortcodeSite } from '../../support/shortcode-site.js';

const fixes = (code, output, ...ids) => ({ code, output, errors: ids.map((messageId) => ({ messageId })) });
const suggests = (code, messageId, output) => ({ code, errors: [{ messageId, suggestions: [{ output }] }] });

new RuleTester({ filename: shortcodeSite().filename }).run('require-blank-line-around-shortcode', rule, {
  valid: [
    '# A\n{{< card >}}\n## B\n{{< card >}}\n- c\n',
    'A {{< badge >}}\n{{< other >}}\nb {{< other >}}c{{< /other >}}\n',
    { name: 'code', code: '```\na\n{{< card >}}\n```\n' },
    { name: 'raw HTML', code: '<div>\na\n{{< card >}}\n</div>\n' },
    { name: 'a table cell', code: '| a |\n| - |\n| b {{< card >}} |\n' },
    { name: 'a tight list', code: '- a\n  {{< card >}}\n- b\n' },
    { name: 'a nested call', code: '{{< note >}}\na\n{{< card >}}\n{{< /note >}}\n' },
    { name: 'an attribute list', code: '{{< card >}}\n{.wide}\n' },
    { name: 'inline code', code: 'Run {{< highlight sh "hl_inline=true" >}}ls{{< /highlight >}} now.\n' },
    { name: 'a % call next to it', code: '{{% other %}}\n{{< card >}}\n' },
    { name: 'text above a % call', code: 'a\n{{% box %}}\nb\n{{% /box %}}\n' },
    { name: 'a template that ends its last line', code: '{{% panel %}}\n\na\n{{% /panel %}}\n**b**\n' },
    { name: 'plain text below an unknown % call', code: '{{% other %}}\na\n{{% /other %}}\nb\n' },
    { name: 'the term of a definition list', code: 'a\n{{< card >}}\n: b\n' },
    { name: 'a call that is not closed yet', code: '{{< highlight go >}}\na\n{{< card >}}\n' },
    { name: 'HTML below a % call', code: '{{% card %}}\n<div>a</div>\n\n{{% card %}}\n{{% card %}}\n' },
    { name: 'the next item below a % call', code: '- {{% card %}}\n- a\n' },
    { name: 'no Hugo', filename: 'page.md', code: '{{< figure >}}\na\n' },
  ],
  invalid: [
    fixes('{{< card "x" >}}\nText.\n', '{{< card "x" >}}\n\nText.\n', 'after'),
    fixes('a\r\n{{< figure >}}\r\nb', 'a\r\n\r\n{{< figure >}}\r\n\r\nb', 'before', 'after'),
    fixes('a\n{{< card >}}', 'a\n\n{{< card >}}', 'before'),
    fixes(
      'a\n{{< other >}}\nb\n\nc\n{{< /other >}}\nd\n',
      'a\n\n{{< other >}}\nb\n\nc\n{{< /other >}}\n\nd\n',
      'before',
      'after',
    ),
    fixes('> a\n> {{< card >}}\n', '> a\n>\n> {{< card >}}\n', 'before'),
    fixes('1. a\n\n2. b\n{{< card >}}\n', '1. a\n\n2. b\n\n   {{< card >}}\n', 'before'),
    fixes('{{< card >}}\n\ta\n', '{{< card >}}\n\na\n', 'after'),
    fixes('{{< badge >}}\n{{< card >}}\n', '{{< badge >}}\n\n{{< card >}}\n', 'before'),
    fixes('{{< card >}}\n---\n', '{{< card >}}\n\n---\n', 'heading'),
    fixes('{{% box %}}\na\n{{% /box %}}\n## B\n', '{{% box %}}\na\n{{% /box %}}\n\n## B\n', 'swallows'),
    fixes('| a |\n| - |\n| b |\n{{< card >}}\n', '| a |\n| - |\n| b |\n\n{{< card >}}\n', 'row'),
    fixes('{{% other %}}\na\n{{% /other %}}\n- b\n', '{{% other %}}\na\n{{% /other %}}\n\n- b\n', 'maySwallow'),
    fixes('{{% card %}}\n{{< card >}}\na\n', '{{% card %}}\n\n{{< card >}}\n\na\n', 'swallows', 'after'),
    suggests(
      'a\n    {{< hint >}}\n    b\n    {{< /hint >}}\n',
      'before',
      'a\n\n{{< hint >}}\n    b\n    {{< /hint >}}\n',
    ),
    suggests('{{< card >}}\n    ~~~\n    a\n', 'after', '{{< card >}}\n\n~~~\n    a\n'),
    fixes('> {{< card >}}\n> ---\n', '> {{< card >}}\n>\n> ---\n', 'heading'),
    suggests('{{< card >}}\n\t<hr> a\n# b\n', 'after', '{{< card >}}\n\n<hr> a\n# b\n'),
    fixes('> {{< note >}}\na\n{{< /note >}}\n> b\n', '> {{< note >}}\na\n{{< /note >}}\n>\n> b\n', 'after'),
    suggests('See {{< card >}}\n', 'before', 'See\n\n{{< card >}}\n'),
    suggests('a\\\n{{< card >}}\n', 'before', 'a\\\n\n{{< card >}}\n'),
    suggests('{{< card >}}\n<br>\n*a*\n', 'after', '{{< card >}}\n\n<br>\n*a*\n'),
  ],
});
