import rule from '../../../../rules/style/inline/no-inline-html.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-inline-html', rule, {
  valid: [
    '`<b>` <https://a.example> <!-- c -->\n',
    { code: '<BR>\n', options: [{ allowed_elements: ['br'] }] },
    { code: '| a |\n| - |\n| <br> |\n', options: [{ allowed_elements: ['br'] }] },
    { name: 'a hidden body', target: 'hugo', code: '{{< raw >}}<b>{{< /raw >}}\n' },
    { name: 'an attribute list', target: 'jekyll', code: '[a](b){: title="<b>"}\n' },
  ],
  invalid: [
    { code: '<div>\n<b>a</b>\n</div>\n', errors: [{ line: 1 }, { line: 2 }] },
    {
      code: 'a<br>\n\n| a |\n| - |\n| <br><b> |\n',
      options: [{ table_allowed_elements: ['br'] }],
      errors: [{ line: 1 }, { line: 5 }],
    },
  ],
});
