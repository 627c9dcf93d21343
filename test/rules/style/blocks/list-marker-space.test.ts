import rule from '../../../../rules/style/blocks/list-marker-space.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('list-marker-space', rule, {
  valid: ['-\n-     code\n', { code: '- a\n- b\n', options: [{ ul_multi: 3 }] }],
  invalid: [
    {
      name: 'a definition after a blank line',
      target: 'mkdocs',
      code: '1.  a\n\n  [b]: c\n',
      errors: 1,
      output: '1. a\n\n  [b]: c\n',
    },
    { code: '1.  a\n    b\n', errors: [{ line: 1 }], output: '1. a\n    b\n' },
    { code: '- a\n\n  b\n', options: [{ ul_multi: 3 }], errors: [{ line: 1 }], output: '-   a\n\n    b\n' },
    {
      target: 'mkdocs',
      code: '-   a\n\n    ```\n    b\n    ```\n',
      errors: [{ line: 1 }],
      output: '- a\n\n    ```\n    b\n    ```\n',
    },
    {
      target: 'jekyll',
      code: '-   a\n\n    ```\n    b\n    ```\n',
      errors: [{ line: 1 }],
      output: '- a\n\n  ```\n  b\n  ```\n',
    },
    { name: 'code that MkDocs would lose', target: 'mkdocs', code: '-   a\n\n        code\n', errors: [{ line: 1 }] },
  ],
});
