import rule from '../../../../rules/style/blocks/no-duplicate-heading.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-duplicate-heading', rule, {
  valid: [
    '# a\n# A\n',
    { code: '# a\n## c\n# b\n## c\n', options: [{ siblings_only: true }] },
    { target: 'jekyll', code: '# {{ a }}\n# {{ b }}\n' },
  ],
  invalid: [
    { code: '# a\n\na\n-\n', errors: [{ line: 3 }] },
    { code: '# a\n## b\n### c\n## b\n', options: [{ siblings_only: true }], errors: [{ line: 4 }] },
  ],
});
