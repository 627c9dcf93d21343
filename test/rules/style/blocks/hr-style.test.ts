import rule from '../../../../rules/style/blocks/hr-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('hr-style', rule, {
  valid: [
    'a\n\n***\n\n> ***\n',
    { name: 'front matter and underlines', code: '---\na: b\n---\n\nTitle\n---\n\n***\n' },
    { name: 'a hidden body', target: 'hugo', code: '***\n\n{{< raw >}}\n\n___\n\n{{< /raw >}}\n' },
  ],
  invalid: [
    { code: '***\n\n- - -\n', errors: [{ line: 3, message: 'Write this horizontal rule as "***".' }] },
    { code: '***\n\n___\n', options: [{ style: '___' }], errors: [{ line: 1 }] },
  ],
});
