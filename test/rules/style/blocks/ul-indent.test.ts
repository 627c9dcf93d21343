import rule from '../../../../rules/style/blocks/ul-indent.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('ul-indent', rule, {
  valid: [
    '1. a\n    - b\n',
    '> - a\n>   - b\n',
    { name: 'nesting by four', target: 'mkdocs', code: '- a\n    - b\n' },
    { name: 'an admonition', target: 'mkdocs', code: '!!! tip\n\n    - a\n' },
    { name: 'an indented shortcode', target: 'hugo', code: '  {{% note %}}\n  - a\n    - b\n  {{% /note %}}\n' },
  ],
  invalid: [
    { code: '- a\r\n    - b\r\n', errors: [{ line: 2 }], output: '- a\r\n  - b\r\n' },
    { code: '  - a\n  - b\n', errors: [{ line: 1 }, { line: 2 }], output: '- a\n- b\n' },
    {
      name: 'code keeps its indent',
      code: '- a\n    - b\n\n          code\n',
      errors: [{ line: 2 }],
      output: '- a\n  - b\n\n        code\n',
    },
    {
      target: 'mkdocs',
      code: '- a\n  - b\n',
      options: [{ indent: 4 }],
      errors: [{ line: 2 }],
      output: '- a\n    - b\n',
    },
    { code: '- a\n', options: [{ start_indented: true, start_indent: 3 }], errors: [{ line: 1 }], output: '   - a\n' },
    { name: 'text that would join the item', code: '  - a\n\n  Text\n', errors: [{ line: 1 }] },
    { name: 'a list that kramdown nests', target: 'jekyll', code: '1. a\n  - b\n2. c\n', errors: [{ line: 2 }] },
    {
      name: 'an attribute list that would change lists',
      target: 'jekyll',
      code: '- a\n    - b\n    {: .x}\n',
      errors: [{ line: 2 }],
    },
    {
      name: 'a directive for another rule',
      code: ' - a <!-- markdownlint-disable-line MD013 -->\n - b\n',
      errors: [{ line: 1 }, { line: 2 }],
      output: '- a <!-- markdownlint-disable-line MD013 -->\n- b\n',
    },
    {
      name: 'a directive for this rule',
      code: ' - a <!-- markdownlint-disable-line MD007 -->\n - b\n',
      errors: [{ line: 1 }, { line: 2 }],
    },
  ],
});
