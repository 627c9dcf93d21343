import rule from '../../../../rules/style/inline/proper-names.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('proper-names', rule, {
  valid: [
    'github\n',
    { code: 'GitHub githubs my_github_id\n', options: [{ names: ['GitHub'] }] },
    { code: 'https://github.com [a](github "github")\n', options: [{ names: ['GitHub'] }] },
    { code: 'github.com\n', options: [{ names: ['GitHub', 'github.com'] }] },
    { code: '`github`\n\n```github\ngithub\n```\n', options: [{ names: ['GitHub'], code_blocks: false }] },
    { code: '<a href="github">a</a>\n', options: [{ names: ['GitHub'], html_elements: false }] },
    {
      name: 'front matter and a template tag',
      target: 'jekyll',
      code: '---\na: github\n---\n{{ site.github }}\n',
      options: [{ names: ['GitHub'] }],
    },
    { name: 'an attribute list', target: 'hugo', code: '# A {#github}\n', options: [{ names: ['GitHub'] }] },
  ],
  invalid: [
    {
      code: 'On _github_ and 用github\n',
      options: [{ names: ['GitHub'] }],
      errors: [{ line: 1 }, { line: 1 }],
      output: 'On _GitHub_ and 用GitHub\n',
    },
    {
      code: 'c++ and .net\n',
      options: [{ names: ['C++', '.NET'] }],
      errors: [{ line: 1 }, { line: 1 }],
      output: 'C++ and .NET\n',
    },
    {
      name: 'code',
      code: '`npm i github`\n',
      options: [{ names: ['GitHub'] }],
      errors: [{ line: 1, suggestions: [{ output: '`npm i GitHub`\n' }] }],
    },
    {
      name: 'an attribute',
      code: '<img src="github.png">\n',
      options: [{ names: ['GitHub'] }],
      errors: [{ line: 1, suggestions: 1 }],
    },
    {
      name: 'a path and an emoji code',
      code: 'In src/github, :github:\n',
      options: [{ names: ['GitHub'] }],
      errors: [
        { line: 1, suggestions: 1 },
        { line: 1, suggestions: 1 },
      ],
    },
  ],
});
