import rule from '../../../../rules/style/blocks/table-column-count.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('table-column-count', rule, {
  valid: [
    '| a | b |\n| - | - |\n| c \\| d | e |\n',
    { target: 'jekyll', code: '| a | b |\n| - | - |\n{% for i in x -%}\n| {{ i | upcase }} | c |\n{% endfor %}\n' },
    { target: 'jekyll', code: '| a | b |\n| - | - |\n{: .wide}\n' },
  ],
  invalid: [{ code: '| a | b |\n| - | - |\n| c |\n| `|` | d |\n', errors: [{ line: 3 }, { line: 4 }] }],
});
