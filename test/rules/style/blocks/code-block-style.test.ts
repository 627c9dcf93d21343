import rule from '../../../../rules/style/blocks/code-block-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('code-block-style', rule, {
  valid: [
    { target: 'mkdocs', code: '```\n```\n\n!!! tip\n\n    a\n\n=== "b"\n\n    c\n' },
    { target: 'jekyll', code: '```\n```\n\n<div>\n\n    a\n\n</div>\n' },
  ],
  invalid: [
    { code: '```\n```\n\n    a\n', errors: [{ line: 4 }] },
    { code: '```\n```\n', options: [{ style: 'indented' }], errors: [{ line: 1 }] },
  ],
});
