import rule from '../../../../rules/style/blocks/blanks-around-headings.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('blanks-around-headings', rule, {
  valid: [
    { code: '---\na: 1\n---\n\n# b\n', options: [{ include_front_matter: true }] },
    '---\ntitle: T\n---\n# a\n',
    '<!-- a -->\n# b\n',
    { target: 'jekyll', code: '## a\n{: .wide}\n\nb\n' },
    { target: 'jekyll', code: '{% if a %}\n# b\n{% endif %}\n' },
    { target: 'mkdocs', code: '!!! tip\n    # a\n' },
    { code: 'a\n# b\n', options: [{ lines_above: -1 }] },
  ],
  invalid: [
    {
      code: '---\na: 1\n---\n# b\n',
      options: [{ include_front_matter: true }],
      errors: [{ line: 4 }],
      output: '---\na: 1\n---\n\n# b\n',
    },
    {
      code: '> a\r\n> # b\r\n> c\r\n',
      errors: [{ line: 2 }, { line: 2 }],
      output: '> a\r\n>\r\n> # b\r\n>\r\n> c\r\n',
    },
    { target: 'jekyll', code: '## a\n{: .wide}\nb\n', errors: [{ line: 1 }], output: '## a\n{: .wide}\n\nb\n' },
    { target: 'jekyll', code: 'a\n{: .wide}\n## b\n', errors: [{ line: 3 }], output: 'a\n{: .wide}\n\n## b\n' },
    { code: 'a\n## b\n', options: [{ lines_above: [1, 2] }], errors: [{ line: 2 }], output: 'a\n\n\n## b\n' },
    { name: 'an item that a blank line would end', code: '-\n  # a\n', errors: [{ line: 2 }] },
  ],
});
