import rule from '../../../../rules/style/blocks/no-trailing-spaces.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-trailing-spaces', rule, {
  valid: [
    'a  \nb\n',
    '```\na \n```\n',
    '<!-- a \n-->\n',
    '$$\na \n$$\n',
    { code: '- a\n \n  b\n', options: [{ list_item_empty_lines: true }] },
    { target: 'hugo', code: '{{< raw >}}\na \n{{< /raw >}}\n' },
    '---\na: b \n---\n',
  ],
  invalid: [
    { code: 'a \r\n> \r\n', errors: [{ line: 1 }, { line: 2 }], output: 'a\r\n>\r\n' },
    { name: 'a line break stays one', code: 'a    \nb\n', errors: [{ line: 1 }], output: 'a  \nb\n' },
    { code: 'a  \nb  \n', options: [{ strict: true }], errors: [{ line: 2 }], output: 'a  \nb\n' },
    { code: '```\na \n```\n', options: [{ code_blocks: true }], errors: [{ line: 2 }], output: '```\na\n```\n' },
    { code: 'a  \nb\n', options: [{ br_spaces: 0 }], errors: [{ line: 1, suggestions: [{ output: 'a\nb\n' }] }] },
    { code: 'a\\ \nb\n', errors: [{ line: 1, suggestions: [{ output: 'a\\\nb\n' }] }] },
    { code: '\u00a0\n', errors: [{ line: 1, suggestions: [{ output: '\n' }] }] },
  ],
});
