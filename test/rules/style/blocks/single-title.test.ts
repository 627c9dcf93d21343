import rule from '../../../../rules/style/blocks/single-title.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('single-title', rule, {
  valid: ['a\n\n# b\n# c\n'],
  invalid: [
    { code: '<!-- a -->\n# b\n# c\n', errors: [{ line: 3 }] },
    { code: '---\ntitle: T\n---\n# a\n', errors: [{ line: 4 }] },
    { code: '## a\n## b\n', options: [{ level: 2 }], errors: [{ line: 2 }] },
  ],
});
