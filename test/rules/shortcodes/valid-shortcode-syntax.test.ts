import rule from '../../../rules/shortcodes/valid-shortcode-syntax.js';
import { RuleTester } from '../../support/rule-tester.js';

const at = (code, messageId, column) => ({ code, errors: [{ messageId, column }] });
const fixes = (code, messageId, output) => ({ code, errors: [{ messageId }], output });
const suggests = (code, messageId, ...outputs) => ({
  code,
  errors: [{ messageId, suggestions: outputs.map((output) => ({ output })) }],
});

new RuleTester({ target: 'hugo' }).run('valid-shortcode-syntax', rule, {
  valid: [
    '{{<a>}} {{% a b.md -x 1.5 %}} {{< a u=https://x/y?z=1 >}} {{< a "b"/>}} {{< dir/a >}}',
    '{{< a b="1"c="2" d= "e" >}} {{< a b = "c" >}}',
    '{{< a\n\n  b=`one\n\ntwo`\n>}}',
    '{{< a "say \\"hi\\" >}} {{< b >}}" >}}',
    '{{< a title="“Quoted” and it’s fine" >}}',
    '{{</* a , %}} */>}} {{</*/* a */*/>}} {{%/* a */%}}',
    '{{ < a >}} {{ .Title }}',
    '{{< n.inline >}}{{ now.Year }}{{< /n.inline >}}',
    { name: 'Mustache outside Hugo', target: 'github', code: '{{< layout}}{{/layout}}' },
  ],
  invalid: [
    fixes('{{< a b=“c d” e="“f”" >}}', 'wrong-quotes', '{{< a b="c d" e="“f”" >}}'),
    fixes('{{< a “b” >}}', 'wrong-quotes', '{{< a "b" >}}'),
    fixes('{{< a b="c” >}}', 'unterminated-string', '{{< a b="c" >}}'),
    fixes('{{< a b="c” d="e" >}}', 'mixed-parameters', '{{< a b="c" d="e" >}}'),
    fixes('{{< a b=“c” >}}', 'kept-quotes', '{{< a b="c" >}}'),
    fixes('{{< a %}}', 'mixed-delimiters', '{{< a >}}'),
    fixes('{{% a />}}', 'mixed-delimiters', '{{% a /%}}'),
    fixes('{{< a %}}\r\nb\r\n{{% /a %}}', 'mixed-delimiters', '{{% a %}}\r\nb\r\n{{% /a %}}'),
    fixes('{{% a %}}b{{< /a %}}', 'mixed-delimiters', '{{% a %}}b{{% /a %}}'),
    {
      code: '{{< a\u00a0"b\u00a0c" >}}',
      errors: [{ message: /invisible character U\+00A0/, column: 6 }],
      output: '{{< a "b\u00a0c" >}}',
    },
    suggests("{{< a b='c d' >}}", 'wrong-quotes', '{{< a b="c d" >}}'),
    suggests("{{< a b='c' >}}", 'kept-quotes', '{{< a b="c" >}}'),
    suggests('{{< a "b", "c, d" >}}', 'unexpected-character', '{{< a "b" "c, d" >}}'),
    suggests('{{< ref docs/a.md >}}', 'unexpected-character', '{{< ref "docs/a.md" >}}'),
    suggests('{{< a b=c>}}\n\nText, more.', 'swallowed-delimiter', '{{< a b=c >}}\n\nText, more.'),
    suggests('{{< a }}', 'unterminated-tag', '{{< a >}}'),
    suggests('{{< a > }}', 'unterminated-tag', '{{< a >}}'),
    suggests('{{< a b="c" d = "e" >}}', 'space-before-equals', '{{< a b="c" d="e" >}}'),
    suggests('> {{< a\n> b="c" >}}', 'unexpected-character', '> {{< a\nb="c" >}}'),
    suggests('{{</* a */ >}}', 'unterminated-escape', '{{</* a */>}}'),
    suggests('{{< /* a */ >}}', 'spaced-escape', '{{</* a */>}}'),
    suggests('{{</* a */%}} and {{</* b */>}}', 'runaway-escape', '{{</* a */>}} and {{</* b */>}}'),
    suggests('`{{< a “b” >}}`', 'wrong-quotes', '`{{</* a “b” */>}}`', '`{{< a "b" >}}`'),
    {
      name: 'the place is the tag, not the prose that Hugo trips over',
      code: '{{< a\n\nSome text, more.\n',
      errors: [
        { messageId: 'unterminated-tag', line: 1, suggestions: [{ output: '{{< a >}}\n\nSome text, more.\n' }] },
      ],
    },
    at('{{< a b c=d >}}', 'mixed-parameters', 9),
    at('{{< a b="c\nd" >}}', 'unterminated-string', 9),
    at('{{< a "b\\`" >}}', 'bad-escape', 9),
    at('{{< a b= >}}', 'missing-value', 10),
    at('{{< >}}', 'missing-name', 1),
    at('{{< a.html >}}', 'period-in-name', 6),
    at('{{< a >}}{{< /a b >}}', 'text-in-closing-tag', 17),
    at('{{< a b="{{ c }}" ; >}}', 'unexpected-character', 19),
  ],
});
