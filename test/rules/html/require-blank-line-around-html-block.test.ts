import { expect, it } from 'vitest';
import rule from '../../../rules/html/require-blank-line-around-html-block.js';
import { leaves, mends, suggests } from '../../support/cases.js';
import { fixed } from '../../support/lint.js';
import { RuleTester } from '../../support/rule-tester.js';

const ID = 'require-blank-line-around-html-block';
const TABLE = '| a |\n| - |\n| b |\n';

new RuleTester().run(ID, rule, {
  valid: [
    { name: 'a table that is raw anyway', target: 'jekyll', code: '<div>\n\n<!-- a -->\n| b |\n| - |\n\n</div>\n' },
    { name: 'MDX', target: 'mdx', code: 'a\n<div>b</div>\n# C\n' },
    leaves('blank lines on both sides', 'Text\n\n<div>\nx\n</div>\n\nMore\n'),
    leaves('the edges of the file and of front matter', '---\na: 1\n---\n<div>x</div>'),
    leaves('the edges of containers', '> <div>x</div>\n\n- <div>x</div>\n\n- b\n'),
    leaves('one element after another', '<div>a</div>\n<table></table>\n<img src="a">\n'),
    leaves('inline HTML', 'Text\n<b>bold</b>\n<img src="a">\nmore\n'),
    leaves('an anchor above a heading', '<a name="x"></a>\n## Title\n'),
    leaves('text inside the element', '<div>\n<h1>A</h1>\ntext\n</div>\n'),
    leaves('text above a closing tag', '<div>\n\ntext\n</div>\n'),
    leaves('a tight list in which nothing misrenders', '- a\n  <div>x</div>\n  plain\n- b\n'),
    leaves('a comment next to Markdown', `Text\n<!-- a -->\n## Title\n<!-- b -->\n${TABLE}`),
    leaves('separators in a row of badges', '<a href="a">\n<img src="a">\n</a>\n&nbsp;|&nbsp;\n<a href="b">b</a>\n'),
    leaves('a sentence that goes on', '<div>a</div> and\nmore\n'),
    leaves('lines of a tag or a comment', '<div\nclass="a"></div>\n<!-- one\n# two -->\n'),
    leaves('a lazy tag that Goldmark keeps in its item', '1. a\n<img src="b">\n2. c\n', { target: 'hugo' }),
    leaves('a fence below an include', '<hr>\n{% include a %}\n```\nb\n```\n', { target: 'jekyll' }),
    leaves('an item that a blank line would end', '- a\n  <div></div>\n\n- b\n', { target: 'mkdocs' }),
    leaves('a script', '<div></div>\n<script>\n# x\n</script>\n'),
    leaves('code', '```html\ntext\n<div></div>\n# A\n```\n'),
    leaves('an attribute list below', '<div>a</div>\n{: .wide}\n', { target: 'jekyll' }),
    leaves('an attribute list above', 'Text\n\n{: .wide}\n<div>a</div>\n', { target: 'jekyll' }),
    leaves('statements', '{% if a %}\n<div>a</div>\n{% endif %}\n{% include x %}\n<div>b</div>\n{{ c }}\n', {
      target: 'jekyll',
    }),
    leaves('a hidden body', '{{< raw >}}\ntext\n<div></div>\n# A\n{{< /raw >}}\n', { target: 'hugo' }),
    leaves('the tags of a Markdown body', '{{% box %}}\n<div></div>\n{{% /box %}}\n', { target: 'hugo' }),
    leaves('the header of an admonition', '!!! tip\n    <div>a</div>\n', { target: 'mkdocs' }),
  ],
  invalid: [
    {
      name: 'the label of an icon',
      code: '<img src="a" width="20">\nMail\n',
      errors: [{ messageId: 'after', suggestions: 1 }],
    },
    {
      code: '<div>\nx\n</div>\n## Setup\n',
      output: '<div>\nx\n</div>\n\n## Setup\n',
      errors: [
        { line: 4, column: 1, endColumn: 9, message: /^This heading shows as plain text on GitHub .* `<\/div>` above/ },
      ],
    },
    mends('text above', 'Text\n<div>x</div>\n', 'Text\n\n<div>x</div>\n', {
      errors: [{ messageId: 'before', line: 2 }],
    }),
    mends('plain text below', '<p>x</p>\nText\n', '<p>x</p>\n\nText\n', { errors: [{ messageId: 'after' }] }),
    mends('a lone void tag', '<img src="a">\n*Caption*\n', '<img src="a">\n\n*Caption*\n'),
    mends('a void tag under a heading', '# A\n<hr>\n', '# A\n\n<hr>\n'),
    mends('an unclosed anchor', '<a name="x">\n## A\n', '<a name="x">\n\n## A\n'),
    mends('an element with blank lines in it', '<div>\n\nx\n\n</div>\n- a\n', '<div>\n\nx\n\n</div>\n\n- a\n'),
    mends('a line that starts with an inline tag', '<hr>\n<b>A</b> [b](c)\n', '<hr>\n\n<b>A</b> [b](c)\n'),
    mends('a raw element', '<pre>\nx\n</pre>\nText\n', '<pre>\nx\n</pre>\n\nText\n'),
    mends('a link comment', '<hr>\n[//]: # (private)\n', '<hr>\n\n[//]: # (private)\n'),
    mends('a quote', '> a\n> <div></div>\n> # B\n', '> a\n>\n> <div></div>\n>\n> # B\n', { errors: 2 }),
    mends('a list above', '- a\n<div></div>\n', '- a\n\n<div></div>\n'),
    mends('a loose item', '- a\n  <div></div>\n\n- b\n', '- a\n\n  <div></div>\n\n- b\n'),
    mends('Markdown swallowed in a tight item', '- <hr>\n  **a**\n- b\n', '- <hr>\n\n  **a**\n- b\n'),
    mends('a lazy tag between items', '1. a\n<img src="b">\n2. c\n', '1. a\n   <img src="b">\n2. c\n'),
    mends('CRLF', '<hr>\r\n# A\r\n', '<hr>\r\n\r\n# A\r\n'),
    mends('between two elements', '<p>a</p>\ntext\n<p>b</p>\n', '<p>a</p>\n\ntext\n\n<p>b</p>\n', { errors: 2 }),
    mends('a fence that holds tags', '<hr>\n```\n<p>a</p>\nb\n```\n', '<hr>\n\n```\n<p>a</p>\nb\n```\n'),
    mends('an indent that would be code', '<hr>\n    **a**\n', '<hr>\n\n**a**\n'),
    mends('a later line that would be code', '<hr>\n# A\n    <b>x</b>\n', '<hr>\n\n# A\n<b>x</b>\n'),
    suggests(
      'an indent that is code on kramdown',
      '<hr>\n    a\n',
      { separateAndDedent: '<hr>\n\na\n' },
      { target: 'jekyll' },
    ),
    mends('below an attribute list', '<hr>\n{: .x}\n# A\n', '<hr>\n{: .x}\n\n# A\n', { target: 'jekyll' }),
    mends(
      'a directive stays with its line',
      '<hr>\n<!-- omit in toc -->\n# A\n',
      '<hr>\n\n<!-- omit in toc -->\n# A\n',
    ),
    mends('a comment above a table on kramdown', `<!-- a -->\n${TABLE}`, `<!-- a -->\n\n${TABLE}`, {
      target: 'jekyll',
    }),
    mends('a comment below a table on kramdown', `${TABLE}<!-- a -->\n`, `${TABLE}\n<!-- a -->\n`, {
      target: 'jekyll',
    }),
  ],
});

it('does not edit code that a swallowed fence makes look like prose', () => {
  const rest = '```\na\n\nb\n```\n\n```html\n<hr>\n# sample\n```\n';
  expect(fixed(`<hr>\n${rest}`, { rules: [ID] })).toBe(`<hr>\n\n${rest}`);
});

it('mends a long run of elements and text in one go', () => {
  expect(fixed('<p>a</p>\n# B\n'.repeat(40), { rules: [ID] })).toBe('<p>a</p>\n\n# B\n\n'.repeat(40).slice(0, -1));
});

it('lets other fixes wait until a swallowed quote is read as one', () => {
  expect(fixed('<hr>\n> <div>\n> *a*\n> </div>\n')).toMatch(/^<hr>\n\n(?:>.*\n)+$/);
});
