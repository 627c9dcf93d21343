import { join } from 'node:path';
import rule from '../../../rules/html/no-omitted-html.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';

const hugoPage = (config) => join(folderWith({ 'hugo.toml': config }), 'content/a.md');
const safe = hugoPage('title = "A"\n');
const vuePage = (code) => join(folderWith({ '.vitepress/config.js': code }), 'a.md');
const declaring = vuePage(
  "export default { vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === 'center' } } } }",
);

new RuleTester().run('no-omitted-html', rule, {
  valid: [
    '<details><summary>A</summary>b</details>\n',
    '<svg><title>A</title></svg>\n',
    '`<script></script>` and a bare <title>\n',
    { name: 'no site on disk', target: 'hugo', code: '<div><script></script></div>\n' },
    { name: 'unsafe is on', filename: hugoPage('markup.goldmark.renderer.unsafe = true\n'), code: '<div>a</div>\n' },
    { name: 'comments and bodies', filename: safe, code: '<!-- a -->\n\n{{< b >}}<div>c</div>{{< /b >}}\n' },
    { name: 'a placeholder', filename: safe, code: 'A <name> and an <email> <b@example.com>\n' },
    { name: 'Vue', target: 'vitepress', code: '<script setup>\na\n</script>\n\n<Center>b</Center>\n' },
    { name: 'a declared element', filename: declaring, code: '<center>a</center>\n' },
    { name: 'a registered component', filename: vuePage("app.component('Font', Font)"), code: '<font>a</font>\n' },
  ],
  invalid: [
    { name: 'another element is declared', filename: declaring, code: '<font>a</font>\n', errors: 1 },
    {
      code: '<center>a</center>\n',
      target: 'vitepress',
      errors: [{ messageId: 'unresolved', suggestions: [{ output: '<div align="center">a</div>\n' }] }],
    },
    { code: '<div>\n<iframe src="a"></iframe>\n</div>\n', errors: [{ messageId: 'filtered', line: 2 }] },
    { code: '<style>a {}</style>\n\n<script>b</script>\n', errors: 2 },
    { filename: safe, code: '<div><b>a</b></div>\n\nb<br>c\n', errors: [{ messageId: 'omitted' }, { line: 3 }] },
  ],
});
