import rule from '../../../rules/shortcodes/no-shortcode-in-front-matter.js';
import { RuleTester } from '../../support/rule-tester.js';

new RuleTester({ target: 'hugo' }).run('no-shortcode-in-front-matter', rule, {
  valid: [
    '---\ntitle: A\n---\n{{< param title >}}\n',
    '---\ntitle: "{{ .Name }} {{</* a */>}}"\n---\n',
    '---\n# Show it with {{< param v >}}\nv: 1\n---\n',
    { target: 'github', code: '---\ntitle: "{{< a >}}"\n---\n' },
  ],
  invalid: [
    { code: '---\ntitle: "v{{< param \\"v\\" >}}"\n---\n', errors: [{ line: 2, column: 10, endColumn: 29 }] },
    { code: '+++\r\na = "{{%b%}}c{{% /b %}}"\r\n+++\r\n', errors: [{ message: /"b"/ }] },
    { code: '{\n  "a": "{{< b >}} {{< c >}}"\n}\n', errors: 2 },
  ],
});
