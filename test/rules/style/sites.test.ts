import { describe, expect, it } from 'vitest';
import { lintText } from '../../../src/index.js';
import { folderWith } from '../../support/folder.js';

const SITES = {
  mdx: { page: 'page.mdx', files: {} },
  docusaurus: { page: 'docs/page.md', files: { 'docusaurus.config.js': "export default { presets: ['classic'] };" } },
  starlight: {
    page: 'src/content/docs/page.mdx',
    files: {
      'astro.config.mjs':
        "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({})] };",
    },
  },
  vitepress: { page: 'page.md', files: { '.vitepress/config.js': 'export default {};' } },
  mdbook: {
    page: 'src/page.md',
    files: {
      'book.toml': '[preprocessor.listing]\n',
      'src/SUMMARY.md': '- [A](page.md)\n- [B](whole.md)\n',
      'src/whole.md': '{{#include part.md}}\n',
      'src/part.md': '',
    },
  },
  unknown: { page: 'pages/page.md', files: { 'next.config.js': 'module.exports = {};' } },
};
const folders = Object.fromEntries(
  Object.entries(SITES).map(([name, { page, files }]) => [name, folderWith({ '.git/HEAD': '', [page]: '', ...files })]),
);

/** `rules` is a rule's name, or a part of a configuration. */
function lintOn(site: string, rules, text: string, { fix = false, page = SITES[site].page } = {}) {
  const config =
    typeof rules === 'string'
      ? { extends: ['markdownlint'], rules: {} }
      : {
          extends: [],
          rules: Object.fromEntries(Object.entries(rules).map(([id, options]) => [id, ['error', options]])),
        };
  return lintText(text, { cwd: folders[site], filename: page, config, fix }).then(({ messages, output = text }) => ({
    output,
    messages: messages.filter(({ ruleId }) => typeof rules !== 'string' || ruleId === null || ruleId.match(rules)),
  }));
}

const EVERY_RULE = '.';

