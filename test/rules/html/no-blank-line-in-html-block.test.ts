import rule from '../../../rules/html/no-blank-line-in-html-block.js';
import { RuleTester } from '../../support/rule-tester.js';

const removes = (name, code, target = 'github') => ({
  name,
  target,
  code,
  output: code.replace('\n\n', '\n'),
  errors: 1,
});

new RuleTester({ target: 'github' }).run('no-blank-line-in-html-block', rule, {
  valid: [
    '<pre><code>\na\n\nb\n</code></pre>\n',
    '<div>\n\n<script>\na\n\nb\n</script>\n</div>\n',
    {
      name: 'rows that start a block again',
      code: '<table>\n  <tr><td>a</td></tr>\n\n  <tr><td>b</td></tr>\n</table>\n',
    },
    { name: 'Markdown in a cell', code: '<table>\n<tr><td>\n\n*a*\n\n</td></tr>\n</table>\n' },
    { name: 'a shape that starts a block again', code: '<svg>\n<rect/>\n\n<circle/>\n</svg>\n' },
    { name: 'a fence', code: '```\n<svg>\n<g>\n\n<g></g>\n</g></svg>\n```\n' },
    { name: 'a comparison', code: '<b is small\n\nand c is > 1\n' },
    {
      name: 'raw blocks',
      target: ['jekyll', 'mkdocs'],
      code: '<div>\n<svg>\n<g></g>\n\n<g></g>\n</svg>\n<pre>\n\n</pre>\n</div>\n',
    },
    { name: 'a trimmed statement', target: 'eleventy', code: '<svg>\n{%- if a %}\n<g></g>\n{%- endif %}\n</svg>\n' },
  ],
  invalid: [
    removes('rows', '<table>\n    <tr><td>a</td></tr>\n\n    <tr><td>b</td></tr>\n</table>\n'),
    removes('svg', '<svg>\n<g></g>\n\n<text>a</text>\n</svg>\n'),
    removes('svg on MkDocs', '<svg>\n<rect/>\n\n<circle/>\n</svg>\n', 'mkdocs'),
    removes('style', '<div><style>\na {}\n\nb {}\n</style></div>\n'),
    removes('style on Markdown.pl', '<style>\na {}\n\nb {}\n</style>\n', 'classic'),
    removes('a closing tag that turned into code', '<div>\n  <script>\n    a\n\n    b\n    </script>\n</div>\n'),
    removes('in a tag', '<img\n  src="a"\n\n  alt="b">\n'),
    {
      name: 'in a quote, with CRLF',
      code: '> <svg>\r\n> <g></g>\r\n>\r\n> <g></g>\r\n> </svg>\r\n',
      output: '> <svg>\r\n> <g></g>\r\n> <g></g>\r\n> </svg>\r\n',
      errors: [{ line: 3, messageId: 'remove' }],
    },
    {
      name: 'the blank line is content',
      code: '<div>\n    <pre>\n a\n\n b\n</pre>\n    <hr>\n</div>\n',
      output: '<div>\n\n<pre>\n a\n\n b\n</pre>\n<hr>\n</div>\n',
      errors: [{ messageId: 'ownBlock' }],
    },
    {
      name: 'a template literal',
      code: '<div><script>\na = `b\n\nc`\n</script></div>\n',
      output: '<div>\n\n<script>\na = `b\n\nc`\n</script></div>\n',
      errors: 1,
    },
    {
      name: 'pre in a list',
      target: 'mkdocs',
      code: '1.  a\n\n    <pre>\n    b\n\n    c\n    </pre>\n',
      errors: [{ messageId: 'stuck' }],
    },
    {
      name: 'a loop around rows',
      target: 'eleventy',
      code: '<table>\n{% for a in b %}\n    <tr><td>c</td></tr>\n{% endfor %}\n</table>\n',
      output: '<table>\n{% for a in b %}\n<tr><td>c</td></tr>\n{% endfor %}\n</table>\n',
      errors: [{ messageId: 'indentedRows' }],
    },
    {
      name: 'a loop in a drawing',
      target: 'eleventy',
      code: '<svg>\n{% for a in b %}\n<g></g>\n{% endfor %}\n</svg>\n',
      errors: [{ messageId: 'template' }],
    },
  ],
});
