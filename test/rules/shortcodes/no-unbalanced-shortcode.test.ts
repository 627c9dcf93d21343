import rule from '../../../rules/shortcodes/no-unbalanced-shortcode.js';
import { RuleTester } from '../../support/rule-tester.js';
import { shortcodeSite } from '../../support/shortcode-site.js';

const reports = (code, messageId, ...outputs) => ({
  code,
  errors: [{ messageId, suggestions: outputs.map((output) => ({ output })) }],
});

new RuleTester({ filename: shortcodeSite().filename }).run('no-unbalanced-shortcode', rule, {
  valid: [
    '{{< note >}}{{< card >}}{{% /note %}} {{< note />}}',
    '{{< note >}}{{< note >}}a{{< /note >}}{{< /note >}}',
    { name: 'unknown templates', code: '{{< a >}} {{< b />}} {{< c >}}{{< /c >}}' },
    { name: 'a closing tag with no name', code: '{{< note >}}{{< card >}}{{< / >}}' },
    { name: 'closing tags in a row, in either order', code: '{{< box >}}{{< note >}}a{{< /box >}}\n{{< /note >}}' },
    { name: 'a broken opening tag', code: '{{< note “a” >}}a{{< /note >}}' },
    { name: 'a broken closing tag', code: '{{< note >}}a{{< /note %}}' },
    { name: 'escaped tags', code: '{{</* /note */>}}' },
    {
      name: 'a built-in that a missing theme may replace',
      filename: shortcodeSite({ 'config.toml': 'theme = "t"' }).filename,
      code: '{{< figure >}}a{{< /figure >}} {{< details >}}',
    },
  ],
  invalid: [
    reports('a\n{{< /note >}}\nb\n', 'stray', 'a\nb\n'),
    reports('{{< a >}}b{{< /a >}}{{< /a >}}', 'stray', '{{< a >}}b{{< /a >}}'),
    reports('`{{< /note >}}`', 'stray', '`{{</* /note */>}}`'),
    reports('{{< note >}}\na\n\nb\n', 'unclosed', '{{< note >}}\na\n{{< /note >}}\n\nb\n', '{{< note />}}\na\n\nb\n'),
    reports('{{<highlight go>}}', 'unclosed', '{{<highlight go />}}'),
    reports('{{< card >}}{{< /card >}}', 'closed', '{{< card >}}'),
    reports('{{< figure src="a" />}}', 'selfClosed', '{{< figure src="a" >}}'),
    reports('{{< note >}}a{{< note >}}', 'missingSlash', '{{< note >}}a{{< /note >}}'),
    reports('{{% note %}}{{< a >}}{{% /hint %}}', 'otherName', '{{% note %}}{{< a >}}{{% /note %}}'),
    reports('{{< tabs >}}a{{< /tab >}}', 'otherName', '{{< tabs >}}a{{< /tabs >}}'),
    reports('{{< box >}}{{< note >}}a{{< /box >}}b{{< /note >}}', 'crossed'),
    reports('{{< box >}}{{< note >}}{{< /box >}}', 'unclosed', '{{< box >}}{{< note />}}{{< /box >}}'),
  ],
});
