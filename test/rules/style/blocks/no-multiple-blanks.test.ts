import rule from '../../../../rules/style/blocks/no-multiple-blanks.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-multiple-blanks', rule, {
  valid: [
    '```\n\n\n```\n',
    '$$\n\n\n$$\n',
    '---\ntitle: T\n---\n\n\na\n',
    { target: 'jekyll', code: 'a\n\n{% if b %}\n\nc\n\n{% endif %}\n' },
    { code: 'a\n\n\nb\n', options: [{ maximum: 2 }] },
  ],
  invalid: [
    { code: 'a\r\n\r\n\r\n\r\nb\r\n', errors: [{ line: 3 }, { line: 4 }], output: 'a\r\n\r\nb\r\n' },
    { code: 'a\n\n', errors: [{ line: 3 }], output: 'a\n' },
    { code: '<pre>\n\n\n</pre>\n', errors: [{ line: 3 }] },
  ],
});
