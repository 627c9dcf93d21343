import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lint } from '../../../src/engine/lint.js';
import { SiteFinder } from '../../../src/site/index.js';
import { folderWith } from '../../support/folder.js';
import { settingsFor } from '../../support/lint.js';
import { styleMessagesOf } from '../../support/style.js';

const RULES = ['no-broken-emphasis', 'no-malformed-link', 'no-undefined-reference', 'no-broken-code'];

async function faultsIn(files: Record<string, string>, page: string, text: string, rules = RULES) {
  const path = join(folderWith({ '.git/HEAD': '', ...files, [page]: text }), page);
  const environment = await new SiteFinder().environmentOf(path, {});
  const { messages } = lint(text, { ...settingsFor({ rules }), ...environment, filename: path });
  return messages.map(({ messageId }) => messageId);
}

describe('the body of a paired Liquid tag', () => {
  it.each([
    ['{% tabs os %}\n{% tab os Linux %}\nSee [a] (https://example.org).\n{% endtab %}\n{% endtabs %}', 1],
    ['{% note %}**Mind: **the step.{% endnote %}', 1],
    ['{% note %}\n```\n**Mind: **the step.\n```\n{% endnote %}', 0],
    ['{% tab Python %}\n    **Mind: **the step.\n{% endtab %}', 0],
    ['{% tab Scala %}```scala\nval a = 1\n```\n{% endtab %}', 0],
    ['{% tab Scala %}\n```scala\nval a = 1\n```{% endtab %}', 0],
    ['{% note %}\n[r]: https://example.org\n\n[a][r]\n{% endnote %}', 0],
    ['<div markdown="1">\n[r]: https://example.org\n\n[a][r]\n</div>', 0],
    ['{% code_tab %}\n**Mind: **the step.\n{% endcode_tab %}', 0],
    ['{% bibtex %}\n**Mind: **the step.\n{% endbibtex %}', 0],
  ])('in %j has %i faults', async (text, count) => {
    expect(await faultsIn({ '_config.yml': 'markdown: kramdown' }, 'a.md', `---\n---\n${text}\n`)).toHaveLength(count);
  });
});

describe.each([
  ['docusaurus.config.js', 'docs/a.md'],
  ['.vitepress/config.js', 'a.md'],
])('beside %s a fence ends with its container', (config, page) => {
  it.each([
    ['Some more text is here.\n', 0],
    ['Text\n\n```js\ny\n```\n', 0],
    ['Text\n\n```\n**Mind: **the step.\n```\n', 0],
    [':::tip\n```js\ny\n```\n:::\n\n**Mind: **the step.\n', 1],
  ])('above %j', async (below, count) => {
    const text = `:::tip\n\`\`\`js\nx\n:::\n\n${below}`;
    expect(await faultsIn({ [config]: 'export default {};' }, page, text, [...RULES, 'valid-container'])).toHaveLength(
      count,
    );
  });
});

const manifest = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }) });
const CONFIG = 'export default {};';
const BESIDE_PUNCTUATION = '**缓存（可选）**会加快构建。\n\n**Note:**text\n';

describe('a plugin for CJK text lets marks stand beside its punctuation, and no other', () => {
  it.each([
    ['docusaurus.config.js', 'docs/a.md', 'remark-cjk-friendly'],
    ['astro.config.mjs', 'src/pages/a.md', 'remark-cjk-friendly'],
    ['.vitepress/config.js', 'a.md', 'markdown-it-cjk-friendly'],
    ['eleventy.config.js', 'a.md', 'markdown-it-cjk-friendly'],
  ])('beside %s', async (config, page, plugin) => {
    expect(await faultsIn({ [config]: CONFIG }, page, BESIDE_PUNCTUATION)).toHaveLength(2);
    expect(await faultsIn({ [config]: CONFIG, ...manifest({ [plugin]: '1' }) }, page, BESIDE_PUNCTUATION)).toHaveLength(
      1,
    );
  });

  it.each([
    ['^1.6.0', CONFIG, 2],
    ['2.0.0-alpha.15', CONFIG, 1],
    ['2.0.0-alpha.15', 'export default { markdown: { cjkFriendlyEmphasis: false } };', 2],
  ])('in VitePress %s with %s', async (vitepress, config, count) => {
    const files = { '.vitepress/config.js': config, ...manifest({ vitepress }) };
    expect(await faultsIn(files, 'a.md', BESIDE_PUNCTUATION)).toHaveLength(count);
  });
});

it('reports only what every engine shows on a page whose engine is not known', async () => {
  const text = `${BESIDE_PUNCTUATION}\n[a](my file.md)\n\n是_必填_的\n\n[a] (/b)\n\nRun \`make now\n`;
  expect(await faultsIn({ 'docs/.vuepress/config.js': CONFIG }, 'docs/a.md', text)).toEqual([
    'inWord',
    'gap',
    'unpaired',
  ]);
});

it('leaves labels to a plugin that resolves them across the site', async () => {
  const text = 'See [the guide][guide].\n';
  expect(await faultsIn({ 'mkdocs.yml': 'site_name: A\n' }, 'docs/a.md', text)).toEqual(['link']);
  expect(await faultsIn({ 'mkdocs.yml': 'site_name: A\nplugins: [autorefs]\n' }, 'docs/a.md', text)).toEqual([]);
});

it.each([
  ['It is ** very bold ** text.', 'no-broken-emphasis'],
  ['See (the page)[https://example.org].', 'no-malformed-link'],
  ['See [the page] (https://example.org).', 'no-malformed-link'],
  ['See [the page][https://example.org].', 'no-malformed-link'],
  ['See [the guide][guide].', 'no-undefined-reference'],
  ['Run `make and `test` now.', 'no-broken-code'],
])('with the style rules on too, %s is reported once', (text, ruleId) => {
  const messages = styleMessagesOf(`# Title\n\n${text}\n`, { recommended: true });
  expect(messages.map((message) => message.ruleId)).toEqual([ruleId]);
});

it.each([
  [{ '_config.yml': 'title: A' }, '_includes/part.md'],
  [{ 'eleventy.config.js': CONFIG }, '_includes/part.md'],
  [{ 'mkdocs.yml': 'site_name: A\nmarkdown_extensions: [pymdownx.snippets]' }, 'snippets/part.md'],
  [{ '.vitepress/config.js': CONFIG, 'a.md': '<!--@include: ./part.md-->' }, 'part.md'],
  [{ 'book.toml': '[book]', 'src/SUMMARY.md': '- [A](a.md)', 'src/a.md': '{{#include part.md}}' }, 'src/part.md'],
])('leaves the labels of a part to the page that includes it: %j', async (files, part) => {
  expect(await faultsIn(files, part, 'See [the guide][guide] and [it] (/b).\n')).toEqual(['gap']);
});
