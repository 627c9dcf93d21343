import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from '../support/folder.js';

const environmentOf = (files, name: string, text = '---\n---\n') =>
  new SiteFinder().environmentOf(join(folderWith({ '.git/HEAD': '', ...files, [name]: text }), name), {});

describe('the files that a site has as pages or as parts', () => {
  const inSrc = (code: string) => ({
    'eleventy.config.js': `export default (c) => {\n${code}\nreturn { dir: { input: "src" } } }`,
  });
  const snippets = (options: string) => ({ 'mkdocs.yml': `markdown_extensions: [{ pymdownx.snippets: ${options} }]` });
  const filtered = { 'hugo.toml': '[[module.mounts]]\nsource = "content"\ntarget = "content"\nfiles = ["! notes/**"]' };

  it.each([
    ['hugo', 'content/a/notes/a.md', filtered],
    [undefined, 'content/notes/a.md', filtered],
    ['jekyll', '_includes/a.md', { '_config.yml': '' }],
    ['jekyll', 'parts/a.md', { '_config.yml': 'includes_dir: parts' }],
    ['jekyll', 'a/_steps.md', { '_config.yml': '', 'a/index.md': '{% include_relative _steps.md %}' }],
    ['jekyll', 'a/_os/mac.md', { '_config.yml': '', 'a/index.md': '{% include_relative _os/{{ os }}.md %}' }],
    [undefined, 'a/_steps.md', { '_config.yml': '', 'a/index.md': '' }],
    [undefined, '_includes/README.md', { '_config.yml': '' }],
    ['mkdocs', 'includes/a.md', snippets('{}')],
    ['mkdocs', 'terms.md', snippets('{ auto_append: [terms.md] }')],
    [undefined, 'includes/a.md', { 'mkdocs.yml': '' }],
    [undefined, 'docs/README.md', { 'mkdocs.yml': '', 'docs/index.md': '' }],
    ['mkdocs', 'manual/a.md', { 'zensical.toml': '[project]\ndocs_dir = "manual"', 'mkdocs.yml': '' }],
    ['eleventy', 'a.md', { 'buildawesome.config.js': '' }],
    ['eleventy', 'src/_includes/a.md', inSrc('')],
    [undefined, 'src/notes/a.md', { ...inSrc(''), 'src/.eleventyignore': 'notes' }],
    [undefined, 'src/a.md', inSrc('if (x) { y() }\nc.ignores.add("src/a.md")')],
    ['eleventy', 'src/a.md', inSrc('if (isDev) {\n  y({});\n  c.ignores.add("src/a.md");\n}')],
    ['eleventy', 'src/a.md', inSrc('if (isDev)\n  c.ignores.add("src/a.md")')],
    ['eleventy', 'src/a.md', inSrc('isDev && c.ignores.add("src/a.md")')],
  ])('%s has %s with %j', async (generator, name, files) =>
    expect((await environmentOf(files, name, 'Text.\n')).site.generator).toBe(generator),
  );
});

describe('Zensical', () => {
  const extensionsOf = async (files) => (await environmentOf(files, 'docs/a.md')).site.markdownExtensions();

  it('has extensions of its own until the site lists some', async () => {
    expect(await extensionsOf({ 'zensical.toml': '[project]' })).toContain('admonition');
    expect(await extensionsOf({ 'mkdocs.yml': 'theme: zensical' })).toContain('md_in_html');
    const listed = await extensionsOf({ 'zensical.toml': '[project.markdown_extensions.pymdownx.blocks.tab]' });
    expect(listed).toContain('pymdownx.blocks.tab');
    expect(listed).not.toContain('admonition');
  });
});

describe('GitHub Pages', () => {
  it.each([
    ['gem "github-pages"', 'liquid'],
    ['gem "jekyll", "~> 3.9"', 'liquid'],
    ['gem "jekyll", ">= 3.9"', 'none'],
  ])('with %s, render_with_liquid: false leaves the templates %s', async (Gemfile, templates) => {
    const { dialect } = await environmentOf(
      { '_config.yml': '', Gemfile },
      'a.md',
      '---\nrender_with_liquid: false\n---\n',
    );
    expect(dialect.templates).toBe(templates);
  });

  it.each([
    ['CommonMark', true],
    ['CommonMarkGhPages', false],
  ])('with markdown: %s, kramdown renders: %s', async (name, isKramdown) => {
    const { targets } = await environmentOf(
      { '_config.yml': `markdown: ${name}`, Gemfile: 'gem "github-pages"' },
      'a.md',
    );
    expect(targets[0].markdownInHtml === 'attribute').toBe(isKramdown);
  });
});
