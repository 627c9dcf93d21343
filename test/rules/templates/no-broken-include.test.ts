import { join } from 'node:path';
import rule from '../../../rules/templates/no-broken-include.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';

const site = folderWith({
  '.git/HEAD': '',
  '.gitignore': 'generated/\n',
  '.vitepress/config.js': "export default { srcDir: 'src' };",
  'src/samples/kettle.js': '// #region boil\nboil();\n// #endregion boil\n',
  'src/guide/part.md': '## Two steps\n\n<!-- #region intro -->\nText\n<!-- #endregion intro -->\n',
});
const book = folderWith({
  '.git/HEAD': '',
  'book.toml': '[book]\n',
  'src/SUMMARY.md': '- [A](a.md)\n',
  'src/a.md': '',
  'listings/main.rs': '// ANCHOR: setup\nfn main() {}\n// ANCHOR_END: setup\n',
});
const manual = folderWith({
  '.git/HEAD': '',
  '.gitignore': 'generated/\n',
  'docusaurus.config.js': "export default { presets: ['classic'] };",
  'docs/_part.mdx': '',
});
const loose = folderWith({ '.git/HEAD': '', '_part.mdx': '' });
const importing = (source, filename = join(manual, 'docs/a.mdx')) => ({
  code: `import A from 'a';\n\nimport Part from '${source}';\n\n<Part />\n`,
  filename,
});
const page = (code) => ({ code, filename: join(site, 'src/guide/a.md') });
const chapter = (code) => ({ code, filename: join(book, 'src/a.md') });
const says = (example, message) => ({ ...example, errors: [{ message }] });
const suggests = (example, output) => ({ ...example, errors: [{ messageId: 'missing', suggestions: [{ output }] }] });

new RuleTester().run('no-broken-include', rule, {
  valid: [
    ...['./_part.mdx', '@site/docs/_part.mdx', './generated/a.md', '@acme/ui/README.md', 'kit/a.md', './Chart'].map(
      (source) => importing(source),
    ),
    importing('./gathered/elsewhere.mdx', join(loose, 'a.mdx')),
    page('<<< @/samples/kettle.js#boil{1 ts} [Kettle]\n<<< ../samples/kettle.js\n'),
    page('<!--@include: ./part.md#intro{1,}-->\n\n<!-- @include: @/guide/part.md#two-steps -->\n'),
    page('<<< @/generated/api.js\n\n<<< @/../../outside.js\n\n<<< @/../node_modules/a/b.js\n'),
    page('Write `<!--@include: ./other.md-->`.\n\n```md\n<<< @/none.js\n<!--@include: ./prat.md-->\n```\n'),
    page('a\n<<<<<<< HEAD\n'),
    chapter('```rust\n{{#include ../listings/main.rs:setup}}\n{{#rustdoc_include ../listings/main.rs:1:2}}\n```\n'),
    chapter('\\{{#include none.rs}} and `{{#include none.rs}}` and {{#title A}}\n'),
    { name: 'another engine', code: '<<< none.js\n\n{{#include none.rs}}\n' },
  ],
  invalid: [
    says(importing('./img/none.png'), /does not exist, so the build fails/),
    suggests(importing('./_prat.mdx'), importing('./_part.mdx').code),
    suggests(importing('@site/docs/_prat.mdx'), importing('@site/docs/_part.mdx').code),
    suggests(importing('./_prat.mdx', join(loose, 'a.mdx')), importing('./_part.mdx').code),
    says(page('<<< @/none.py\n'), /"@\/none.py" does not exist, so the build fails/),
    says(page('<<< @/samples\n'), /the build fails/),
    says(page('- <!--@include: ./elsewhere.md-->\n'), /readers see nothing/),
    says(page('<<< @/samples/kettle.js#pour\n'), /no region "pour", so readers see the whole file/),
    suggests(page('<<< @/samples/Kettle.js{2}\r\n'), '<<< @/samples/kettle.js{2}\r\n'),
    suggests(page('<!--@include: ./prat.md-->\n'), '<!--@include: ./part.md-->\n'),
    {
      ...page('> See:\n> <<< @/samples/kettle.js\n'),
      errors: [{ messageId: 'touchesText' }],
      output: '> See:\n>\n> <<< @/samples/kettle.js\n',
    },
    says(chapter('{{#playground ../none.toml editable}}\n'), /readers see this call as text/),
    says(
      chapter('```rust\n{{#include ../listings/main.rs:start}}\n```\n'),
      /no region "start", so readers see none of it/,
    ),
    suggests(
      chapter('```rust\n{{#include ../listing/main.rs:2}}\n```\n'),
      '```rust\n{{#include ../listings/main.rs:2}}\n```\n',
    ),
  ],
});
