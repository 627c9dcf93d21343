import rule from '../../../../rules/style/blocks/heading-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('heading-style', rule, {
  valid: ['# a #\n## b ##\n', { code: 'a\n=\n### b\n', options: [{ style: 'setext_with_atx' }] }],
  invalid: [
    { code: '# a\n## b ##\n\nc\n-\n', errors: [{ line: 2 }, { line: 4 }] },
    { code: '# a\n### b\n', options: [{ style: 'setext_with_atx_closed' }], errors: [{ line: 1 }, { line: 2 }] },
  ],
});
