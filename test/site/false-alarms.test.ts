import { relative } from 'node:path';
import { expect, it } from 'vitest';
import { lintFiles } from '../../src/index.js';
import { folderWith } from '../support/folder.js';

const FAULT = '---\ntitle: A\n---\n\n##Title\n';

async function reportedIn(cwd, patterns = [], options = {}) {
  const results = await lintFiles(patterns, { cwd, ...options });
  return results.filter(({ messages }) => messages.length > 0).map(({ filePath }) => relative(cwd, filePath));
}

const reportedAmong = (files) => reportedIn(folderWith({ '.git': '', ...files }));

it('passes over a Hugo language that is switched off, by folder and by name', async () => {
  const byFolder = 'disableLanguages = ["zh"]\n[languages.en]\ncontentDir = "en"\n[languages.zh]\ncontentDir = "zh"';
  expect(await reportedAmong({ 'hugo.toml': byFolder, 'en/a.md': FAULT, 'zh/a.md': FAULT })).toEqual(['en/a.md']);
  const byName = '[languages.en]\n[languages.zh]\ndisabled = true';
  expect(await reportedAmong({ 'hugo.toml': byName, 'content/a.md': FAULT, 'content/a.zh.md': FAULT })).toEqual([
    'content/a.md',
  ]);
});

it('does not cache what naming a copied dependency changed', async () => {
  const cwd = folderWith({ '.git': '', 'bower_components/a/README.md': '##Title\n' });
  expect(await reportedIn(cwd, ['bower_components'], { cache: true })).toHaveLength(1);
  expect(await reportedIn(cwd, [], { cache: true })).toEqual([]);
});

it.each([
  [
    'a key twice on an old Hugo',
    { 'hugo.toml': '', 'netlify.toml': 'HUGO_VERSION = "0.111.3"', 'content/a.md': '---\na: 1\na: 2\n---\n' },
  ],
  [
    'a VitePress page that is all settings',
    { '.vitepress/config.js': '', 'index.md': '---\nhero:\n  actions:\n    - text: Go\n' },
  ],
  ['front matter after a space on Hugo', { 'hugo.toml': '', 'content/a.md': ' ---\ntitle: A\n---\n' }],
  ['a picture on a branch for pictures', { 'README.md': '![Demo](../assets/demo.gif)\n' }],
  [
    'a template string in an interpolation',
    {
      '.vitepress/config.js': '',
      'a.md': '<script setup>\nconst n = 1\n</script>\n\n<div>\n  {{ `and ${n} more` }}\n</div>\n',
    },
  ],
  [
    'a container that a theme may add',
    {
      '.vitepress/config.mjs': "import { defineConfig } from 'our-theme/config';\nexport default defineConfig({});",
      'a.md': '::: half\nText.\n:::\n',
    },
  ],
  ['a reference to an object in code', { 'docs/conf.py': '', 'docs/a.md': 'See [it][kit.widgets.Markdown].\n' }],
  [
    'a heading that a tag of Jekyll prints',
    {
      '_config.yml': '',
      '_plugins/api.rb': `"### " + name\nLiquid::Template.register_tag('api', Api)`,
      'a.md': '---\n---\n\n{% api %}\nrender\n{% endapi %}\n\nSee [it](#render).\n',
    },
  ],
  [
    'the first page of a paginated list',
    {
      '.eleventy.js': '',
      'news.liquid': "---\npermalink: '/blog/{% if more %}page/{{ n }}/{% endif %}index.html'\n---\n",
      'a.md': '[Blog](/blog)\n',
    },
  ],
])('reports nothing for %s', async (_name, files) => expect(await reportedAmong(files)).toEqual([]));

it('still reports a key twice on a current Hugo, and front matter that runs into text', async () => {
  expect(await reportedAmong({ 'hugo.toml': '', 'content/a.md': '---\na: 1\na: 2\n---\n' })).toHaveLength(1);
  expect(
    await reportedAmong({ '.vitepress/config.js': '', 'a.md': '---\ntitle: A\n\n# Title\n\nText.\n' }),
  ).toHaveLength(1);
});

it('reports a picture above the root that is in the repository', async () => {
  expect(await reportedAmong({ 'README.md': '![Demo](../assets/demo.gif)\n', 'assets/demo.gif': '' })).toHaveLength(1);
});
