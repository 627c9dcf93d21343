import rule from '../../../../rules/style/blocks/no-missing-space-atx.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-missing-space-atx', rule, {
  valid: ['```\n#a\n```\n', '<div>\n#a\n</div>\n', { target: 'hugo', code: '{{< raw >}}\n#count\n{{< /raw >}}\n' }],
  invalid: [
    { code: '##Beans\n', errors: [{ line: 1 }], output: '## Beans\n' },
    { code: '#42 is fixed.\n', errors: [{ line: 1, suggestions: [{ output: '# 42 is fixed.\n' }] }] },
    { code: 'Ask in\n#help first.\n', errors: [{ line: 2, suggestions: [{ output: 'Ask in\n# help first.\n' }] }] },
  ],
});
