import rule from '../../../rules/html/no-unbalanced-html.js';
import { RuleTester } from '../../support/rule-tester.js';

const suggests = (messageId, code, outputs, target = 'github') => ({
  code,
  target,
  errors: [{ messageId, suggestions: outputs.map((output) => ({ output })) }],
});

new RuleTester({ target: 'github' }).run('no-unbalanced-html', rule, {
  valid: [
    '<div>\n\n# A\n\n</div>\n',
    { name: 'optional end tags', code: '<ul>\n<li>a\n<li>b\n</ul>\n\n<table><tr><td>a<td>b</table>\n\n<p>c\n' },
    { name: 'void and foreign elements', code: 'a<br>b<br/>c</br> <svg><path d="M"/></svg>\n' },
    { name: 'code', code: '`<div>`\n\n```\n</div>\n```\n\n    <div>\n' },
    { name: 'swallowed code', code: '<div>\nA `<b>`.\n```html\n<section>\n```\n</div>\n' },
    { name: 'a closing tag that turned into code', code: '<div>\n    <div>\n\n    </div>\n</div>\n' },
    { name: 'a closing tag behind a cut fence', code: '<div>\n```\na\n\nb\n```\n</div>\n' },
    { name: 'an opening tag that is cut', code: '<iframe src="a"\n\n width="1"></iframe>\n' },
    { name: 'unknown names', code: 'A <name> and <Badge />.\n' },
    { name: 'an autolink in HTML', code: '<div>\n<https://example.com>\n</div>\n' },
    { name: 'branches', target: 'jekyll', code: '{% if a %}\n<div a>\n{% else %}\n<div b>\n{% endif %}\n\n</div>\n' },
    { name: 'an include', target: 'jekyll', code: '<div>\n\n{% include end.html %}\n' },
    { name: 'a shortcode', target: 'hugo', code: '{{< start >}}\n\n</div>\n' },
    { name: 'a snippet', target: 'mkdocs', code: '<div>\n--8<-- "end.html"\n' },
    { name: 'kramdown closes inline elements', target: 'jekyll', code: '<a name="a"/>\n' },
  ],
  invalid: [
    suggests('unclosed', '<div>\n<b>a</b>\n', ['<div>\n<b>a</b>\n</div>\n']),
    suggests('unclosed', '<div>\n<b>a\n</div>\n', ['<div>\n<b>a</b>\n</div>\n']),
    suggests('unclosed', '<a name="a">\n\n# A\n', ['<a name="a"></a>\n\n# A\n']),
    suggests('unclosed', 'An <object> b\n', ['An <object> b</object>\n', 'An `<object>` b\n', 'An \\<object> b\n']),
    suggests('unclosed', '<div>\n\n[a]({{< ref "b" >}})\n', ['<div>\n</div>\n\n[a]({{< ref "b" >}})\n'], 'hugo'),
    suggests('stray', 'a\n\n</div>\n', ['a\n\n']),
    suggests('crossed', '<b><i>a</b></i>\n', ['<b><i>a</i></b>\n']),
    suggests('crossed', '<b><i>a</b> b</i>\n', ['<b><i>a</i></b> b\n']),
    suggests('slashLast', '<b>a<b/>\n', ['<b>a</b>\n']),
    suggests('slashMissing', '<center>a<center>\n', ['<center>a</center>\n']),
    suggests('slashInOpening', '<a href="b" />a</a>\n', ['<a href="b">a</a>\n'], 'jekyll'),
    suggests('closesVoid', 'a</br>b\n', ['a<br>b\n'], 'jekyll'),
    suggests('implied', '<ul>\n<li>a\n</ul>\n', ['<ul>\n<li>a</li>\n</ul>\n'], 'jekyll'),
    suggests('implied', '<p>a\n\n*b*\n', ['<p>a</p>\n\n*b*\n'], 'mkdocs'),
    { code: '<div id="a" />\n', output: '<div id="a"></div>\n', errors: [{ messageId: 'selfClosed' }] },
    { code: '<script src="a/b"/>\n', output: '<script src="a/b"></script>\n', errors: 1 },
  ],
});
