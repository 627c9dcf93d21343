import { join } from 'node:path';
import inCode from '../../../rules/templates/no-live-template-in-code.js';
import inText from '../../../rules/templates/valid-template-tags.js';
import { mends, suggests } from '../../support/cases.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';

const SCRIPT = '<script setup lang="ts">\nconst version: string = "1"\n</script>\n\n';
const inSite = (files) => ({
  filename: join(folderWith({ '.vitepress/config.js': 'export default {};', ...files }), 'a.md'),
});
const says = (code, message, output) => ({ code, errors: [{ message }], output });

new RuleTester({ target: 'vitepress' }).run('no-live-template-in-code', inCode, {
  valid: [
    {
      name: 'a page that another includes',
      code: '`{{ name }}`\n',
      ...inSite({ 'a.md': '', 'b.md': '<!--@include: ./a.md-->\n' }),
    },
    `${SCRIPT}Run \`npm i a@{{ version }}\` for \`{{ $frontmatter.title }}\`.\n`,
    '```yaml\nref: ${{ github.ref }}\n```\n\n<span v-pre>`{{ a }}`</span> and `{\\{ a }}`\n',
    { code: '`{{ a }}` and `${{ b.c }}`\n', target: 'mdbook' },
    { code: '`{{ a }}` and `{% b %}`\n', target: 'docusaurus' },
  ],
  invalid: [
    says('Use `{{ .A }}`.\n', /the build fails/, 'Use <span v-pre>`{{ .A }}`</span>.\n'),
    says('Use `${{ a.b }}`.\n', /published empty/, 'Use <span v-pre>`${{ a.b }}`</span>.\n'),
    says('## `{{ a }}{{ b }}`\n', /readers do not see it/, '## <span v-pre>`{{ a }}{{ b }}`</span>\n'),
    mends('a title in a book', 'Use `{{#title A}}`.\n', 'Use `\\{{#title A}}`.\n', { target: 'mdbook' }),
    mends('a lone opening', 'From `{{` to `}}`.\n', 'From <span v-pre>`{{`</span> to `}}`.\n'),
    mends('a cell', '| a |\n| - |\n| `{{ a \\| b }}` |\n', '| a |\n| - |\n| <span v-pre>`{{ a \\| b }}`</span> |\n'),
    mends(
      'indented code',
      '> a\r\n>\r\n>     {{ b }}\r\n> # C\r\n',
      '> a\r\n>\r\n> <div v-pre>\r\n>\r\n>     {{ b }}\r\n>\r\n> </div>\r\n>\r\n> # C\r\n',
    ),
    suggests('beside one that runs', `${SCRIPT}\`{{ version }} {{ a }}\`\n`, {
      escape: `${SCRIPT}<span v-pre>\`{{ version }} {{ a }}\`</span>\n`,
    }),
  ],
});

new RuleTester({ target: 'vitepress' }).run('valid-template-tags', inText, {
  valid: [
    `${SCRIPT}{{ version!.length }} {{ Math.PI }} {{ 1 + 1 }} {{ $t('a') }} {{ typeof b }}\n`,
    '<ul>\n<li v-for="(a, n) in [1]">{{ a }} {{ n }}</li>\n</ul>\n\n<Card #default="{ row }">{{ row.a }}</Card>\n',
    '`{{ .A }}` is for the other rule.\n',
    { code: '<!--@include: ./part.md-->\n\n{{ version }}\n', ...inSite({ 'part.md': SCRIPT }) },
    { code: '{{ brand }}\n', ...inSite({ '.vitepress/theme/index.js': "app.config.globalProperties.brand = 'A';" }) },
    { code: '{{ a.b }} and {{ .C }} and {{\n', target: 'mdbook' },
  ],
  invalid: [
    says('Hello {{ name }}!\n', /readers do not see it/, 'Hello <span v-pre>{{ name }}</span>!\n'),
    says('A lone {{ here.\n', /the build fails/, 'A lone <span v-pre>{{</span> here.\n'),
    mends('escapes', 'Use \\{\\{ a \\}\\} so.\n', 'Use <span v-pre>\\{\\{ a \\}\\}</span> so.\n'),
    mends('HTML', '<p>${{ a.b }}</p>\n', '<p>$<span v-pre>{{ a.b }}</span></p>\n'),
    mends('Markdown between the braces', '*a {{ b* c }} d\n', '*a <span v-pre>{{</span> b* c }} d\n'),
    suggests('a slip', `${SCRIPT}{{ versoin }}\n`, { protect: `${SCRIPT}<span v-pre>{{ versoin }}</span>\n` }),
    { code: '```js-vue\n{{ a.b }}\n```\n', errors: [{ messageId: 'interpolation', line: 2 }] },
  ],
});
