import rule from '../../../rules/html/no-block-in-paragraph.js';
import { RuleTester } from '../../support/rule-tester.js';

const suggests = (messageId, code, outputs, target = 'github') => ({
  code,
  target,
  errors: [{ messageId, suggestions: outputs.map((output) => ({ output })) }],
});

new RuleTester({ target: 'github' }).run('no-block-in-paragraph', rule, {
  valid: [
    'Text\n\n<div>a</div>\n',
    '<p>a\n<div>b</div>\n',
    '<p align="center">\n\n<img src="a">\n\n</p>\n',
    '<a href="a">\n\n![b](c)\n\n</a>\n',
    'A <canvas></canvas> in a sentence, <b>over\ntwo lines</b>.\n',
    { name: 'a cell', code: '| a |\n| - |\n| <ul><li>b</li></ul> |\n' },
    { name: 'a tight list', code: '- a <div>b</div>\n- c\n' },
    { name: 'a raw paragraph', target: ['jekyll', 'mkdocs'], code: '<p>\na\n\nb\n</p>\n' },
    { name: 'canvas is a block', target: 'jekyll', code: '<canvas></canvas>\n' },
    { name: 'tags set apart', target: 'mkdocs', code: '> <div>\n>\n> a\n>\n> </div>\n' },
    { name: 'one run of HTML', target: 'mkdocs', code: '> <div>\n>   <b>a</b>\n> </div>\n' },
    { name: 'an indented inner element', target: 'classic', code: '<div>\n  <div>\n  </div>\n</div>\n' },
    { name: 'raw text', target: ['jekyll', 'github'], code: '<div>\na <p>b</p>\n</div>\n<!-- c --><p>d</p>\n' },
    { name: 'a spacer', code: '<details><summary>a</summary>\n<p>\n\n# B\n\n</p>\n</details>\n' },
    { name: 'components', target: 'vitepress', code: 'A <Menu>b</Menu>\n\n<p><Table /></p>\n' },
  ],
  invalid: [
    suggests('inText', 'a <div><p>b</p></div> c\n', ['a\n\n<div><p>b</p></div>\n\nc\n']),
    suggests('inText', '> a <hr>\n', ['> a\n>\n> <hr>\n']),
    suggests('inText', '<a href="a"><div>b</div></a>\n', []),
    suggests('escaped', '| a |\n| - |\n| <ul><li>b</li></ul> |\n', [], 'jekyll'),
    suggests('escaped', '<div>a</div>\n&nbsp;<p>b</p><p>c</p>\n', [], 'jekyll'),
    suggests('inP', '<p align="center">\n<h1>A</h1>\n</p>\n', ['<div align="center">\n<h1>A</h1>\n</div>\n']),
    suggests('paragraphs', '<p>\na\n\nb\n</p>\n', ['<div>\na\n\nb\n</div>\n']),
    suggests('paragraphs', 'A <b><i>b\n\nc</i></b>\n', [], 'mkdocs'),
    suggests('inContainer', '> <div>\n> a\n>\n> b\n> </div>\n', ['> <div>\n>\n> a\n>\n> b\n>\n> </div>\n'], 'mkdocs'),
    suggests('endsEarly', '<div>\n<div>\n</div>\n</div>\n', [], 'classic'),
    { code: '<canvas id="a"></canvas>\n', output: '<canvas id="a">\n</canvas>\n', errors: [{ messageId: 'canvas' }] },
    { code: 'a\r\n<canvas>\r\n</canvas>\r\nb\r\n', output: 'a\r\n\r\n<canvas>\r\n</canvas>\r\n\r\nb\r\n', errors: 1 },
  ],
});
