import rule from '../../../../rules/style/blocks/table-column-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('table-column-style', rule, {
  valid: [
    '| a | b |\n| - | - |\n| long | d |\n',
    '|a|b|\n|-|-|\n|long|d|\n',
    { code: '| ab | c |\n|----|---|\n| 灯 | d |\n', options: [{ style: 'aligned' }] },
  ],
  invalid: [
    { code: '| a | b |\n| - | - |\n|  long | d |\n', errors: [{ line: 3 }] },
    {
      code: '| a | b |\n| - | - |\n|  long | d |\n',
      options: [{ style: 'compact' }],
      errors: 1,
      output: '| a | b |\n| - | - |\n| long | d |\n',
    },
    {
      name: 'a space that keeps a backslash from the pipe',
      code: '> |a |b|\r\n> |-|-|\r\n> |c\\ | d|\r\n',
      options: [{ style: 'tight' }],
      errors: 3,
      output: '> |a|b|\r\n> |-|-|\r\n> |c\\ |d|\r\n',
    },
    {
      name: 'a first cell that would start a list',
      code: 'a | b\n-- | --\n1.|c\n',
      options: [{ style: 'compact' }],
      errors: 2,
      output: 'a | b\n-- | --\n1.| c\n',
    },
    {
      code: '| a | b |\n| - | - |\n| long | d |\n',
      options: [{ style: 'aligned' }],
      errors: [{ line: 3 }, { line: 3 }],
    },
    { code: '|ab|\n|-|\n', options: [{ style: 'tight', aligned_delimiter: true }], errors: [{ line: 2 }] },
  ],
});
