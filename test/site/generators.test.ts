import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from '../support/folder.js';

async function open(files, path: string, text = '') {
  return new SiteFinder().environmentOf(join(folderWith({ '.git/HEAD': '', ...files }), path), {}, text);
}

const generatorOf = async (files, path: string) => (await open(files, path)).site.generator;
const needs = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }) });

describe('Docusaurus', () => {
  const site = (preset = '{}', more = '') => ({
    'docusaurus.config.js': `import math from 'remark-math'; export default { presets: [['classic', ${preset}]], ${more} }`,
  });
  const dialectOf = async (files, text?, path = 'docs/a.md') => (await open(files, path, text)).dialect;
  const beside = { 'website/docusaurus.config.js': site("{ docs: { path: '../docs' } }")['docusaurus.config.js'] };

  it.each([
    [site(), 'docs/a.md', true],
    [site(), 'docs/_part.md', true],
    [site(), 'blog/a/index.mdx', true],
    [site(), 'src/pages/a.md', true],
    [site(), 'src/components/a.mdx', true],
    [site(), 'README.md', false],
    [site('{ blog: false }'), 'blog/a.md', false],
    [site("{ docs: { exclude: ['**/README.md'] } }"), 'docs/README.md', false],
    [site("{ docs: { path: '.', include: ['guide/*.md'] } }"), 'notes/a.md', false],
    [site('{}', "plugins: [['@docusaurus/plugin-content-docs', { id: 'a', path: 'more' }]]"), 'more/a.md', true],
    [{ ...site(), 'versions.json': '["1.0"]' }, 'versioned_docs/version-1.0/a.md', true],
    [{ ...site(), 'i18n/fr/code.json': '' }, 'i18n/fr/docusaurus-plugin-content-docs/current/a.md', true],
    [beside, 'docs/a.md', true],
    [
      { 'apps/website/docusaurus.config.js': site("{ docs: { path: '../../docs' } }")['docusaurus.config.js'] },
      'docs/a.md',
      true,
    ],
    [{ 'website/docusaurus.config.js': 'export default load()' }, 'docs/a.md', true],
    [{ 'website/docusaurus.config.js': site()['docusaurus.config.js'] }, 'docs/a.md', false],
  ])('has its pages (%#)', async (files, path, isPage) =>
    expect(await generatorOf(files, path)).toBe(isPage ? 'docusaurus' : undefined),
  );

  it.each([
    ['', '', 'a.md', true],
    ["markdown: { format: 'detect' }", '', 'a.md', false],
    ["markdown: { format: 'detect' }", '', 'a.mdx', true],
    ["markdown: { format: 'md' }", 'mdx:\n  format: mdx', 'a.md', true],
    ['', 'mdx: { format: md }', 'a.md', false],
    ['', "mdx:\r\n  format: 'detect'", 'a.md', false],
    ['', 'other:\n  format: md', 'a.md', true],
  ])('reads the format from %j and %j', async (setting, fields, name, isMdx) => {
    const { dialect, targets } = await open(site('{}', setting), `docs/${name}`, `---\n${fields}\n---\n`);
    expect([dialect.mdx !== undefined, targets[0].mdx, dialect.containers.family]).toEqual([isMdx, isMdx, 'directive']);
  });

  it.each([
    ['', {}, true],
    ['future: { v4: true }', {}, false],
    ['future: { v4: true }', needs({ '@docusaurus/core': '3.9.2' }), true],
    ['future: { v4: { useCssCascadeLayers: true } }', {}, true],
    ['future: { v4: true }, markdown: { mdx1Compat: { admonitions: true, comments: true } }', {}, true],
    ['markdown: { mdx1Compat: { admonitions: false, comments: false } }', {}, false],
  ])('reads mdx1Compat from %j', async (setting, more, isOn) => {
    const { mdx, containers } = await dialectOf({ ...site('{}', setting), ...more });
    expect([mdx.htmlComments, containers.titleAfterSpace]).toEqual([isOn, isOn]);
  });

  it('gives each plugin its own keywords and math', async () => {
    const files = site("{ docs: { remarkPlugins: [math], admonitions: { keywords: ['quiz'] } } }");
    const [docs, blog] = [await dialectOf(files), await dialectOf(files, '', 'blog/a.md')];
    expect([docs.mdx.math, blog.mdx.math]).toEqual([true, false]);
    expect(docs.containers.types).toEqual([...blog.containers.types, 'quiz']);
  });

  it('knows the components until the theme adds some', async () => {
    expect((await dialectOf(site())).mdx.components).toEqual(['Head', 'Details']);
    expect((await dialectOf({ ...site(), 'src/theme/MDXComponents.js': '' })).mdx.components).toBeUndefined();
  });

  it.each(['markdown: { format: process.env.FORMAT }', 'markdown: { preprocessor: (page) => fill(page) }'])(
    'finds no fault of syntax with %s',
    async (setting) => expect((await dialectOf(site('{}', setting))).mdx.legacy).toBe(true),
  );

  it('takes version 2 for MDX 1', async () =>
    expect((await dialectOf({ ...site(), ...needs({ '@docusaurus/core': '^2.4.1' }) })).mdx.legacy).toBe(true));
});

