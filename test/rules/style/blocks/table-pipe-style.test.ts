import rule from '../../../../rules/style/blocks/table-pipe-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('table-pipe-style', rule, {
  valid: [
    { code: 'a | b\n--|--\n\n| a |\n| - |\n', options: [{ style: 'per_table' }] },
    'a | b\n--|--\n',
    { target: 'jekyll', code: '| a | b |\n| - | - |\n{% for i in x -%}\n| {{ i | upcase }} | c |\n{% endfor %}\n' },
  ],
  invalid: [
    { code: 'a | b\n--|--\n| c | d\n', options: [{ style: 'per_table' }], errors: [{ line: 3 }] },
    { code: '| a | b |\n| - | - |\nc | d\n', errors: [{ line: 3 }, { line: 3 }] },
    { code: '| a | b |\n| - | - |\n', options: [{ style: 'leading_only' }], errors: [{ line: 1 }, { line: 2 }] },
  ],
});
