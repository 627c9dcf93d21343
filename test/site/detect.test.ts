import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SiteFinder, standaloneEnvironment } from '../../src/site/index.js';
import { folderWith } from '../support/folder.js';

const PAGE = '---\n---\n';

async function open(files, path, { text = PAGE, ...options } = {}) {
  const finder = new SiteFinder();
  const root = folderWith(files);
  return { ...(await finder.environmentOf(join(root, path), options, text)), warnings: finder.warnings, root };
}

async function targetOf(files, path, how?) {
  const { targets, site } = await open(files, path, how);
  return site.publisher.kind === 'unknown' ? 'unknown' : targets.map(({ name }) => name).join();
}

describe('detection', () => {
  const mounted = '[[module.mounts]]\nsource = "README.md"\ntarget = "content/_index.md"';
  it.each([
    [{}, 'a.md', 'github'],
    [{ 'hugo.toml': '' }, 'content/a/b.md', 'hugo'],
    [{ 'hugo.toml': '' }, 'README.md', 'github'],
    [{ 'hugo.toml': '' }, 'contents/a.md', 'unknown'],
    [{ 'hugo.json': '{ "ContentDir": "docs" }' }, 'docs/a.md', 'hugo'],
    [{ 'hugo.yaml': 'languages: { de: { contentDir: de } }' }, 'de/a.md', 'hugo'],
    [{ 'hugo.yaml': 'languages: { de: { contentDir: de } }' }, 'content/a.md', 'unknown'],
    [{ 'hugo.toml': mounted }, 'README.md', 'hugo'],
    [{ 'hugo.toml': mounted }, 'content/a.md', 'unknown'],
    [{ 'hugo.toml': 'ignoreFiles = ["(?P<x>", "notes\\\\.md$"]' }, 'content/notes.md', 'unknown'],
    [{ 'config/_default/languages.toml': '[en]\ncontentDir = "en"' }, 'en/a.md', 'hugo'],
    [{ 'config.yaml': 'baseURL: /' }, 'content/a.md', 'hugo'],
    [{ 'config.toml': 'title = "a"', 'content/b.md': '' }, 'content/a.md', 'hugo'],
    [{ 'config.json': '{}', 'archetypes/default.md': '' }, 'content/a.md', 'hugo'],
    [{ 'config.json': '{ "port": 80 }', 'content/b.md': '' }, 'content/a.md', 'github'],
    [{ 'config.toml': 'base_url = "/"', 'content/b.md': '' }, 'content/a.md', 'unknown'],
    [{ 'mkdocs.yml': '' }, 'docs/a.md', 'mkdocs'],
    [{ 'mkdocs.yaml': 'docs_dir: manual/' }, 'docs/a.md', 'unknown'],
    [{ 'mkdocs.yml': 'exclude_docs: |\n  drafts/  # later\n' }, 'docs/drafts/a.md', 'unknown'],
    [{ 'docs/_config.yml': '' }, 'docs/a.md', 'jekyll'],
    [{ 'docs/_config.yml': '' }, 'a.md', 'github'],
    [{ '_config.yml': '', '_toc.yml': '' }, 'a.md', 'unknown'],
    [{ '_config.yml': '', 'package.json': '{ "hexo": {} }' }, 'source/a.md', 'unknown'],
    [{ '.eleventy.js': '' }, 'a.md', 'eleventy'],
    [{ '.eleventy.js': '', '.eleventyignore': 'README.md' }, 'README.md', 'github'],
    [{ 'eleventy.config.mjs': 'export const config = { dir: { input: "src" } };' }, 'a.md', 'github'],
    [{ 'eleventy.config.js': '// dir: { input: "old" }\nc.setInputDirectory("./www")' }, 'www/a.md', 'eleventy'],
    [{ '.eleventy.js': 'return { dir: { input: paths.input } }', 'src/b.md': '' }, 'a.md', 'github'],
    [{ '.eleventy.js': '', 'package.json': '{ "scripts": { "b": "eleventy --input=src" } }' }, 'a.md', 'github'],
    [{ '_config.yml': '', 'manual/mkdocs.yml': '' }, 'manual/docs/a.md', 'mkdocs'],
    [{ 'mkdocs.yml': '', 'docs/sample/hugo.toml': '' }, 'docs/sample/a.md', 'mkdocs'],
    [{ '_config.yml': '', 'inner/.git': '' }, 'inner/a.md', 'github'],
  ])('%j, %s: %s', async (files, path, target) => {
    expect(await targetOf(files, path)).toBe(target);
  });

  it('reads the site only when its generator is among the given targets', async () => {
    const files = { 'hugo.toml': '' };
    const both = await open(files, 'content/a.md', { targets: ['github', 'hugo'] });
    expect([both.targets.length, both.site.generator, both.site.rendersRawHtml()]).toEqual([2, 'hugo', false]);
    expect((await open(files, 'content/a.md', { targets: ['jekyll'] })).site.generator).toBeUndefined();
    expect((await open(files, 'README.md', { targets: ['hugo'] })).site.isBuilt()).toBe(false);
  });

  it('takes a list or a quote whose later lines stand at the margin, as the generators do', async () => {
    const config = 'site_name: "My\nsite"\nmarkdown_extensions: [\nadmonition,\n]\n';
    expect((await open({ 'mkdocs.yml': config }, 'docs/a.md')).site.markdownExtensions()).toContain('admonition');
  });

  const ALIAS_BOMB = Array.from(
    { length: 12 },
    (_, at) => `k${at}: &k${at} [${(at ? `*k${at - 1},` : 'x,').repeat(9)}]`,
  ).join('\n');

  it.each([
    ['hugo.toml', 'a = [', 'content', /line 1/],
    ['hugo.json', '{', 'content', /JSON/],
    ['mkdocs.yml', 'a: [\nb', 'docs', /line 2/],
    ['mkdocs.yml', 'INHERIT: mkdocs.yml', 'docs', /itself/],
    ['mkdocs.yml', 'a: &a\n  b: *a', 'docs', /circular/],
    ['mkdocs.yml', ALIAS_BOMB, 'docs', /aliases/],
    ['_config.yml', '- a', '.', /table/],
  ])('warns once of a %s that holds %j', async (name, text, folder, cause) => {
    const root = folderWith({ [name]: text });
    const finder = new SiteFinder();
    const pages = await Promise.all(
      ['a.md', 'b/c.md'].map((page) => finder.environmentOf(join(root, folder, page), {})),
    );
    expect(finder.warnings).toEqual([{ filePath: join(root, name), message: expect.stringMatching(cause) }]);
    for (const { site } of pages) {
      expect(site.generator).toBeDefined();
      const answers = [site.rendersRawHtml(), site.shortcodeNames(), site.markdownExtensions(), site.parsesBlockHtml()];
      expect(answers.filter((answer) => answer !== undefined)).toEqual([]);
    }
  });
});

