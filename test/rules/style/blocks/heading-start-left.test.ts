import rule from '../../../../rules/style/blocks/heading-start-left.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('heading-start-left', rule, {
  valid: ['> # a\n', '- a\n\n  # b\n', { target: 'mkdocs', code: '- a\n\n    # b\n' }],
  invalid: [
    { code: '  # a\n', errors: [{ line: 1 }], output: '# a\n' },
    { code: '>  # a\n', errors: [{ line: 1 }], output: '> # a\n' },
  ],
});
