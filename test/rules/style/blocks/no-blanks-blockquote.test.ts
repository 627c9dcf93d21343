import rule from '../../../../rules/style/blocks/no-blanks-blockquote.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-blanks-blockquote', rule, {
  valid: ['> a\n>\n> b\n', '> a\n\n<!-- -->\n\n> b\n', '- > a\n\n> b\n'],
  invalid: [{ code: '> a\n\n\n> b\n', errors: [{ line: 2 }, { line: 3 }] }],
});
