import rule from '../../../../rules/style/inline/no-alt-text.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-alt-text', rule, {
  valid: [
    '![a](b) []() `![](b)`\n',
    '<img src="a" alt=""> <img src="a" aria-hidden="true">\n',
    { target: 'jekyll', code: '<img {{ attributes }}>\n' },
    { target: 'jekyll', code: '![](a){: alt="b"}\n' },
  ],
  invalid: [
    { code: '![](a)\n![][b]\n\n[b]: c\n', errors: [{ line: 1 }, { line: 2 }] },
    { code: '<p>\n<img src="a" data-alt="b">\n</p>\n', errors: [{ line: 2 }] },
  ],
});
