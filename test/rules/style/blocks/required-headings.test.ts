import rule from '../../../../rules/style/blocks/required-headings.js';
import { RuleTester } from '../../../support/rule-tester.js';

const CHANGELOG = [{ headings: ['# Log', '^', '%% ^\\d+$', '### Fixes', '^', '## End'] }];

new RuleTester().run('required-headings', rule, {
  valid: [
    '# a\n',
    { code: '# x\n## B\n## c\n## d\n', options: [{ headings: ['?', '## b', '+'] }] },
    { code: '# Widget\n', options: [{ headings: ['% ^[a-z]+$', '*', '*'] }] },
    { code: '# Log\n## 2\n### Fixes\n## 1\n### Fixes\n## End\n', options: CHANGELOG },
  ],
  invalid: [
    { code: '# Log\n## 2\n### Fixes\n## 1\n## End\n', options: CHANGELOG, errors: [{ line: 5 }] },
    { code: '## a\n', options: [{ headings: ['% a'] }], errors: [{ messageId: 'other' }] },
    { code: '# a\n', options: [{ headings: ['% ('] }], errors: [{ messageId: 'invalid' }] },
    { code: '# a\n', options: [{ headings: [] }], errors: [{ line: 1 }] },
    { code: '# A\n', options: [{ headings: ['# a'], match_case: true }], errors: [{ line: 1 }] },
    { code: '# a\n', options: [{ headings: ['# a', '*', '## b'] }], errors: [{ line: 2 }] },
  ],
});