describe('no finding takes the syntax of a site for a fault', () => {
  // prettier-ignore
  it.each([
    ['mdx', EVERY_RULE, "import * as A from 'a'  \n\n# T\n\n<A.B\n\tc={`\n#d\n\n\n`}\n/>\n\n{/* * a * */}\n"],
    ['mdx', EVERY_RULE, '# T\n\n<Tabs>\n  <Tab>\n    ## A\n\n    - a\n      - b\n  </Tab>\n  <Tab>\n  - c\n  </Tab>\n</Tabs>\n'],
    ['mdx', 'ul-indent', '- a\n\n  <Tab>\n    - b\n  </Tab>\n'],
    ['mdx', 'list-indent', '<Steps>\n\t1. a\n    2. b\n</Steps>\n'],
    ['mdx', 'ol-prefix', '<Tab>\n1. a\n2. b\n</Tab>\n<Tab>\n1. c\n2. d\n</Tab>\n'],
    ['mdx', 'first-line-heading', '<Hero />\n\nText.\n'],
    ['mdx', 'first-line-heading', "export const metadata = { title: 'T' }\n\nText.\n"],
    ['mdx', 'no-emphasis-as-heading', '<summary>**More**</summary>\n'],
    ['mdx', 'no-missing-space-atx', 'a <b>c\n#D</b>\n'],
    ['mdx', 'no-bare-urls', '<Link to="/a">https://a.example</Link> b\n\n<a href="/a">\nhttps://a.example\n</a>\n'],
    ['mdx', 'no-alt-text', '<img alt={a} /> <img {...b} /> <Img />\n'],
    ['mdx', { 'code-block-style': { style: 'indented' } }, '```js\na\n```\n'],
    ['mdx', { 'link-image-style': { url_inline: false } }, '[https://a.example](https://a.example)\n'],
    ['mdx', { 'line-length': { line_length: 9, stern: true } }, '<Badge>a</Badge>.\n'],
    ['docusaurus', EVERY_RULE, '---\ntitle: T\n---\n\n# T\n\n:::note[A]\n- a\n:::\n\n:::tip\n  ## B\n\n  ```js\n  c\n  ```\n:::\n'],
    ['docusaurus', EVERY_RULE, '# T\n\n## A {/* #b */}\n\n## A {/* #c */}\n\n[d](#b) [e](#f) <Box id="f" />\n'],
    ['docusaurus', { 'required-headings': { headings: ['## A'] } }, '## A {#b}\n'],
    ['docusaurus', { 'line-length': { line_length: 9 } }, ':::note[A long title]\n```js title="a long name"\na\n```\n:::\n'],
    ['starlight', EVERY_RULE, '---\ntitle: T\n---\n\n[Up](#_top)\n'],
    ['starlight', { 'proper-names': { names: ['GitHub'] } }, '::github{repo="a"}\n'],
    ['vitepress', EVERY_RULE, '<script setup>\nconst a = 1  \n\n\n\tlet b\n</script>\n\n# T\n\n<Badge a="\t" /> <my-box />\n'],
    ['vitepress', EVERY_RULE, '---\ntitle: T\n---\n\n# T\n\n::: code-group\n```js [a\tb]\nc\n```\n:::\n\n## 2. A\n\n[a](#_2-a)\n'],
    ['vitepress', EVERY_RULE, '---\nlayout: home\n---\n\nText, `{{ "a\tb" }}`.\n'],
    ['vitepress', 'no-alt-text', '<img :alt="a" src="/a.png">\n'],
    ['vitepress', { 'reference-links-images': { shortcut_syntax: true } }, '[[toc]]\n'],
    ['vitepress', { 'fenced-code-language': { allowed_languages: ['js'] } }, '```js{1,3}\na\n```\n\n```js:line-numbers\na\n```\n'],
    ['mdbook', EVERY_RULE, '{{#include part.md}}\n- a\n\n<Listing number="1">\n\n## A { #b }\n\n[c](#b)\n\n</Listing>\n'],
    ['mdbook', { 'no-hard-tabs': { ignore_code_languages: ['rust'] } }, '```rust,ignore\n\ta\n```\n'],
    ['unknown', EVERY_RULE, "import * as A from 'a'  \n\n# T\n\n{/* a note */}\n\n<Card\n\ta={[\n\n\n1]}\n/>\n"],
    ['unknown', EVERY_RULE, '# T\n\n::: note\n- a\n:::\n\n<Tab>\n\n  - a\n\n</Tab>\n'],
    ['unknown', EVERY_RULE, '# T\n\n```sh\na\n```\n\n!!! note\n\n    Text.\n\n- a\n    - b\n'],
    ['unknown', EVERY_RULE, `# T\n\n${'::: my.module\n\n'.repeat(300)}## A\n`],
  ])('%s, %j: %j', async (site, rules, text) => {
    expect((await lintOn(site, rules, text)).messages).toEqual([]);
  });

  it.each([
    ['mdbook', 'src/SUMMARY.md', '[Intro](page.md)\n\n# One\n\n- [Draft]()\n\n# Two\n\n- [B](whole.md)\n'],
    ['mdbook', 'src/part.md', 'See [a][b] and [c](#d).\n\n[e]: /f\n'],
    ['docusaurus', 'docs/_part.mdx', 'See [c](#install).\n'],
  ])('%s, in %s', async (site, page, text) => {
    expect((await lintOn(site, EVERY_RULE, text, { page })).messages).toEqual([]);
  });
});

