import rule from '../../../../rules/style/inline/no-empty-links.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('no-empty-links', rule, {
  valid: ['[a](#b) ![a]() `[a]()`\n', '[//]: # (a comment)\n', { target: 'jekyll', code: '[a]({{ b }})\n' }],
  invalid: [
    { code: '[a]()\n[b](#)\n[c](<>)\n[d](# "e")\n', errors: [{ line: 1 }, { line: 2 }, { line: 3 }, { line: 4 }] },
    { code: '[a][B]\n\n[b]: #\n', errors: [{ line: 1 }] },
  ],
});
