import { proves } from './support/proof.js';

const spacing = 'require-blank-line-around-html-block';
const indent = 'no-indented-html-block-tags';
const TABLE = '| a | b |\n| - | - |\n| 1 | 2 |\n';
const lacks = (text) => (html) => !html.includes(text);
const holds = (text) => (html) => html.includes(text);

proves('a heading below a closing tag', {
  rule: spacing,
  on: ['github', 'commonmark', 'hugo', 'eleventy'],
  page: '<div>\na\n</div>\n## B\n',
  hasFault: lacks('<h2'),
});
proves('emphasis below a lone image', {
  rule: spacing,
  on: ['github', 'hugo'],
  page: '<img src="a">\n*b*\n',
  hasFault: lacks('<em>'),
});
proves('a list below a lone tag', {
  rule: spacing,
  on: ['mkdocs', 'pandoc', 'classic'],
  page: '<br>\n- a\n',
  hasFault: lacks('<li>'),
});
proves('text above a div', {
  rule: spacing,
  on: ['pandoc'],
  page: 'Text\n<div>a</div>\n',
  hasFault: lacks('<p>Text</p>'),
});
proves('a table above a div', {
  rule: spacing,
  on: ['jekyll'],
  page: `${TABLE}<div>a</div>\n`,
  hasFault: lacks('<table'),
});
proves('a comment above a table', {
  rule: spacing,
  on: ['jekyll'],
  page: `<!-- a -->\n${TABLE}`,
  hasFault: lacks('<table'),
});
proves('a comment above a list', {
  rule: spacing,
  on: ['classic'],
  page: '<!-- a -->\n- b\n',
  hasFault: lacks('<li>'),
});

proves('children after a blank line', {
  rule: indent,
  on: ['github', 'hugo', 'pandoc'],
  page: '<div>\n\n    <p>a</p>\n\n</div>\n',
  hasFault: holds('<code'),
});
proves('children with no blank line', {
  rule: indent,
  on: ['pandoc'],
  page: '<div>\n    <p>a</p>\n</div>\n',
  hasFault: holds('<code'),
});
proves('a small indent', {
  rule: indent,
  on: ['classic'],
  page: 'a\n\n  <div>\n  b\n  </div>\n',
  hasFault: holds('<p><div'),
});

proves('a lone tag between two items', {
  rule: spacing,
  on: ['github'],
  page: '1. a\n<img src="b">\n2. c\n',
  hasFault: lacks('<li>c'),
});
