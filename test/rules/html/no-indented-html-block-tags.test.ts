import rule from '../../../rules/html/no-indented-html-block-tags.js';
import { leaves, mends, suggests } from '../../support/cases.js';
import { RuleTester } from '../../support/rule-tester.js';

new RuleTester().run('no-indented-html-block-tags', rule, {
  valid: [
    leaves('pretty-printed children', '<div>\n    <p>\n        a\n    </p>\n</div>\n'),
    leaves('a small indent inside an element', '<div>\n\n  <p>a</p>\n\n</div>\n'),
    leaves('verbatim content', '<pre>\n\n    <b>a</b>\n</pre>\n\n<div>\n<script>\n\n    <p>\n</script>\n</div>\n'),
    leaves('the body of an item', '1. a\n\n   <div>b</div>\n\n2. c\n\n    <div>d</div>\n'),
    leaves('code in an item', '- a\n\n      <div>sample</div>\n'),
    leaves('admonitions and tabs', '!!! tip\n\n    <div>a</div>\n\n=== "A"\n\n    <div>b</div>\n', {
      target: 'mkdocs',
    }),
    leaves('a /// block', '/// html | div\n\n    <p>a</p>\n///\n', { target: 'mkdocs' }),
    leaves('the body of a shortcode', '{{% tab %}}\n\n    <div>a</div>\n{{% /tab %}}\n', { target: 'hugo' }),
    leaves('below a statement', '<ul>\n{% for a in b %}\n    <li>a</li>\n{% endfor %}\n</ul>\n', { target: 'jekyll' }),
    leaves('fenced code', '```\n  <div>\n```\n'),
    leaves('code that starts with no block tag', 'Add:\n\n    <dependency>a</dependency>\n\nOr\n\n    <b>a</b>\n'),
    leaves('an XML sample in an element', '<details>\n\n    <dependency/>\n\n</details>\n'),
    leaves('ignoreCodeBlocks', '    <div>a</div>\n', { options: [{ ignoreCodeBlocks: true }] }),
    leaves('an indent that pandoc forgives', '<table>\n    <tr>\n        <td>a</td>\n    </tr>\n</table>\n', {
      target: 'pandoc',
    }),
    leaves('nested turned off on pandoc', '<div>\n    <p>a</p>\n</div>\n', {
      target: 'pandoc',
      options: [{ nested: false }],
    }),
  ],
  invalid: [
    mends('the whole element moves', '  <div>\n    <p>a</p>\n  </div>\n', '<div>\n  <p>a</p>\n</div>\n', {
      errors: [{ messageId: 'indented', line: 1, column: 3, endColumn: 8 }],
    }),
    mends('Markdown inside stays', '  <div>\n\n- a\n  - b\n\nc\n\n  </div>\n', '<div>\n\n- a\n  - b\n\nc\n\n</div>\n'),
    mends(
      'verbatim content stays',
      '  <div>\n  <pre>\n  a\n  </pre>\n  </div>\n',
      '<div>\n<pre>\n  a\n  </pre>\n</div>\n',
    ),
    mends('in a quote', '>   <div>a</div>\n', '> <div>a</div>\n'),
    mends('a tab in a quote', '>\t<div>a</div>\n', '> <div>a</div>\n'),
    mends('in an item', '- a\n\n     <div>b</div>\n', '- a\n\n  <div>b</div>\n'),
    mends(
      'children that turn into code',
      '<div>\n\n    <p>\n      a\n    </p>\n\n</div>\n',
      '<div>\n\n<p>\n  a\n</p>\n\n</div>\n',
      {
        errors: [{ messageId: 'code', line: 3 }],
      },
    ),
    mends('tabs', '<div>\n\n\t<p>\n\t\ta\n\t</p>\n</div>\n', '<div>\n\n<p>\n\ta\n</p>\n</div>\n'),
    mends(
      'each run by its own indent',
      '<div>\n\n    <ul>\n\n        <li>a</li>\n    </ul>\n</div>\n',
      '<div>\n\n<ul>\n\n<li>a</li>\n</ul>\n</div>\n',
      {
        errors: 2,
      },
    ),
    mends('a closing tag that turns into code', '<div>\n<p>a</p>\n\n    </div>\n', '<div>\n<p>a</p>\n\n</div>\n'),
    mends('where it is no code', '<div>\n\n    <p>a</p>\n</div>\n', '<div>\n\n<p>a</p>\n</div>\n', {
      target: 'jekyll',
      errors: [{ messageId: 'codeElsewhere' }],
    }),
    mends('Markdown.pl keeps an indent', '<div>\n\n    <div>a</div>\n</div>\n', '<div>\n\n  <div>a</div>\n</div>\n', {
      target: ['github', 'classic'],
    }),
    suggests('a possible sample', 'Text\n\n    <div>\n      a\n    </div>\n', {
      dedent: 'Text\n\n<div>\n  a\n</div>\n',
      fence: 'Text\n\n```html\n<div>\n  a\n</div>\n```\n',
    }),
    suggests('an announced sample in an element', '<div>\n\nUse:\n\n    <p>a</p>\n\n</div>\n', {
      dedent: '<div>\n\nUse:\n\n<p>a</p>\n\n</div>\n',
      fence: '<div>\n\nUse:\n\n```html\n<p>a</p>\n```\n\n</div>\n',
    }),
    mends('children on pandoc', '<div>\n    <p>a</p>\n</div>\n', '<div>\n  <p>a</p>\n</div>\n', { target: 'pandoc' }),
    mends('where indented code is off', '<div>\n\n    <p>a</p>\n</div>\n', '<div>\n\n<p>a</p>\n</div>\n', {
      target: 'eleventy',
    }),
    mends('nested', '<ul>\n  <li>a</li>\n</ul>\n', '<ul>\n<li>a</li>\n</ul>\n', { options: [{ nested: true }] }),
  ],
});
