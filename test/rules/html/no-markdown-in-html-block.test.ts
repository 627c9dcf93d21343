import { join } from 'node:path';
import { expect, it } from 'vitest';
import rule from '../../../rules/html/no-markdown-in-html-block.js';
import { folderWith } from '../../support/folder.js';
import { fixed, messagesOf } from '../../support/lint.js';
import { RuleTester } from '../../support/rule-tester.js';

const ID = 'no-markdown-in-html-block';
const cells = (...texts) => `<table><tr>${texts.map((text) => `<td>${text}</td>`).join('')}</tr></table>\n`;
const inSite = (files, page) => join(folderWith(files), page);
const mends = (name, target, code, output, errors: unknown = 1) => ({ name, target, code, output, errors });

new RuleTester({ target: 'github' }).run(ID, rule, {
  valid: [
    '<div>\n\n**a**\n\n</div>\n',
    '<details>\n<summary>More</summary>\nPlain words.\n</details>\n',
    'A <span>**b**</span> and <div>*c*</div>.\n',
    { name: 'stray marks', code: cells('2 * 3 * 4', '*', 'a_b_c', '__init__', '*.md, *.txt', 'char *p, *q', '****') },
    { name: 'globs and calls', code: cells('**/*.js and **/*.ts', 'handlers[0](event)', '[no such label]') },
    { name: 'counts and signs', code: cells('# of rows', '- 5', '> 5', '1. place', '---') },
    { name: 'backticks as characters', code: cells('`', '`', "``so'' and ``on''") },
    { name: 'math', code: '<div>\n$a *b* c$ \\[ a *b* c \\]\n$$\na *b* c\n$$\n</div>\n' },
    { name: 'a footnote mark', code: '<div>\n* Required field\n</div>\n' },
    { name: 'an attribution', code: '<blockquote>\nBe brief.\n- Anonymous\n</blockquote>\n' },
    { name: 'a list made of line breaks', code: '<p>\n- a<br>\n- b<br>\n</p>\n' },
    { name: 'attributes and comments', code: '<div title="**a** `b`">\n<img alt="[a](b)">\n<!-- **c** -->\n</div>\n' },
    { name: 'literal elements', code: '<div>\n<code>**a**</code> <kbd>`b`</kbd>\n<pre>\n# c\n</pre>\n</div>\n' },
    { name: 'a diagram', code: '<div class="mermaid">\nA[x](y/z) --> **b**\n</div>\n' },
    { name: 'an opt-out', target: 'jekyll', code: '<div markdown="0">\n**a**\n</div>\n' },
    { name: 'indented code', code: '<div>\n\n    # build it\n    make `pwd`\n\n</div>\n' },
    { name: 'a fence mark in indented code', code: '<div>\n\n    ```\n\n```\n' },
    { name: 'template tags', target: 'jekyll', code: '<div>\n{{ "**a**" | markdownify }}\n</div>\n' },
    { name: 'a hidden shortcode body', target: 'hugo', code: '<div>\n{{< x >}}**a**{{< /x >}}\n</div>\n' },
    { name: 'the attribute', target: ['jekyll', 'mkdocs'], code: '<div markdown="1">\n**a**\n</div>\n' },
    { name: 'a bare attribute', target: 'mkdocs', code: '<div markdown>\n\n- a\n- b\n\n</div>\n' },
    { name: 'a fence on MkDocs', target: 'mkdocs', code: '<div>\n```\na\n\nb\n```\n</div>\n' },
    { name: 'an admonition body', target: 'mkdocs', code: '!!! tip\n    <div>\n\n    **a**\n\n    </div>\n' },
    {
      name: 'pandoc',
      target: 'pandoc',
      code: '<table>\n  <tr>\n    <td>\n      **a**\n    </td>\n  </tr>\n</table>\n',
    },
    {
      name: 'parse_block_html',
      target: 'jekyll',
      filename: inSite({ '_config.yml': 'kramdown:\n  parse_block_html: true\n' }, 'a.md'),
      code: '---\n---\n<div>\n**a**\n</div>\n',
    },
  ],
  invalid: [
    ...['  ', '    '].map((indent) => ({
      name: `the attribute would tear a label whose text is indented by ${indent.length}`,
      target: 'jekyll',
      code: `<div>\n  <label>\n\n${indent}_Do it._\n\n  </label>\n</div>\n`,
      errors: [
        {
          messageId: 'html',
          suggestions: [{ output: `<div>\n  <label>\n\n${indent}<em>Do it.</em>\n\n  </label>\n</div>\n` }],
        },
      ],
    })),
    {
      name: 'an image that the build must import',
      target: ['vitepress', 'astro'],
      code: '<p>![a](b.png)</p>\n',
      errors: [{ messageId: 'html', suggestions: 1 }],
    },
    mends('an address', 'github', '<p><a@b.io></p>\n', '<p><a href="mailto:a@b.io">a@b.io</a></p>\n'),
    mends('center', 'mkdocs', '<center>\n**a**\n</center>\n', '<center markdown="1">\n**a**\n</center>\n'),
    mends('a component', 'vitepress', '<Note>\n**a**\n</Note>\n', '<Note>\n\n**a**\n\n</Note>\n'),
    {
      code: '<details>\n<summary>More</summary>\n- a\n- b\n</details>\n',
      output: '<details>\n<summary>More</summary>\n\n- a\n- b\n\n</details>\n',
      errors: [
        {
          message:
            'This list shows as plain text on GitHub because it is inside `<details>`. Put blank lines around the Markdown.',
          line: 3,
          column: 1,
        },
      ],
    },
    ...[
      '# A',
      'A\n===',
      '> A',
      '| a |\n| - |',
      '~~~\na\n~~~',
      '*a*',
      '__a b__',
      '~~a~~',
      '`a`',
      '![a](b)',
      '<https://a.b>',
    ].map((markdown) => ({
      code: `<div>\n${markdown}\n</div>\n`,
      output: `<div>\n\n${markdown}\n\n</div>\n`,
      errors: 1,
    })),
    mends('a reference', 'github', '<div>\n[a][r]\n</div>\n\n[r]: u\n', '<div>\n\n[a][r]\n\n</div>\n\n[r]: u\n'),
    mends('a cell', 'github', cells('**a**', 'b'), '<table><tr><td>\n\n**a**\n\n</td><td>b</td></tr></table>\n'),
    mends('no end tag', 'github', '<table><tr><td>**a**<td>b</table>\n', '<table><tr><td>\n\n**a**\n\n<td>b</table>\n'),
    mends(
      'nested and indented',
      'github',
      '<div>\n  <div>\n    - a\n      - b\n  </div>\n</div>\n',
      '<div>\n  <div>\n\n- a\n  - b\n\n</div>\n</div>\n',
    ),
    mends('tabs in code stay', 'github', '<div>\n\t```\n\t\ta\n\t```\n</div>\n', '<div>\n\n```\n\ta\n```\n\n</div>\n'),
    mends(
      'CRLF in a quote',
      'github',
      '> <div>\r\n> *a*\r\n> </div>\r\n',
      '> <div>\r\n>\r\n> *a*\r\n>\r\n> </div>\r\n',
    ),
    mends('in a list', 'github', '1. <div>*a*</div>\n', '1. <div>\n\n   *a*\n\n   </div>\n'),
    mends(
      'below a lone image',
      'github',
      '<div>\n<img src="a">\n# B\n</div>\n',
      '<div>\n<img src="a">\n\n# B\n\n</div>\n',
    ),
    mends('behind a stray tag', 'github', '<div>\n</li>*a*\n</div>\n', '<div>\n</li>\n\n*a*\n\n</div>\n'),
    mends('a tag in a code span', 'github', '<div>\nA `<div>`.\n</div>\n', '<div>\n\nA `<div>`.\n\n</div>\n'),
    mends(
      'lined up with the summary',
      'github',
      '<details>\n    <summary>A</summary>\n\n    **b**\n\n</details>\n',
      '<details>\n    <summary>A</summary>\n\n**b**\n\n</details>\n',
      [{ messageId: 'dedent' }],
    ),
    mends(
      'a fence that a blank line cuts',
      'github',
      '<details>\n<summary>A</summary>\n```\nb\n\nc\n```\n</details>\n',
      '<details>\n<summary>A</summary>\n\n```\nb\n\nc\n```\n</details>\n',
    ),
    mends(
      'a centred paragraph',
      'github',
      '<p align="center">\n  [![A "b"](c.svg)](d/e "F") ***g*** `<h>`\n</p>\n',
      '<p align="center">\n  <a href="d/e" title="F"><img src="c.svg" alt="A &quot;b&quot;"></a> <em><strong>g</strong></em> <code>&lt;h&gt;</code>\n</p>\n',
      [{ messageId: 'html' }],
    ),
    mends(
      'a link on its own lines',
      'github',
      '<a href="u">\n![a](b)\n</a>\n',
      '<a href="u">\n<img src="b" alt="a">\n</a>\n',
    ),
    mends('a heading in a paragraph', 'github', '<p>\n# A\n</p>\n', null, [{ messageId: 'moveOut' }]),
    mends('a call in the address', 'hugo', '<p>[a]({{< ref "b" >}})</p>\n', null, [{ messageId: 'moveOut' }]),

    mends(
      'kramdown',
      'jekyll',
      '<div class="a">\n\n**b**\n\n</div>\n',
      '<div class="a" markdown="1">\n\n**b**\n\n</div>\n',
    ),
    mends(
      'a bare attribute on kramdown',
      'jekyll',
      '<div markdown>\n*a*\n</div>\n',
      '<div markdown="1">\n*a*\n</div>\n',
    ),
    mends('a cell on kramdown', 'jekyll', cells('**a**'), '<table><tr><td markdown="span">**a**</td></tr></table>\n'),
    mends('an element that kramdown keeps raw', 'jekyll', 'A <u>*b*</u>\n', 'A <u markdown="span">*b*</u>\n'),
    mends(
      'a table that touches a tag',
      'jekyll',
      '<div markdown="1">\n| a |\n| - |\n</div>\n',
      '<div markdown="1">\n\n| a |\n| - |\n\n</div>\n',
      [{ messageId: 'blankLines' }],
    ),
    mends(
      'every ancestor, in one fix',
      'mkdocs',
      '<table>\n  <tr><td>*a*</td><td>\n    - b\n    - c\n  </td></tr>\n</table>\n',
      '<table markdown="1">\n<tr markdown="1">\n<td markdown="1">*a*</td>\n<td markdown="block">\n\n- b\n- c\n\n</td>\n</tr>\n</table>\n',
      2,
    ),
    mends(
      'an indented child',
      'mkdocs',
      '<details markdown>\n    <summary>A</summary>\n\nb\n\n</details>\n',
      '<details markdown>\n<summary>A</summary>\n\nb\n\n</details>\n',
    ),
    mends(
      'an indented closing tag',
      'jekyll',
      '<div markdown="1">\na\n    </div>\n',
      '<div markdown="1">\na\n</div>\n',
    ),
    mends(
      'a child stays in its list item',
      'mkdocs',
      '<div>\n\n1.  *a*\n\n    <p>*b*</p>\n\n    c\n\n</div>\n',
      '<div markdown="1">\n\n1.  *a*\n\n    <p>*b*</p>\n\n    c\n\n</div>\n',
      2,
    ),
    mends('an indented heading', 'mkdocs', '<div markdown>\n  ## A\n</div>\n', '<div markdown>\n\n## A\n\n</div>\n'),
    mends('an indent on pandoc', 'pandoc', '<div>\n    *a*\n</div>\n', '<div>\n*a*\n\n</div>\n'),
    mends('an indent on Eleventy', 'eleventy', '<div>\n\n    ## A\n\n</div>\n', '<div>\n\n## A\n\n</div>\n'),
    mends('both', ['github', 'jekyll', 'mkdocs'], '<div>*a*</div>\n', '<div markdown="1">\n\n*a*\n\n</div>\n', [
      { messageId: 'both' },
    ]),
    {
      name: 'md_in_html is off',
      target: 'mkdocs',
      filename: inSite({ 'mkdocs.yml': 'site_name: A\n' }, 'docs/a.md'),
      code: '<div markdown="1">\n*a*\n</div>\n',
      errors: [{ messageId: 'extension' }],
    },

    ...[
      ['what may be a sample', 'github', '<div>\n\n    **a**\n\n</div>\n', '<div>\n\n**a**\n\n</div>\n'],
      ['what may be a name', 'github', '<div>_id_</div>\n', '<div>\n\n_id_\n\n</div>\n'],
      [
        'an include',
        'jekyll',
        '<div>\n{% include a %}\n*b*\n</div>\n',
        '<div markdown="1">\n{% include a %}\n*b*\n</div>\n',
      ],
      ['Markdown.pl', 'classic', '<div>\n*a*\n</div>\n', '<div>\n<em>a</em>\n</div>\n'],
    ].map(([name, target, code, output]) =>
      mends(`suggests for ${name}`, target, code, null, [{ suggestions: [{ output }] }]),
    ),
  ],
});

it.each(['github', 'jekyll', 'mkdocs'])('mends a long, indented table within the pass limit on %s', (target) => {
  const row = '    <tr>\n        <td>\n\n            **a**\n\n        </td>\n    </tr>\n\n';
  const output = fixed(`<table>\n${row.repeat(40)}</table>\n`, { target });
  expect(output.match(/^\*\*a\*\*$/gm)).toHaveLength(40);
  expect(messagesOf(output, { target })).toEqual([]);
});

it('mends many cut fences within the pass limit, and leaves their code alone', () => {
  const block = (gap) =>
    `<details>\n<summary>A</summary>\n${gap}\`\`\`html\n<div>\n\n  <b>\n# c\n\`\`\`\n\n</details>\n\n`;
  expect(fixed(block('').repeat(30))).toBe(block('\n').repeat(30));
});