describe('Hugo', () => {
  const unsafe = '[markup.goldmark.renderer]\nunsafe = true';
  it.each([
    [{ 'hugo.toml': '', 'config.toml': unsafe }, false],
    [{ 'hugo.toml': unsafe, 'config/production/markup.yaml': 'goldmark: { renderer: { unsafe: false } }' }, false],
    [{ 'config/_default/markup.toml': '[goldmark.renderer]\nUnsafe = true' }, true],
    [{ 'hugo.toml': 'theme = "t"', 'themes/t/hugo.toml': unsafe }, false],
    [{ 'hugo.toml': 'theme = "t"\n[markup]\n_merge = "deep"', 'themes/t/hugo.toml': unsafe }, true],
    [{ 'hugo.toml': 'theme = "t"\n_merge = "deep"' }, undefined],
  ])('raw HTML with %j: %s', async (files, expected) => {
    expect((await open(files, 'content/a.md')).site.rendersRawHtml()).toBe(expected);
  });

  const imports = '[[module.imports]]\npath = "example.org/m"\n';
  const mount = (target) => `[[module.mounts]]\nsource = "node_modules/x"\ntarget = "${target}"`;
  it.each([
    [{ 'hugo.toml': imports }, undefined],
    [{ 'hugo.toml': imports, '_vendor/example.org/m/layouts/shortcodes/a.html': '' }, true],
    [{ 'hugo.toml': imports, 'go.mod': 'replace example.org/m => ./m', 'm/layouts/shortcodes/a.html': '' }, true],
    [
      { 'hugo.toml': `module.replacements = "example.org/m -> ../m"\n${imports}`, 'm/layouts/_shortcodes/a.md': '' },
      true,
    ],
    [{ 'hugo.toml': 'theme = "t"', 'themes/t/.git': '' }, undefined],
    [{ 'hugo.toml': mount('layouts') }, undefined],
    [{ 'hugo.toml': mount('assets') }, false],
    [{ 'hugo.toml': 'layoutDir = "x"', 'x/_shortcodes/a.rss.xml': '' }, true],
  ])('has the shortcode with %j: %s', async (files, expected) => {
    expect((await open(files, 'content/a.md')).site.shortcodeNames()?.includes('a')).toBe(expected);
  });

  it('knows only what the files of one shortcode agree on', async () => {
    const files = {
      'hugo.toml': '',
      'layouts/shortcodes/a.html': '<p>{{ .Inner }}</p>',
      'layouts/shortcodes/a.de.html': '<hr>',
    };
    expect((await open(files, 'content/a.md')).site.shortcode('a')).toMatchObject({
      output: 'block',
      isPaired: undefined,
    });
  });

  it('takes Markdown bodies from the templates, and lets the settings overrule them', async () => {
    const files = { 'hugo.toml': '', 'layouts/shortcodes/a.html': '<div>{{ markdownify .Inner }}</div>' };
    expect((await open(files, 'content/a.md')).dialect.isMarkdownBody('a', '<')).toBe(true);
    const { dialect, site } = await open(files, 'content/a.md', { shortcodes: { a: 'raw' } });
    expect([dialect.isMarkdownBody('a', '%'), site.shortcode('a').output]).toEqual([false, 'block']);
  });

  it('reads bracket math from the passthrough extension', async () => {
    const config = "[markup.goldmark.extensions.passthrough]\nenable = true\ndelimiters.inline = [['\\(', '\\)']]";
    expect((await open({ 'hugo.toml': config }, 'content/a.md')).dialect.bracketMath).toBe(true);
    expect((await open({ 'hugo.toml': '' }, 'content/a.md')).dialect.bracketMath).toBe(false);
  });

  it.each([
    ['---\ndraft: true # for now\n---\n', false],
    ['{\n  "Draft": true,\n  "a": 1\n}\n', false],
    ['---\nparams:\n  draft: true\n---\n', true],
    ['+++\n[params]\ndraft = true\n+++\n', true],
  ])('builds %j: %s', async (text, expected) => {
    expect((await open({ 'hugo.toml': '' }, 'content/a.md', { text })).site.isBuilt()).toBe(expected);
  });

  it('knows the built-in shortcodes with no site', () => {
    const { site } = standaloneEnvironment({ targets: ['hugo'] });
    expect(site.shortcode('highlight')).toMatchObject({ output: 'block', body: 'raw', isPaired: true });
    expect([site.shortcode('constructor'), site.shortcodeNames()]).toEqual([undefined, undefined]);
  });
});

