import rule from '../../../../rules/style/blocks/code-fence-style.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('code-fence-style', rule, {
  valid: ['~~~\n```\n~~~\n'],
  invalid: [
    { code: '```\n```\n~~~\n~~~\n', errors: [{ line: 3 }] },
    { code: '```\n```\n', options: [{ style: 'tilde' }], errors: [{ line: 1 }] },
  ],
});
