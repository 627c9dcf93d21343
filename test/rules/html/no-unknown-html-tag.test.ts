import rule from '../../../rules/html/no-unknown-html-tag.js';
import { RuleTester } from '../../support/rule-tester.js';

const suggests = (code, outputs, target = 'github') => ({
  code,
  target,
  errors: [{ messageId: 'vanishes', suggestions: outputs.map((output) => ({ output })) }],
});

new RuleTester({ target: 'github' }).run('no-unknown-html-tag', rule, {
  valid: [
    { code: 'Fixes #<issue number>\n', filename: '.github/pull_request_template.md' },
    'A <kbd>b</kbd>, <my-card>c</my-card> and <link rel="a">.\n',
    '`<name>`, \\<name>, &lt;name>, $a<z>b$, <https://example.com> and <a@example.com>\n',
    'Map<K, V> and 1 <2\n',
    '<svg><path d="M"/><text>a</text></svg> <math><mi>x</mi></math>\n',
    { name: 'components', code: 'A <Badge text="b" />\n\n<Tabs>\n\nc\n\n</Tabs>\n' },
    { name: 'a template prints the name', target: 'jekyll', code: 'A <{{ name }}>\n' },
    { code: 'A <Note>b</Note>\n', options: [{ allow: ['Note'] }] },
    { name: 'Vue components', target: 'vitepress', code: 'A <Note>b</Note>, <note>c</note> and <Link>d</Link>\n' },
    { name: 'a cell that is dropped', target: 'vitepress', code: '| a |\n| - |\n| b | List<T> |\n' },
  ],
  invalid: [
    { code: 'a | b\n-|-\nc \\| d | e<T>\n', target: 'vitepress', output: 'a | b\n-|-\nc \\| d | e\\<T>\n', errors: 1 },
    { code: 'A List<T> at <host>.\n', target: 'vitepress', output: 'A List\\<T> at \\<host>.\n', errors: 2 },
    { code: '<p>A Promise<Buffer></p>\n', target: 'vitepress', output: '<p>A Promise&lt;Buffer></p>\n', errors: 1 },
    { code: 'A Vec<T>.\n', target: 'mdbook', output: 'A Vec\\<T>.\n', errors: [{ messageId: 'vanishes' }] },
    suggests('# Box<T>\n', ['# `Box<T>`\n', '# Box\\<T>\n'], 'mdbook'),
    { code: 'A <Badge> b\n', target: 'vitepress', errors: [{ messageId: 'rejected', suggestions: 2 }] },
    suggests('Use port <number> now.\n', ['Use port `<number>` now.\n', 'Use port \\<number> now.\n']),
    suggests('A List<T>.\n', ['A `List<T>`.\n', 'A List&lt;T>.\n'], 'mkdocs'),
    suggests('In /home/<user>/bin.\n', ['In `/home/<user>/bin`.\n', 'In /home/\\<user>/bin.\n']),
    suggests('Set <port>1</port>\n', ['Set `<port>1</port>`\n', 'Set \\<port>1\\</port>\n']),
    suggests('Open <link>\n', ['Open `<link>`\n', 'Open \\<link>\n']),
    suggests('A <code>List<T></code>\n', ['A <code>List&lt;T></code>\n']),
    suggests('<div>ssh <host name></div>\n', ['<div>ssh &lt;host name></div>\n']),
  ],
});
