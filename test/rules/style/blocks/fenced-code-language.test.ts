import rule from '../../../../rules/style/blocks/fenced-code-language.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('fenced-code-language', rule, {
  valid: ['``` sh title="a"\n```\n', '    a\n'],
  invalid: [
    { code: '```\n```\n', errors: [{ line: 1 }] },
    {
      code: '```SH a\n```\n',
      options: [{ allowed_languages: ['sh'], language_only: true }],
      errors: [{ line: 1 }, { line: 1 }],
    },
  ],
});
