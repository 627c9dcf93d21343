import { join } from 'node:path';
import rule from '../../../rules/templates/valid-mkdocs-block.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';

const inSite = (config) => ({ filename: join(folderWith({ 'mkdocs.yml': `site_name: A\n${config}\n` }), 'docs/a.md') });
const withExtensions = (...names) => inSite(`markdown_extensions: [${names.join(', ')}]`);
const fixes = (messageId, code, output) => ({ code, errors: [{ messageId }], output });
const suggests = (messageId, code, output) => ({ code, errors: [{ messageId, suggestions: [{ output }] }] });
const reports = (messageId, code, line) => ({ code, errors: [{ messageId, line }] });

new RuleTester({ target: 'mkdocs' }).run('valid-mkdocs-block', rule, {
  valid: [
    '!!! note "Title"\n\n    Text\n\n    === "Tab"\n\t\tMore\n\nAfter\n',
    '- Item\n\n    ??? tip inline end\n        Text\n',
    '> !!! note\n>     Text\n',
    '- !!! note\n    Text\n',
    '1. Item\n!!! note\n    Text\n',
    { name: 'a title alone', code: '!!! warning "Deprecated"\n\nText\n' },
    { name: 'empty tabs', code: '=== "A"\n\n=== "B"\n\nText\n' },
    { name: 'a new sentence under the body', code: '!!! note\n    Text.\nAfter\n' },
    { name: 'indented link definitions', code: '!!! note\n\n    [a]\n\n  [a]: a.md\n' },
    { name: 'a snippet', code: '=== "A"\n--8<-- "a.md"\n' },
    { name: 'prose', code: '!!! WOW !!!\n\n??? what is this?\n\n=== Old notes ===\n\n/// Returns\n\nTitle\n===\n' },
    { name: 'code', code: '```\n!!! note\nText\n/// note\n```\n' },
    { name: 'tags between blank lines', code: '!!! note\n    <div markdown>\n\n    Text\n\n    </div>\n' },
    { name: 'HTML in one piece', code: '!!! note\n    <table>\n      <tr><td>a</td></tr>\n    </table>\n' },
    '//// note | Title\n/// tab | A\n<img src="a.png">\n///\n////\n',
    '/// html | pre\n\n    <b>a</b>\n///\n\n/// html | pre\n    markdown: block\n\nText\n///\n',
    { name: 'another engine', target: 'github', code: '!!! note\nText\n' },
    {
      name: 'extensions on',
      ...withExtensions('admonition', 'pymdownx.blocks.tab'),
      code: '!!! a\n    b\n\n/// tab | A\n///\n',
    },
    { name: 'a plugin that loads extensions', ...inSite('plugins: [techdocs-core]'), code: '!!! note\n    Text\n' },
    {
      name: 'narrow lists',
      ...withExtensions('admonition', 'mdx_truly_sane_lists'),
      code: '- a\n\n  !!! note\n      b\n',
    },
  ],
  invalid: [
    fixes('bodyOutside', '!!! note\n\u200B    - a\n\u200B    - b\n', '!!! note\n    - a\n    - b\n'),
    fixes('bodyOutside', '!!! note\n  A\n\n  - b\n\nAfter\n', '!!! note\n    A\n\n    - b\n\nAfter\n'),
    fixes('bodyOutside', '> !!! note\r\n>   A\r\n>  b\r\n', '> !!! note\r\n>     A\r\n>     b\r\n'),
    fixes(
      'bodyOutside',
      '=== "A"\n```\na\n\n b\n```\n\nAfter\n',
      '=== "A"\n    ```\n    a\n\n     b\n    ```\n\nAfter\n',
    ),
    fixes('bodyOutside', '??? tip\n\n  === "A"\n\n      Text\n', '??? tip\n\n    === "A"\n\n        Text\n'),
    fixes('bodyOutside', '!!! note\n  ```\n\nAfter\n', '!!! note\n    ```\n\nAfter\n'),
    suggests('bodyOutside', '!!! note\n   A\n\n  B\n', '!!! note\n    A\n\n    B\n'),
    suggests('bodyOutside', '!!! note\n\nText\n', '!!! note\n\n    Text\n'),
    suggests('bodyOutside', '!!! note "Title"\nText\n', '!!! note "Title"\n    Text\n'),
    fixes('restOutside', '!!! note\n    One that\ngoes on.\n', '!!! note\n    One that\n    goes on.\n'),
    fixes('restOutside', '!!! note\n    ```\na:\n  b\n    ```\n', '!!! note\n    ```\n    a:\n      b\n    ```\n'),
    suggests('restOutside', '!!! note\n    One\n\n  Two\n', '!!! note\n    One\n\n    Two\n'),
    fixes('headerIndent', ' !!! note\n    Text\n', '!!! note\n    Text\n'),
    fixes('headerIndent', '1. Item\n   !!! note\n       Text\n', '1. Item\n\n    !!! note\n        Text\n'),
    reports('headerIndent', '- Item\n\n  More\n\n  !!! note\n      Text\n', 5),
    reports('headerIndent', '!!! note\n    Text\n\n  !!! tip\n      Text\n', 4),
    reports('headerIndent', 'No list starts under text:\n- Item\n\n  !!! note\n      Text\n', 4),
    fixes('headerInItem', '- Item\n    !!! note\n        Text\n', '- Item\n\n    !!! note\n        Text\n'),
    fixes('headerSyntax', '!!! note “Title”\n    Text\n', '!!! note "Title"\n    Text\n'),
    fixes('headerSyntax', "==='Tab'\n\n    Text\n", '=== "Tab"\n\n    Text\n'),
    suggests('headerSyntax', '=== Linux\n\n    Text\n', '=== "Linux"\n\n    Text\n'),
    suggests('headerSyntax', '!!! "Title"\n    Text\n', '!!! note "Title"\n    Text\n'),
    suggests('unquotedTitle', '!!! note Mind the gap\n    Text\n', '!!! note "Mind the gap"\n    Text\n'),
    fixes(
      'htmlInBody',
      '!!! tip\n    <div>\n    A\n\n    B\n    </div>\n',
      '!!! tip\n    <div>\n\n    A\n\n    B\n\n    </div>\n',
    ),
    reports('htmlInBody', '=== "A"\n    <figure markdown>\n    <figcaption>a</figcaption>\n    </figure>\n', 2),
    fixes(
      'htmlInBody',
      '!!! tip\n    <div markdown="1">\n    A\n    </div>\n',
      '!!! tip\n    <div>\n\n    A\n\n    </div>\n',
    ),
    reports('unclosed', '//// note\nText\n///\n', 1),
    reports('sameFence', '/// note\n/// tip\nText\n///\n///\n', 2),
    reports('strayFence', '/// note\nText\n///\n///\n', 4),
    fixes('rawContent', '/// html | pre\n<b>\n  a\n///\n', '/// html | pre\n\n    <b>\n      a\n///\n'),
    fixes(
      'rawContent',
      '/// html | div\n    markdown: raw\n\na\n///\n',
      '/// html | div\n    markdown: raw\n\n    a\n///\n',
    ),
    { ...reports('extensionOff', '!!! note\n    A\n\n!!! tip\n  B\n', 1), ...withExtensions('toc') },
    { ...reports('extensionOff', '!!! note\n    A\n\n??? tip\n    B\n', 4), ...withExtensions('admonition') },
    { ...reports('extensionOff', '!!! note\n    ```\n    a\n    ```\n', 2), ...withExtensions('admonition') },
    { ...reports('extensionOff', '/// caption\nText\n///\n', 1), ...withExtensions('pymdownx.blocks.tab') },
  ],
});