describe('Astro', () => {
  const site = (settings = '') => ({
    'astro.config.mjs': `import starlight from '@astrojs/starlight'; import auto from 'astro-auto-import'; export default { ${settings} }`,
  });
  const globbed = {
    ...site(),
    'src/content.config.ts': `import { glob } from 'astro/loaders';
      const notes = defineCollection({ loader: glob({ base: './notes', pattern: ['**/*.md', '!**/README.md'] }) });
      export const collections = { notes };`,
  };

  it.each([
    [site(), 'src/pages/a.md', true],
    [site(), 'src/content/blog/a.md', true],
    [site(), 'src/components/README.md', false],
    [site("srcDir: './www'"), 'www/content/docs/a.mdx', true],
    [globbed, 'notes/a/b.md', true],
    [globbed, 'notes/README.md', false],
  ])('has its pages (%#)', async (files, path, isPage) =>
    expect(await generatorOf(files, path)).toBe(isPage ? 'astro' : undefined),
  );

  it('has the docs that its folder links to', async () => {
    const config = site('integrations: [starlight({})]')['astro.config.mjs'];
    const root = folderWith({
      '.git/HEAD': '',
      'site/astro.config.mjs': config,
      'site/src/content/a.json': '',
      'docs/a.md': '',
    });
    symlinkSync('../../../docs', join(root, 'site/src/content/docs'));
    expect((await new SiteFinder().environmentOf(join(root, 'docs/a.md'), {})).site.generator).toBe('astro');
  });

  it('has asides with Starlight alone, and MDX in .mdx alone', async () => {
    const plain = (await open(site(), 'src/content/docs/a.md')).dialect;
    const starlight = (await open(site('integrations: [starlight({})]'), 'src/content/docs/a.mdx')).dialect;
    expect([plain.containers, plain.mdx]).toEqual([undefined, undefined]);
    expect(starlight).toMatchObject({ containers: { mayHaveOtherTypes: false }, mdx: { components: ['Fragment'] } });
  });

  it('leaves components open where an integration imports some', async () => {
    const { dialect } = await open(site('integrations: [auto({}), starlight({})]'), 'src/content/docs/a.mdx');
    expect(dialect.mdx.components).toBeUndefined();
  });
});

describe('VitePress', () => {
  const site = (settings = '') => ({ '.vitepress/config.ts': `export default { ${settings} }` });
  const withParts = { ...site("srcExclude: ['parts/**']"), 'a.md': '<!--@include: ./parts/a.md-->' };

  it.each([
    [{ '.vitepress/theme/index.js': '' }, '_a.md', true],
    [site(), '.github/a.md', false],
    [site(), 'dist/a.md', false],
    [site("srcDir: 'src'"), 'README.md', false],
    [{ 'docs/.vitepress/config/index.mts': "export default { srcDir: '../guide' }" }, 'guide/a.md', true],
    [{ '.vitepress/config.ts': 'export default load()', 'src/index.md': '' }, 'README.md', false],
    [withParts, 'parts/a.md', true],
    [withParts, 'parts/b.md', false],
  ])('has its pages (%#)', async (files, path, isPage) =>
    expect(await generatorOf(files, path)).toBe(isPage ? 'vitepress' : undefined),
  );

  it.each([
    ['', []],
    ['markdown: { math: true }', ['markdown-it-mathjax3']],
    ["markdown: { config: (md) => md.use(require('markdown-it-footnote')) }", ['markdown-it-footnote']],
    ["markdown: { config: (md) => md.block.ruler.push('a', rule) }", undefined],
  ])('knows the plugins of %j', async (settings, plugins) =>
    expect((await open(site(settings), 'a.md')).site.plugins()).toEqual(plugins),
  );
});

describe('mdBook', () => {
  const BOOK = {
    'book.toml': '',
    'src/SUMMARY.md': '- [A](./a.md)\n- [B](b%20c.md)\n',
    'src/a.md': '{{#include part.md:2}}',
  };

  it.each([
    [BOOK, 'src/a.md', true],
    [BOOK, 'src/b c.md', true],
    [BOOK, 'src/SUMMARY.md', true],
    [BOOK, 'src/part.md', true],
    [BOOK, 'src/other.md', false],
    [{ 'book.toml': '' }, 'src/other.md', true],
    [{ 'site/book.toml': 'book.src = "../text"', 'text/SUMMARY.md': '[A](a.md)' }, 'text/a.md', true],
  ])('has its pages (%#)', async (files, path, isPage) =>
    expect(await generatorOf(files, path)).toBe(isPage ? 'mdbook' : undefined),
  );
});

it.each([
  [{}, { globals: ['frontmatter', 'frontMatter'] }],
  [needs({ 'gatsby-plugin-mdx': '^3.20.0' }), { legacy: true }],
  [needs({ docz: 'latest' }), { legacy: true }],
  [needs({ 'next-mdx-remote': '^5.0.0' }), { globals: undefined }],
  [{ 'docs.json': '{ "$schema": "https://mintlify.com/docs.json" }' }, { headingIds: true }],
])('reads an .mdx file as its host does (%#)', async (files, mdx) => {
  const { targets, dialect } = await open(files, 'content/a.mdx');
  expect([targets[0].name, dialect.mdx]).toMatchObject(['mdx', mdx]);
});
