import rule from '../../../../rules/style/inline/link-fragments.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('link-fragments', rule, {
  valid: [
    '# A `b` & c\n\n# D\n\n# D\n\n[a](#a-b--c) [b](#d-1) [c](#top) [d](#L2) [e](#)\n',
    '# É\n\n[a](#é) [b](#%C3%A9)\n',
    '# A {#b}\n\n<a name="c"></a><p id="d"></p>\n\n[a](#b) [b](#c) [c](#d)\n',
    { code: '# A\n\n[a](#A)\n', options: [{ ignore_case: true }] },
    { code: '[a](#figure-1)\n', options: [{ ignored_pattern: '^figure-' }] },
    { name: "another engine's IDs", target: 'mkdocs', code: '# A\n\n# A\n\n# B { #c }\n\n[a](#a_1) [b](#c)\n' },
    { target: 'jekyll', code: '[a](#{{ b }})\n' },
    { name: 'a heading from a template', code: '# {{ a }}\n\n[a](#b)\n' },
  ],
  invalid: [
    { code: '# A\n\n[a](#b)\n\n[c]: #d\n', errors: [{ line: 3 }, { line: 5 }] },
    { code: '# A b\n\n[a](#A-B)\n', errors: [{ line: 3 }], output: '# A b\n\n[a](#a-b)\n' },
    {
      name: "GitHub's ID on another engine",
      target: 'mkdocs',
      code: '# A\n\n# A\n\n[a](#a-1)\n',
      errors: [{ line: 5 }],
    },
  ],
});
