import rule from '../../../rules/html/html-block-tag-on-own-line.js';
import { RuleTester } from '../../support/rule-tester.js';

const splits = (target, code, output, messageId) => ({ target, code, output, errors: [{ messageId }] });

new RuleTester({ target: ['github', 'jekyll', 'mkdocs'] }).run('html-block-tag-on-own-line', rule, {
  valid: [
    '<table><tr><td>a</td><td>b</td></tr></table>\n',
    '<div markdown="1">\n<p>a</p></div>\n',
    '<div markdown="1"></div>\n',
    '<div markdown="span">*a*</div>\n',
    '<p markdown="1">*a*</p>\n',
    { target: 'mkdocs', code: '<div markdown="1">*a*</div>\n' },
    { target: 'jekyll', code: '<div markdown="1"><div markdown="1">\n*a*\n</div></div>\n' },
    { target: 'classic', code: '<div>a</div>\n\n*b*\n' },
    { target: 'vitepress', code: '<Note>\n\n<Badge /> a</Note>\n\n<p>\n\nb</p>\n' },
    { target: 'vitepress', code: '- A <b>a\n  ```\n  b\n  ```\n  b</b>\n- c\n' },
  ],
  invalid: [
    ...['- *', 'a\n---', '#', '1.'].map((text) => ({ code: `<div>\n\n${text}</div>\n`, output: null, errors: 1 })),
    {
      target: 'mkdocs',
      code: '<div markdown>\n\n- a\n\n    <section markdown>\n\n    b\n\n    </section><hr>\n\n- c\n\n</div>\n',
      output: null,
      errors: [{ messageId: 'wrapped' }],
    },
    {
      target: 'vitepress',
      code: '<div>\n\n::: tip a</div>\nb\n:::\n',
      output: null,
      errors: [{ messageId: 'rejected' }],
    },
    splits('vitepress', '<Note>\n\na</Note>\n', '<Note>\n\na\n\n</Note>\n', 'rejected'),
    splits('vitepress', '<span>\n\n- a\n</span>\n', '<span>\n\n- a\n\n</span>\n', 'rejected'),
    { target: 'vitepress', code: 'A <Note>b\n\nc</Note>\n', errors: [{ messageId: 'rejected', line: 1 }] },
    { target: 'vitepress', code: '<div>\n\n- a\n\n  </div>\n', errors: [{ messageId: 'rejected', line: 5 }] },
    splits('github', '<div>\n\n- a\n- b</div>\n', '<div>\n\n- a\n- b\n</div>\n', 'inParagraph'),
    splits('github', '> <div>\r\n>\r\n> a </div>\r\n', '> <div>\r\n>\r\n> a\r\n> </div>\r\n', 'inParagraph'),
    splits(
      'github',
      '<table><tr><td>\n\na</td></tr></table>\n',
      '<table><tr><td>\n\na\n</td></tr></table>\n',
      'inParagraph',
    ),
    splits('jekyll', '<div markdown="1">*a*</div>\n', '<div markdown="1">*a*\n</div>\n', 'missed'),
    splits('jekyll', '<summary markdown="1">*a*</summary>\n', '<summary markdown="span">*a*</summary>\n', 'span'),
    splits(
      'mkdocs',
      '<details markdown><summary>A</summary>\n*b*\n</details>\n',
      '<details markdown>\n<summary>A</summary>\n*b*\n</details>\n',
      'wrapped',
    ),
    splits('classic', '<div>a</div>\n\n*b*\n\n<div>\n</div>\n', '<div>a\n</div>\n\n*b*\n\n<div>\n</div>\n', 'missed'),
  ],
});
