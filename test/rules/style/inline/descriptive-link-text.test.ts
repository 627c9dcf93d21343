import rule from '../../../../rules/style/inline/descriptive-link-text.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('descriptive-link-text', rule, {
  valid: [
    '[the guide](a) ![here](a) [here]\n',
    '[`link`](a)\n',
    { code: '[文档](a) [here](a)\n', options: [{ prohibited_texts: ['这里'] }] },
  ],
  invalid: [
    { code: '[Click  here!](a)\n[*more*][b]\n\n[b]: c\n', errors: [{ line: 1 }, { line: 2 }] },
    { code: '[这里](a)\n', options: [{ prohibited_texts: ['这里'] }], errors: [{ line: 1 }] },
  ],
});
