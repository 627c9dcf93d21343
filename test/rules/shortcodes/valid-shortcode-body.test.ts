import rule from '../../../rules/shortcodes/valid-shortcode-body.js';
import { RuleTester } from '../../support/rule-tester.js';
import { SAFE_CONFIG, shortcodeSite } from '../../support/shortcode-site.js';

const safe = { filename: shortcodeSite({ 'config.toml': SAFE_CONFIG }).filename };
const reports = (code, messageId, ...outputs) => ({
  code,
  errors: [{ messageId, suggestions: outputs.map((output) => ({ output })) }],
});

new RuleTester({ filename: shortcodeSite().filename }).run('valid-shortcode-body', rule, {
  valid: [
    '{{< note >}}\n**a**\n\nb\n{{< /note >}}\n\n{{% box %}}\n**a**\n{{% /box %}}\n',
    { name: 'a body that is code', code: '{{< raw >}}\n# a\n\n    **b**\n{{< /raw >}}\n' },
    { name: 'an unknown template', code: '{{< other >}}\n    **a**\n{{< /other >}}\n' },
    {
      name: 'HTML in a printed body',
      code: '{{< box >}}\n<a title="*a*">b</a>\n<pre>\n# c\n</pre>\n- Ann\n{{< /box >}}\n',
    },
    { name: 'formulas in a printed body', code: '{{< box >}}\n$$a *b* c$$\nx[i][j]\n{{< /box >}}\n' },
    { name: 'Markdown in a nested call', code: '{{< box >}}\n{{< note >}}**a**{{< /note >}}\n{{< /box >}}\n' },
    {
      name: 'a printed body that is rendered later',
      code: '{{% box %}}\n{{< plain >}}**a**{{< /plain >}}\n{{% /box %}}\n',
    },
    { name: 'an indent that the template removes', code: '-   a\n\n    {{< hint >}}\n    b\n    {{< /hint >}}\n' },
    { name: 'an indent of three', code: '1. a\n\n   {{< note >}}\n   b\n   {{< /note >}}\n' },
    { name: 'a body that starts with a sample', code: '{{< note >}}\n    ls\n\nlists files.\n{{< /note >}}\n' },
    { name: 'a % body in its list item', code: '-   a\n\n    {{% plain %}}\n    b\n    {{% /plain %}}\n' },
    { name: 'one paragraph in <p>', code: '{{< lead >}}\na\nb\n\n[c]: d\n{{< /lead >}}\n' },
    {
      name: 'escapes that survive',
      code: '{{< note >}}{{</*/* a */*/>}}{{< /note >}} {{< raw >}}{{</* a */>}}{{< /raw >}}',
    },
    {
      name: 'no unsafe, and no HTML for Markdown to see',
      ...safe,
      code: '{{< box >}}{{< card >}}{{< /box >}}\n\n{{% plain %}}a{{% /plain %}}',
    },
    { code: '{{< note >}}\na\n\nb\n{{< /note >}}\n', options: [{ loneParagraph: true }] },
  ],
  invalid: [
    reports('{{< box >}}\nSee **a**.\n{{< /box >}}\n', 'printed', '{{% box %}}\nSee **a**.\n{{% /box %}}\n'),
    { ...safe, ...reports('{{< box >}}\n- a\n- b\n{{< /box >}}\n', 'printed') },
    reports('{{% panel %}}\n[a](b)\n{{% /panel %}}\n', 'touchesHtml', '{{% panel %}}\n\n[a](b)\n{{% /panel %}}\n'),
    { ...safe, ...reports('{{% card %}}\n', 'omitted', '{{< card >}}\n') },
    { ...safe, ...reports('{{% box %}}\n{{< card >}}\n{{% /box %}}\n', 'omitted') },
    { ...safe, ...reports('{{< note >}}a {{< badge >}}{{< /note >}}\n', 'omittedNested') },
    reports(
      '-   a\n\n    {{< note >}}\n    b\n\n        c\n    {{< /note >}}\n',
      'indented',
      '-   a\n\n    {{< note >}}\nb\n\n    c\n    {{< /note >}}\n',
    ),
    reports('  {{< hint >}}\r\n      a\r\n  {{< /hint >}}', 'indented', '  {{< hint >}}\r\n  a\r\n  {{< /hint >}}'),
    reports('{{% box %}}\n\ta\n{{% /box %}}\n', 'indented', '{{% box %}}\na\n{{% /box %}}\n'),
    reports('> {{< note >}}\n> a\n> {{< /note >}}\n', 'quoted', '> {{< note >}}\na\n{{< /note >}}\n'),
    reports('1. a\n\n   {{% box %}}\n   b\n   {{% /box %}}\n2. c\n', 'leavesContainer'),
    reports('{{< note >}}\n    <hr>\n{{< /note >}}', 'indented', '{{< note >}}\n<hr>\n{{< /note >}}'),
    reports('{{< lead >}}\na\n\nb\n{{< /lead >}}\n', 'blocks'),
    reports('{{< lead >}}\n- a\n{{< /lead >}}\n', 'blocks'),
    { ...reports('{{< note >}}\na\n{{< /note >}}\n', 'lone'), options: [{ loneParagraph: true }] },
    reports('{{< note >}}`{{</* a */>}}`{{< /note >}}', 'escapeUsedUp'),
  ],
});
