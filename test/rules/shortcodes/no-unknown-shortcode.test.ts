import rule from '../../../rules/shortcodes/no-unknown-shortcode.js';
import { RuleTester } from '../../support/rule-tester.js';
import { shortcodeSite } from '../../support/shortcode-site.js';

const inSite = (files) => ({ filename: shortcodeSite(files).filename });

new RuleTester(inSite({ 'layouts/_shortcodes/blocks/cover.de.html': '<div></div>' })).run(
  'no-unknown-shortcode',
  rule,
  {
    valid: [
      '{{< card >}} {{< figure >}} {{< blocks/cover >}}',
      { name: 'letter case, which new versions ignore', code: '{{< Card >}}' },
      { name: 'an escaped call', code: '{{</* other */>}}' },
      { name: 'an inline shortcode', code: '{{< n.inline >}}a{{< /n.inline >}}' },
      { name: 'a declared name', code: '{{< other >}}', settings: { shortcodes: { other: 'block' } } },
      {
        name: 'a theme that is not on disk',
        code: '{{< other >}} {{< gist >}}',
        ...inSite({ 'config.toml': 'theme = "t"' }),
      },
      {
        name: 'a built-in that the site replaces',
        code: '{{< gist >}}',
        ...inSite({ 'layouts/shortcodes/gist.html': 'a' }),
      },
      { name: 'no site', code: '{{< other >}}', filename: 'page.md', target: 'hugo' },
    ],
    invalid: [
      { code: '{{< other >}}', errors: [{ messageId: 'unknown', column: 5, endColumn: 10 }] },
      { name: 'in a body', code: '{{< raw >}}\n{{% other %}}\n{{< /raw >}}', errors: [{ line: 2 }] },
      {
        code: '{{< ntoe >}}a{{< /ntoe >}}',
        errors: [{ messageId: 'misspelt', suggestions: [{ output: '{{< note >}}a{{< /note >}}' }] }],
      },
      { code: '{{< cover >}}', errors: [{ suggestions: [{ output: '{{< blocks/cover >}}' }] }] },
      {
        code: '{{< tweet id="1" >}}',
        errors: [{ message: /Hugo 0\.156/, suggestions: [{ output: '{{< x id="1" >}}' }] }],
      },
      { code: '{{< comment >}}a{{< /comment >}}', errors: [{ messageId: 'deprecated' }] },
    ],
  },
);