describe('faults of style are still found', () => {
  // prettier-ignore
  it.each([
    ['mdx', 'no-inline-html', '<div>\n<Card />\n</div>\n', 1],
    ['mdx', 'no-alt-text', 'a\n\n<img src={a} />\n', 3],
    ['mdx', 'ol-prefix', '1. a\n   <Card />\n3. b\n', 3],
    ['mdx', 'first-line-heading', "import A from 'a'\n\nText.\n\n<A />\n", 3],
    ['docusaurus', 'single-title', '---\ntitle: T\n---\n\n# T\n\n# U\n', 7],
    ['docusaurus', 'link-fragments', '## Install {#setup}\n\n[a](#install)\n', 3],
    ['docusaurus', 'blanks-around-headings', '## A\n:::note\nb\n:::\n', 1],
    ['starlight', 'single-title', '---\ntitle: T\n---\n\n# T\n', 5],
    ['starlight', 'fenced-code-language', '```title="a"\nb\n```\n', 1],
    ['vitepress', 'no-inline-html', '<div v-if="a">b</div>\n', 1],
    ['vitepress', 'first-line-heading', '<script setup>\n</script>\n\nText.\n', 4],
    ['vitepress', 'link-fragments', '## 2. A\n\n[a](#2-a)\n', 3],
    ['mdbook', 'no-empty-links', '[a]()\n', 1],
  ])('%s, %s: %j', async (site, rule, text, line) => {
    expect((await lintOn(site, rule, text)).messages).toMatchObject([{ line }]);
  });
});

describe('fixes', () => {
  // prettier-ignore
  it.each([
    ['mdx', { 'ul-indent': {} }, '<Tab>\n  - a\n      - b\n</Tab>\n', '<Tab>\n  - a\n    - b\n</Tab>\n'],
    ['mdx', { 'single-trailing-newline': {} }, '<Card />', '<Card />\n'],
    ['docusaurus', { 'no-bare-urls': {} }, 'https://a.example\n', '[https://a.example](https://a.example)\n'],
    ['vitepress', { 'no-bare-urls': {} }, 'https://a.example\n', '<https://a.example>\n'],
    ['unknown', { 'no-bare-urls': {} }, 'https://a.example/_b me@a.example\n', '[https://a.example/\\_b](https://a.example/_b) [me@a.example](mailto:me@a.example)\n'],
    ['unknown', { 'no-bare-urls': {} }, '<https://a.example> https://b.example\n', '<https://a.example> <https://b.example>\n'],
  ])('%s, %j: %j', async (site, rules, text, output) => {
    expect(await lintOn(site, rules, text, { fix: true })).toEqual({ output, messages: [] });
  });

  // prettier-ignore
  it.each([
    ['mdx', { 'no-space-in-links': {} }, '[a < ](b)\n'],
    ['mdx', { 'no-trailing-punctuation': {} }, '## a < !\n'],
    ['mdx', { 'proper-names': { names: ['GitHub'] } }, 'a <kbd>github</kbd>\n'],
    ['mdx', { 'list-marker-space': {} }, '-   a\n\n    <Code b={`\n    c\n    `} />\n'],
    ['starlight', { 'no-hard-tabs': {} }, '<Tab>\n\tText\n</Tab>\n'],
    ['vitepress', { 'no-trailing-punctuation': {} }, '## GET /u/{id}.\n'],
    ['mdbook', { 'no-trailing-punctuation': {} }, '## a {b}:\n'],
  ])('%s, %j: none for %j', async (site, rules, text) => {
    const { output, messages } = await lintOn(site, rules, text, { fix: true });
    expect([output, messages.length]).toEqual([text, 1]);
  });
});

describe('comments in braces', () => {
  it.each([
    ['mdx', '{/* markdownlint-disable-next-line MD019 */}\n#  A\n\n##  B\n', [4]],
    ['mdx', '{/*markdownlint-disable*/}\n\n#  A\n\n{ /* markdownlint-enable */ }\n\n##  B\n', [7]],
    ['docusaurus', '#  A\n\n{/* markdownlint-configure-file { "MD019": false } */}\n', []],
    ['mdx', '{/* mdproof-disable-next-line MD019 -- a reason */}\n\n#  A\n\n##  B\n', [5]],
    ['unknown', '#  A {/* markdownlint-disable-line */}\n\n##  B\n', [3]],
    ['vitepress', '#  A\n\n`{/* markdownlint-disable-file */}`\n', [1]],
  ])('on %s: %j', async (site, text, lines) => {
    const { messages } = await lintOn(site, 'no-multiple-space-atx', text);
    expect(messages.map(({ line }) => line)).toEqual(lines);
  });
});
