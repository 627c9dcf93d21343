import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lintText } from '../../src/index.js';
import { folderWith } from '../support/folder.js';
import { runEngine } from './support/engines.js';
import { orFailure, renderJs } from './support/js-engines.js';
import { proves } from './support/proof.js';
import { buildWith, buildWithAstro } from './support/site-builds.js';

async function lintIn(root, name, rule, text) {
  const { messages } = await lintText(text, { filename: join(root, name), cwd: root });
  const { output = text } = await lintText(text, { filename: join(root, name), cwd: root, fix: true });
  return { isReported: messages.some(({ ruleId }) => ruleId === rule), output };
}

it('valid-container reports exactly the asides that Starlight does not make, and its fixes make them', async () => {
  const openers = [
    ':::note',
    ':::tip[A]{icon="heart"}',
    ':::note A',
    '::: note',
    ':::Note',
    ':::warning',
    ':::tip [A]',
  ];
  const pages = openers.map((opener) => `---\ntitle: T\n---\n\n${opener}\nhost:port[/path]\n:::\n`);
  const site = {
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default {
          cacheDir: '.cache', vite: { cacheDir: '.cache/vite' },
          integrations: [starlight({ title: 'Kit', pagefind: false, expressiveCode: false })],
        };`,
    'src/content.config.ts': `import { docsLoader } from '@astrojs/starlight/loaders';
        import { docsSchema } from '@astrojs/starlight/schema';
        import { defineCollection } from 'astro:content';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  };
  const empty = folderWith(site);
  const results = await Promise.all(
    pages.map((page) => lintIn(empty, 'src/content/docs/a.md', 'valid-container', page)),
  );
  const texts = [...pages, ...results.map(({ output }) => output)];
  const files = Object.fromEntries(texts.map((text, at) => [`src/content/docs/p${at}.md`, text]));
  const built = buildWithAstro(folderWith({ ...site, ...files }));
  const html = texts.map((_, at) => readFileSync(join(built, `p${at}/index.html`), 'utf8'));
  const hasAside = html.map((page) => page.includes('<aside aria-label') && page.includes('host:port[/path]'));

  expect(results.map(({ isReported }) => !isReported)).toEqual(hasAside.slice(0, pages.length));
  expect(hasAside.slice(pages.length)).toEqual(openers.map((opener) => opener !== ':::warning'));
});

const PART = 'OUTSIDE\n\n<!-- #region one -->\n// ANCHOR: one\nINSIDE\n// ANCHOR_END: one\n<!-- #endregion one -->\n';

async function expectSameVerdicts(root, folder, includes, htmlOf) {
  for (const [at, include] of includes.entries()) {
    const { isReported } = await lintIn(root, `${folder}/p${at}.md`, 'no-broken-include', include);
    const html = htmlOf(at);
    expect(isReported, include).toBe(!html.includes('INSIDE') || html.includes('OUTSIDE'));
  }
}

const pagesOf = (folder, includes) => Object.fromEntries(includes.map((text, at) => [`${folder}/p${at}.md`, text]));

it('no-broken-include reports exactly the includes that VitePress gets wrong', async () => {
  const includes = [
    '<!--@include: ./part.md#one-->\n',
    '<!--@include: @/part.md#one{1,3}-->\n',
    '<!--@include: ./prat.md#one-->\n',
    '<!--@include: ./part.md#two-->\n',
    '<<< @/part.md#one\n',
    '<<< ./part.md#two\n',
    'Text\n<<< ./part.md#one\n',
  ];
  const root = folderWith({
    'package.json': '{ "type": "module" }',
    '.vitepress/config.mjs': "export default { srcDir: 'docs', cacheDir: '.cache' };",
    'docs/part.md': PART,
    ...pagesOf('docs', includes),
  });
  const built = buildWith('vitepress', '.vitepress/dist')(root);
  await expectSameVerdicts(root, 'docs', includes, (at) => readFileSync(join(built, `p${at}.html`), 'utf8'));
  expect(await orFailure(renderJs.vitepress('<<< ./none.js\n'))).toMatch(/^\[failed\]/);
});

it('no-broken-include reports exactly the includes that mdBook gets wrong', async () => {
  const includes = [
    '{{#include ../part.txt:one}}',
    '{{#include part.txt:one}}',
    '```\n{{#include ../part.txt:two}}\n```',
  ];
  const root = folderWith({
    'book.toml': '[book]\n',
    'part.txt': PART,
    'src/SUMMARY.md': includes.map((_, at) => `- [P](p${at}.md)\n`).join(''),
    ...pagesOf('src', includes),
  });
  runEngine('mdbook', ['build', root]);
  await expectSameVerdicts(root, 'src', includes, (at) => readFileSync(join(root, `book/p${at}.html`), 'utf8'));
});

for (const [rule, page, text] of [
  ['valid-attribute-list', '## GET /u/{id}\n', '/u/{id}'],
  ['valid-attribute-list', '## Format with {}\n', 'with {}'],
  ['no-live-template-in-code', 'Use `{{#title A}}`.\n', '{{#title A}}'],
]) {
  proves(`${text} vanishes`, { rule, on: ['mdbook'], page, hasFault: (html) => !html.includes(text) });
}