describe('MkDocs', () => {
  it('reads custom tags, bundles and an inherited file', async () => {
    const { site, dialect } = await open(
      {
        'base.yml':
          'docs_dir: !ENV [DOCS, manual]\nmarkdown_extensions:\n  markdown.extensions.extra:\nplugins: [material/blog]',
        'mkdocs.yml': [
          'INHERIT: base.yml',
          'markdown_extensions:',
          '  pymdownx.arithmatex: { generic: !ENV GENERIC }',
          '  toc:',
          '    slugify: !!python/name:pymdownx.slugs.gfm',
        ].join('\n'),
      },
      'manual/a.md',
    );
    expect(site.markdownExtensions()).toEqual(expect.arrayContaining(['md_in_html', 'tables', 'pymdownx.arithmatex']));
    expect(site.markdownExtensions()).not.toContain('admonition');
    expect(site.optionsOf('toc')).toEqual({ slugify: 'python/name:pymdownx.slugs.gfm' });
    expect([site.plugins(), dialect.bracketMath, dialect.definitionLists]).toEqual([['blog'], true, true]);
  });

  it('does not know the extensions that a plugin or the environment adds', async () => {
    for (const config of ['plugins: [techdocs-core]', 'markdown_extensions: !ENV EXTENSIONS']) {
      expect((await open({ 'mkdocs.yml': config }, 'docs/a.md')).site.markdownExtensions()).toBeUndefined();
    }
  });
});

describe('Jekyll', () => {
  it.each([
    [{ '_config.yml': '' }, 'a.md', 'github'],
    [{ '_config.yml': '', Gemfile: 'gem "github-pages"' }, 'a.md', 'jekyll'],
    [{ '_config.yml': 'remote_theme: a/b' }, 'a.md', 'jekyll'],
    [{ '_config.yml': 'remote_theme: a/b' }, 'CONTRIBUTING.md', 'github'],
    [{ '_config.yml': 'remote_theme: a/b', Gemfile: 'gem "jekyll"' }, 'a.md', 'github'],
  ])('with no front matter, %j, %s: %s', async (files, path, target) => {
    expect(await targetOf(files, path, { text: 'Text.\n' })).toBe(target);
  });

  it('follows the Markdown processor and its options', async () => {
    const commonMark = await open({ '_config.yml': 'markdown: GFM' }, 'a.md');
    expect(commonMark.targets).toMatchObject([{ name: 'jekyll', templates: 'liquid', markdownInHtml: 'blank-line' }]);
    expect((await open({ '_config.yml': 'kramdown:\n  parse_block_html: yes' }, 'a.md')).site.parsesBlockHtml()).toBe(
      true,
    );
  });
});

describe('Eleventy', () => {
  it.each([
    ['', {}, PAGE, 'liquid'],
    ['throw new Error(); return { markdownTemplateEngine: "njk" }', {}, PAGE, 'nunjucks'],
    ['const url = "//a"; return { markdownTemplateEngine: false, }', {}, PAGE, 'none'],
    ['/* markdownTemplateEngine: "njk" */', {}, PAGE, 'liquid'],
    ['return { markdownTemplateEngine: engine }', {}, PAGE, 'guessed'],
    ['', {}, '---\ntemplateEngineOverride: md\n---\n', 'none'],
    ['', {}, '---\ntemplateEngineOverride: njk, md\n---\n', 'nunjucks'],
    ['', { 'posts/posts.json': '{ "templateEngineOverride": "md" }' }, PAGE, 'none'],
  ])('with %j, %j and %j runs %s', async (config, files, text, templates) => {
    expect((await open({ '.eleventy.js': config, ...files }, 'posts/a.md', { text })).dialect.templates).toBe(
      templates,
    );
  });
});
