import rule from '../../../../rules/style/blocks/blanks-around-lists.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('blanks-around-lists', rule, {
  valid: [
    '- a\n  - b\nlazy\n',
    { target: 'jekyll', code: '{% for a in b %}\n- c\n{% endfor %}\n' },
    { target: 'hugo', code: '{{% note %}}\n- a\n{{% /note %}}\n' },
  ],
  invalid: [
    { code: 'a\n- b\n# c\n', errors: [{ line: 2 }, { line: 2 }], output: 'a\n\n- b\n\n# c\n' },
    { code: ':::note\n- a\n:::\n', errors: [{ line: 2 }, { line: 2 }], output: ':::note\n\n- a\n\n:::\n' },
  ],
});
