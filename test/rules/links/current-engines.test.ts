import { describe, expect, it } from 'vitest';
import { folderWith } from '../../support/folder.js';
import { judges, linkMessages, page } from '../../support/site-links.js';

describe('Hugo', () => {
  const LANGUAGES = '[languages.en]\nweight = 1\n[languages.pt-br]\nweight = 2\n';
  const mount = (source: string, rest = '', target = 'content') =>
    `[[module.mounts]]\nsource = "${source}"\ntarget = "${target}"\n${rest}\n`;
  const check = judges({ 'hugo.toml': '', 'content/guide/b.md': page() }, 'content/guide/a.md');

  it.each(['"**"', '"en", "pt-br"', '"! de", "*"'])('mounts a folder in the languages [%s]', (list) =>
    check(
      { 'hugo.toml': LANGUAGES + mount('content', `sites.matrix.languages = [${list}]`) },
      ['/guide/b/', '/pt-br/guide/b/#usage'],
      { '/pt-br/guide/gone/': null },
    ),
  );

  it('takes the language from front matter, from an identifier, and from the name of an adapter', () =>
    check(
      {
        'hugo.toml': LANGUAGES,
        'content/guide/all.md': page('sites:\n  matrix:\n    languages: ["**"]'),
        'content/guide/law._language_pt-br_.md': page(),
        'content/guide/books/_content.pt-br.gotmpl': '',
      },
      ['/pt-br/guide/all/', '/pt-br/guide/law/', '/pt-br/guide/books/dune/'],
      { '/pt-br/guide/b/': '/guide/b/', '/guide/law/': null },
    ));

  it('judges only slips where there are versions or roles', async () => {
    const versions = ['v1', 'v2'].map((name) => mount(name, `sites.matrix.versions = ["${name}"]`)).join('');
    const files = { 'hugo.toml': versions, 'v1/setup.md': page('', '## Old\n'), 'v2/setup.md': page('', '## New\n') };
    await judges(files, 'v2/a.md')({}, ['/setup/#new', '/v1/setup/'], { '/steup/': '/setup/' });
    await check({ 'hugo.toml': '[roles.guest]\n[roles.member]' }, ['/member/guide/b/'], { '../b/#gone': null });
  });

  it.each([
    mount('content', 'files = ["! guide/old/**"]'),
    mount('content', 'excludeFiles = "guide/old"'),
    mount('content', 'includeFiles = ["/guide/*.md"]'),
    'ignoreFiles = ["/old/"]',
  ])('leaves out files by %j', (config) =>
    check({ 'hugo.toml': config, 'content/guide/old/c.md': page() }, ['../b/'], { '../old/c/': null }),
  );

  it('leaves room for a mounted file that is not on disk', () =>
    check(
      { 'hugo.toml': mount('content') + mount('fetched/a.md', '', 'content/guide/mission/_index.md') },
      ['../mission/', '../mission/more/'],
      { '../gone/': null, '../msision/': '../mission/' },
    ));

  it('knows no more of a generated configuration than its template tells', async () => {
    const generated = { 'config/_default/.gitignore': 'module.toml\n', 'more/c.md': page() };
    const template = (mount('content') + mount('more', '', 'content/guide')).replaceAll('module.', '');
    await check(generated, ['../c/', '../gone/'], {});
    await check({ ...generated, 'config/_default/module-template.toml': template }, ['../c/'], { '../gone/': null });
  });

  it('reads the list of permalinks from a file of its own', () =>
    check({ 'config/_default/permalinks.toml': '[[permalinks]]\npattern = "/read/:filename/"' }, ['/read/b/'], {}));

  it('has no link hook of its own on several hosts', async () => {
    await check({ 'hugo.toml': LANGUAGES }, ['b.md'], {});
    await check({ 'hugo.toml': `${LANGUAGES}baseURL = "https://example.org/"` }, [], { 'b.md': '../b/' });
  });

  it('takes the text of an image into an ID', () =>
    check({ 'content/guide/b.md': page('', '## Use ![Acme](/)\n') }, ['../b/#use-acme', '../b/#use'], {}));

  it('follows the redirects that a template makes of front matter', () =>
    check(
      {
        'layouts/index.redirects': '{{ range site.Pages }}{{ partial "redirects/page.txt" . }}{{ end }}',
        'layouts/_partials/redirects/page.txt': '{{ range .Params.redirects }}{{ .from }} {{ .to }}{{ end }}',
        'content/guide/_index.md': page('redirects:\n  - from: chat\n    to: gone'),
      },
      ['/guide/chat/'],
      { '/guide/gone/': null },
    ));

  it('lets Netlify answer a folder with a file', async () => {
    await check({ 'hugo.toml': 'uglyURLs = true', 'netlify.toml': '' }, ['/guide/b/'], {});
    await check({ 'hugo.toml': 'uglyURLs = true' }, [], { '/guide/b/': '/guide/b.html' });
  });

  it('leaves the IDs of a page without sections to its layout', () =>
    check({ 'content/guide/api.md': page('type: redoc', '# API\n') }, ['../api/#tag/keys'], { '../b/#keys': null }));

  it('leaves IDs to a heading hook that makes its own', async () => {
    const hook = (id: string) => ({ 'layouts/_markup/render-heading.html': `<h2 id="${id}">{{ .Text }}</h2>` });
    await check(hook('part-{{ .Anchor }}'), ['../b/#part-usage'], {});
    await check(hook('{{ .Anchor | safeURL }}'), [], { '../b/#part': null });
  });
});

