import rule from '../../../rules/templates/no-template-syntax.js';
import { RuleTester } from '../../support/rule-tester.js';

new RuleTester().run('no-template-syntax', rule, {
  valid: [
    'A set {a, b} and {{ an open brace.\n',
    '`{{ a }}`\n\n```\n{% if a %} {{< b >}}\n```\n',
    '## Title {#id}\n',
    { name: 'braces that Hugo leaves alone', target: 'hugo', code: '{{ .Title }}\n' },
  ],
  invalid: [
    { code: 'Get {{ site.version }}.\n', errors: [{ messageId: 'template', column: 5, endColumn: 23 }] },
    { name: 'a pair', code: '{% if a %}\nText\n{% endif %}\n', errors: [{ line: 1 }] },
    { name: 'a paired call', code: '{{< note >}}\nText\n{{< /note >}}\n', errors: [{ line: 1 }] },
    { name: 'a stray tag and an escape', code: '{{< /note >}} {{</* a */>}}\n', errors: 2 },
    { name: 'a broken call', target: 'hugo', code: '{{< a b=c d >}}\n', errors: 1 },
    { name: 'code, where the engine runs it', target: 'jekyll', code: '`{{ a }}`\n', errors: 1 },
  ],
});
