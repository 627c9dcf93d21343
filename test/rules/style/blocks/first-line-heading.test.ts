import rule from '../../../../rules/style/blocks/first-line-heading.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('first-line-heading', rule, {
  valid: [
    '<!-- a -->\n\n# b\n',
    '<h1 align="center">a</h1>\n',
    '---\ntitle: T\n---\na\n',
    { code: 'a\n\n# b\n', options: [{ allow_preamble: true }] },
    { target: 'jekyll', code: '{% assign a = 1 %}\n# b\n' },
  ],
  invalid: [
    { code: '\na\n', errors: [{ line: 2 }] },
    { code: '# a\n', options: [{ level: 2 }], errors: [{ line: 1 }] },
  ],
});