describe('Jekyll', () => {
  const PAGES = { '_config.yml': '', Gemfile: 'gem "github-pages"', 'b.md': page(), 'a.md': page() };
  const POST = '_posts/2024-01-02-a.md';

  it('converts no link with a title on GitHub Pages', async () => {
    await judges(PAGES, 'a.md')({}, ['b.md'], { 'b.md "Title"': 'b.html "Title"' });
    await judges(PAGES, 'a.md')({ Gemfile: 'gem "jekyll-relative-links"' }, ['b.md "Title"'], {});
  });

  it('obeys the settings of jekyll-relative-links', async () => {
    await judges(PAGES, 'a.md')({ '_config.yml': 'relative_links: { enabled: false }' }, [], { 'b.md': 'b.html' });
    await judges(PAGES, POST)({}, [], { '../b.md': '../../../b.html' });
    await judges(PAGES, POST)({ '_config.yml': 'relative_links: { collections: true }' }, ['../b.md'], {});
  });

  it('checks only the URLs from the root in an included file', () =>
    judges({ ...PAGES, Gemfile: '' }, '_includes/note.md')({}, ['gone.html', '#gone'], { '/gone.html': null }));

  it('leaves IDs to a plugin that writes them', () =>
    judges(PAGES, 'a.md')({ '_plugins/ids.rb': 'Jekyll::Hooks.register { add_anchors }' }, ['b.md#item'], {
      'b.md#usgae': 'b.md#usage',
    }));

  it('takes brackets after a label that an include may define for text', async () => {
    const text = page('', '[Pay to contract][p2c](P2C)\n\n{% include links.md %}');
    expect(await linkMessages(folderWith(PAGES), 'a.md', { text })).toEqual([]);
  });
});

describe('MkDocs', () => {
  const check = judges({ 'mkdocs.yml': '', 'docs/guide.md': '## Usage\n' }, 'docs/index.md');

  it('builds no drafts, and no README beside an index', () =>
    check(
      { 'mkdocs.yml': 'draft_docs: drafts/', 'docs/drafts/a.md': '', 'docs/README.md': '', 'docs/b/README.md': '' },
      ['b/README.md'],
      { 'drafts/a.md': null, 'drafts/a/': null, 'README.md': null },
    ));

  it('takes IDs from /// blocks', () => {
    const blocks = ['figure-caption\n    attrs: {id: one}', 'html | div#two.wide', 'figure-caption | 12 #three'];
    const text = blocks.map((block) => `/// ${block}\n\nText\n///\n`).join('\n');
    return check({ 'docs/index.md': text }, ['#one', '#two', '#three'], { '#four': null });
  });

  it('leaves room for what the configuration names and a script brings', () =>
    check(
      { 'mkdocs.yml': 'nav: [{ News: news.md }]\ntheme: { logo: art/logo.png }', 'art/map.png': '' },
      ['news.md', 'art/any.png', '../art/map.png'],
      { 'gone.md': null },
    ));

  it('leaves room for the site that a translation inherits from', () =>
    judges({ 'en/mkdocs.yml': '', 'en/docs/a.png': '', 'sv/mkdocs.yml': 'INHERIT: ../en/mkdocs.yml' }, 'sv/docs/a.md')(
      {},
      ['a.png', '/a.png'],
      {},
    ));

  it.each([
    [{ 'zensical.toml': '[project]\nsite_name = "A"' }, 1],
    [{ 'mkdocs.yml': 'theme: { name: zensical }' }, 1],
    [{ 'mkdocs.yml': '', 'requirements.txt': 'zensical' }, 0],
  ])('starts raw HTML from the file under Zensical, known by %j', async (config, count) => {
    const root = folderWith({ ...config, 'docs/x/a.png': '', 'docs/x/b/index.md': '' });
    const text = '<img src="a.png"> <a href="b/index.md">b</a> <a href="../b/">b</a>';
    expect(await linkMessages(root, 'docs/x/guide.md', { text })).toHaveLength(count);
  });
});

describe('Eleventy', () => {
  const check = judges(
    { '.eleventy.js': 'export default { dir: { input: "src", includes: "parts" } }', 'src/guide/b.md': '' },
    'src/guide/a.md',
  );

  it('keeps a literal permalink of a program or a data file to its place', () =>
    check(
      {
        'src/feed.11ty.js': 'export const data = { permalink: "/feed/" };',
        'src/news/news.json': '{ "permalink": "/press/{{ page.fileSlug }}/" }',
        'src/news/one.md': '',
      },
      ['/feed/', '/press/one/'],
      { '/guide/gone/': null },
    ));

  it('gives no URL where a data file turns permalinks off', () =>
    check({ 'src/guide/guide.json': '{ "permalink": false }' }, ['#step-2', '../gone/'], { '/guide/b/': null }));

  it('gives an included file no URL', async () => {
    await judges({ '.eleventy.js': 'x({ dir: { includes: "parts" } })', 'b.md': '' }, 'parts/a.md')({}, ['b/', '/b/'], {
      '/gone/': null,
    });
  });

  it("does not take a site's own link tag for Jekyll's", () =>
    check({}, ['{% link "https://example.org/" %}', '{% link gone.md %}'], {}));
});
