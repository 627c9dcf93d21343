import rule from '../../../../rules/style/blocks/heading-increment.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('heading-increment', rule, {
  valid: ['### a\n#### b\n# c\n', { code: '---\ntitle: T\n---\n### a\n', options: [{ front_matter_title: '' }] }],
  invalid: [
    { code: '# a\n> ### b\n', errors: [{ line: 2 }] },
    { code: '---\ntitle: T\n---\n### a\n', errors: [{ line: 4 }] },
    { name: 'JSON front matter', code: '{\n"title": "T"\n}\n### a\n', errors: [{ line: 4 }] },
  ],
});
