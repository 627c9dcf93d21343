import rule from '../../../../rules/style/blocks/blanks-around-tables.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('blanks-around-tables', rule, {
  valid: [
    { target: 'jekyll', code: '| a | b |\n| - | - |\n{% for i in x -%}\n| {{ i | upcase }} | c |\n{% endfor %}\n' },
    { target: 'hugo', code: '| a | b |\n| - | - |\n{.wide}\n' },
  ],
  invalid: [
    {
      code: 'a\n| a | b |\n| - | - |\n# b\n',
      errors: [{ line: 2 }, { line: 3 }],
      output: 'a\n\n| a | b |\n| - | - |\n\n# b\n',
    },
  ],
});
