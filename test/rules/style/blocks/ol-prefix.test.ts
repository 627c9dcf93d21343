import rule from '../../../../rules/style/blocks/ol-prefix.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('ol-prefix', rule, {
  valid: [
    '1. a\n1. b\n',
    '0. a\n1. b\n',
    { target: 'jekyll', code: '1. a\n{% if b %}\n2. c\n{% else %}\n2. d\n{% endif %}\n' },
  ],
  invalid: [
    { code: '01. a\n03. b\n', errors: [{ line: 2 }], output: '01. a\n02. b\n' },
    { code: '1. a\n2. b\n', options: [{ style: 'zero' }], errors: [{ line: 1 }, { line: 2 }], output: '0. a\n0. b\n' },
    { code: '1. a\n10. b\n\n        code\n', errors: [{ line: 2 }], output: '1. a\n2. b\n\n       code\n' },
    {
      name: 'a number that readers see',
      code: '1. a\n\nText\n\n2. b\n',
      errors: [{ line: 5, suggestions: [{ output: '1. a\n\nText\n\n1. b\n' }] }],
    },
  ],
});
