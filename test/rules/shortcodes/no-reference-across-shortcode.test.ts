import rule from '../../../rules/shortcodes/no-reference-across-shortcode.js';
import { RuleTester } from '../../support/rule-tester.js';
import { shortcodeSite } from '../../support/shortcode-site.js';

const reports = (code, messageId, ...outputs) => ({
  code,
  errors: [{ messageId, suggestions: outputs.map((output) => ({ output })) }],
});

new RuleTester({ filename: shortcodeSite().filename }).run('no-reference-across-shortcode', rule, {
  valid: [
    { name: 'the % form', code: '{{% box %}}\n[a] b[^1]\n\n[c]: u\n{{% /box %}}\n\n[c]\n\n[a]: u\n[^1]: d\n' },
    { name: 'a definition on each side', code: '{{< note >}}\n[a]\n\n[A]: u\n{{< /note >}}\n\n[a]\n\n[a]: u\n' },
    { name: 'no definition at all', code: '{{< note >}}[a][b]{{< /note >}}\n\n[c]: u\n' },
    {
      name: 'code and inline links',
      code: '{{< note >}}\n`[a]` [a](v) \\[a]\n\n```\n[a]\n```\n{{< /note >}}\n\n[a]: u\n',
    },
    { name: 'a body that is code', code: '{{< raw >}}[b][a]{{< /raw >}}\n\n[a]: u\n' },
    { name: 'a body that may be code', code: '{{< other >}}\n[a]\nx[i][a]\n{{< /other >}}\n\n[a]: u\n' },
    { name: 'a definition in code', code: '{{< note >}}[a]{{< /note >}}\n\n```\n[a]: u\n```\n' },
    { name: 'a parameter', code: '{{< note title="[a]" >}}b{{< /note >}}\n\n[a]: u\n' },
    { name: 'an include', code: '{{< note >}}\n[a]\n\n{{% links %}}\n{{< /note >}}\n\n[a]: u\n' },
  ],
  invalid: [
    reports(
      '{{< note >}}\n[b][a]\n{{< /note >}}\n\n[a]: u\n',
      'outside',
      '{{< note >}}\n[b][a]\n\n[a]: u\n{{< /note >}}\n\n[a]: u\n',
    ),
    reports(
      '{{< note >}}[a]{{< /note >}}\r\n\r\n[a]: u',
      'outside',
      '{{< note >}}[a]\r\n\r\n[a]: u\r\n{{< /note >}}\r\n\r\n[a]: u',
    ),
    reports('{{< other >}}\nb[^1]\n{{< /other >}}\n\n[^1]: c\n    d\n', 'outside'),
    reports(
      '{{% note %}}\n[a][]\n{{% /note %}}\n\n[a]: u\n',
      'outside',
      '{{% note %}}\n[a][]\n\n[a]: u\n{{% /note %}}\n\n[a]: u\n',
    ),
    reports(
      '[a]\n\n{{< note >}}\n[a]: u\n{{< /note >}}\n',
      'inside',
      '[a]\n\n{{< note >}}\n[a]: u\n{{< /note >}}\n\n[a]: u\n',
    ),
  ],
});
