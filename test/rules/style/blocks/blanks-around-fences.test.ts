import rule from '../../../../rules/style/blocks/blanks-around-fences.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('blanks-around-fences', rule, {
  valid: [
    { target: 'jekyll', code: '```\na\n```\n{: #b}\n' },
    { target: 'jekyll', code: '{% raw %}\n```\na\n```\n{% endraw %}\n' },
    { code: '- a\n  ```\n  ```\n', options: [{ list_items: false }] },
  ],
  invalid: [
    { code: '> a\n> ```\n> ```\n> b\n', errors: [{ line: 2 }, { line: 3 }], output: '> a\n>\n> ```\n> ```\n>\n> b\n' },
    { code: '1. a\n```\n```\n2. b\n', errors: [{ line: 2 }, { line: 3 }], output: '1. a\n\n```\n```\n\n2. b\n' },
    {
      name: 'a fence that kramdown keeps in the item',
      target: 'jekyll',
      code: '1. a\n```\n```\n2. b\n',
      errors: [{ line: 2 }, { line: 3 }],
    },
    { name: 'a fence too shallow for MkDocs', target: 'mkdocs', code: '1. a\n   ```\n   ```\n', errors: [{ line: 2 }] },
  ],
});
