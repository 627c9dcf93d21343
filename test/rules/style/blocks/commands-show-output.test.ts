import rule from '../../../../rules/style/blocks/commands-show-output.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('commands-show-output', rule, {
  valid: ['```\n$ ls\na.md\n```\n', '```\n$HOME\n```\n'],
  invalid: [
    {
      code: '> ```\n> $ a\n>\n> $  b\n> ```\n',
      errors: [{ line: 2 }, { line: 4 }],
      output: '> ```\n> a\n>\n> b\n> ```\n',
    },
    { name: 'a command that would close the fence', code: '```\n$ ```\n```\n', errors: [{ line: 2 }] },
  ],
});
