import { describe, expect, it } from 'vitest';
import { folderWith } from '../../support/folder.js';
import { judges, linkMessages, page } from '../../support/site-links.js';

describe('Hugo', () => {
  const SITE = {
    'hugo.toml': '',
    'content/docs/_index.md': page(),
    'content/docs/guide/_index.md': page(),
    'content/docs/guide/here.md': page(),
    'content/docs/guide/install.md': page(),
    'content/docs/guide/shot.png': '',
    'content/blog/post.md': page('slug: hello\naliases: ["/old/post/"]'),
    'static/img/logo.png': '',
  };
  const HERE = 'content/docs/guide/here.md';
  const check = judges(SITE, HERE);

  it('starts from the URL of the page', () =>
    check(
      {},
      ['../install/#usage', '../shot.png', '/blog/hello', '/old/post/', '/img/logo.png', '/tags/go/', '/index.xml'],
      {
        'install.md#usage': '../install/#usage',
        install: '../install/',
        'shot.png': '../shot.png',
        '../instal/': '../install/',
        '/docs/install/': '/docs/guide/install/',
        '/img/logos.png': '/img/logo.png',
        '/blog/post/': null,
        '/nowhere/': null,
      },
    ));

  it('says that a source path stays as it is', async () => {
    const [{ message }] = await linkMessages(folderWith(SITE), HERE, { text: '[a](install.md)' });
    expect(message).toContain('stays a link to "install.md"');
  });

  it.each([
    ['its own', { 'layouts/_markup/render-link.html': '' }],
    ['the embedded', { 'hugo.toml': 'markup.goldmark.renderHooks.link.useEmbedded = "always"' }],
    ["a missing theme's", { 'hugo.toml': 'theme = "absent"' }],
  ])('takes source paths with %s hook', (_, more) =>
    check(more, ['install.md#usage', '../../blog/post.md', '../install/', 'shot.png'], {
      'instal.md': 'install.md',
      'install.md#usages': 'install.md#usage',
    }),
  );

  it('leaves room for what a missing theme brings', () =>
    check({ 'hugo.toml': 'theme = "absent"' }, ['/search/', '/icons/a.svg', '/docs/extra/', 'g'], {
      '/docs/guide/gone/': null,
      '/docs/guides/': '/docs/guide/',
      '../gone/': null,
    }));

  it('leaves room for the host', () =>
    check(
      {
        'static/_redirects': '/chat https://example.org\n/docs/v1/* /docs/:splat\n/* /404.html 404\n',
        'netlify.toml': '[[redirects]]\nfrom = "/people/:name"\nto = "/"\n',
      },
      ['/chat', '/docs/v1/a/', '/people/a', '/docs/latest/a/', '/api/', '/Docs/Guide/'],
      { '/docs/v2/a/': null },
    ));

  it('leaves room for a base path from the command line', () =>
    check({}, ['/project/docs/guide/', '/project/img/logo.png'], { '/static/img/logo.png': '/img/logo.png' }));

  it('leaves room for generated pages', () =>
    check(
      { 'content/books/_content.gotmpl': '', '.gitignore': '/content/docs/cli/\n', 'assets/a.png': '' },
      ['/books/one/', '/docs/cli/run/', '/a.png', '/blog/page/2/'],
      { '/docs/run/': null },
    ));

  it('has no URL for a page that others include', async () => {
    const headless = { 'content/docs/guide/_index.md': page('cascade:\n  build:\n    render: never') };
    await check(headless, ['../gone/', '#gone'], { '/docs/gone/': null });
  });

  it('lets a draft link ahead', () => check({ [HERE]: page('draft: true') }, ['../gone/'], { '#gone': null }));

  it('takes the URL from the text in hand', async () => {
    const text = page('url: /top/', '[a](../docs/) [b](../install/)');
    expect(await linkMessages(folderWith(SITE), HERE, { text })).toMatchObject([{ column: 19 }]);
  });

  it('finds anchors in layouts, templates and terms', async () => {
    const files = {
      'hugo.toml': 'markup.goldmark.parser.autoDefinitionTermID = true',
      'layouts/_default/baseof.html': '<nav id="menu"></nav><p id="row-{{ .N }}"></p><h2 id="{{ .Anchor }}">',
      'layouts/shortcodes/plain.html': '<hr>',
      'layouts/shortcodes/part.html': '{{ readFile (.Get 0) }}',
      'content/docs/guide/install.md': page('', '{{< part "a" >}}\n'),
      [HERE]: page('', '{{< plain >}}\n\nA term\n: Meaning\n'),
    };
    await check(files, ['#menu', '#row-3', '#a-term', '../install/#any'], { '#any': null });
  });

  it('knows nothing of a site whose configuration does not parse', () =>
    check({ 'hugo.toml': '= =' }, ['../gone/', 'gone.md', '/gone/'], {}));
});

describe('Jekyll', () => {
  const SITE = {
    '_config.yml': 'title: A',
    Gemfile: 'gem "jekyll"',
    'help/here.md': page(),
    'help/install.md': page(),
    '_includes/note.html': '<p>Note</p>',
  };
  const check = judges(SITE, 'help/here.md');

  it('takes no source paths without the plugin', () =>
    check({}, ['install.html#usage', 'install', '/feed.xml'], {
      'install.md': 'install.html',
      '/help/instal.html': '/help/install.html',
    }));

  it('takes them on GitHub Pages', () =>
    check(
      { Gemfile: 'gem "github-pages"', 'help/bare.md': '# Bare\n', 'more/README.md': '' },
      ['install.md', 'bare.html#bare', '/more/'],
      {
        'instal.md': 'install.md',
      },
    ));

  it('reads Liquid addresses', () =>
    check(
      {},
      ['{% link help/install.md %}#usage', '{{ site.other }}/gone', "{{ '/help/install.html' | relative_url }}"],
      {
        '{% link help/instal.md %}': '{% link help/install.md %}',
        '{{ site.baseurl }}/help/install.html#usages': '{{ site.baseurl }}/help/install.html#usage',
        "{{ '/help/instal.html' | relative_url }}": "{{ '/help/install.html' | relative_url }}",
      },
    ));

  it('leaves room for plugins and themes', async () => {
    await check({ '_plugins/tags.rb': '' }, ['/tags/a/'], { 'gone.html': null });
    await check({ '_config.yml': 'theme: minima' }, ['/assets/icons.svg'], { '/tags/a/': null });
  });

  it('reads an include to see whether it has anchors', () =>
    check({ 'help/here.md': page('', '{% include note.html %}\n') }, [], { '#gone': null }));
});

describe('MkDocs', () => {
  const SITE = {
    'mkdocs.yml': 'site_name: A',
    'NEWS.md': '',
    'docs/guide/install.md': '## Usage\n',
    'docs/guide/shot.png': '',
  };
  const check = judges(SITE, 'docs/guide/here.md');
  const config = (lines: string) => ({ 'mkdocs.yml': `site_name: A\n${lines}` });

  it('starts from the file, then from the URL', () =>
    check({}, ['install.md#usage', '../install/#usage', 'shot.png', '/guide/install/'], {
      'instal.md': 'install.md',
      '../install.md': 'install.md',
      'install/': '../install/',
      '/guide/install.md': '/guide/install/',
      '../../NEWS.md': null,
    }));

  it('starts from the URL in raw HTML', async () => {
    const text = '<img src="shot.png"> <img src="../shot.png">';
    const messages = await linkMessages(folderWith(SITE), 'docs/guide/here.md', { text });
    expect(messages).toMatchObject([{ column: 11, suggestions: [{ fix: { text: '../shot.png' } }] }]);
  });

  it('reads the settings', async () => {
    await check(config('validation: { absolute_links: relative_to_docs }'), ['/guide/install.md'], {
      '/gone.md': null,
    });
    await check(config('plugins: [{ redirects: { redirect_maps: { old.md: guide/install.md } } }]'), ['/old/'], {
      '/older/': null,
    });
    await check(config('plugins: [blog]'), ['/blog/2020/01/01/a/'], { '../blog/posts/gone.md': null });
  });

  it('leaves paths to plugins and hooks that may add pages', async () => {
    await check(config('plugins: [gen-files]'), ['gone.md', '/gone/'], { 'install.md#gone': null });
    await check({ ...config('hooks: [h.py]'), 'h.py': 'files.append(File.generated(c, "a.md"))' }, ['gone.md'], {});
    await check({ ...config('hooks: [h.py]'), 'h.py': 'def on_config(c): pass' }, [], { 'gone.md': null });
  });
});

describe('Eleventy', () => {
  const SITE = {
    'eleventy.config.js': 'export default { dir: { input: "src" } };',
    'src/docs/install.md': '## Usage\n',
    'src/about.njk': page('permalink: /team/'),
    'src/tags.njk': page('permalink: "/tags/{{ tag }}/"'),
    'public/img/logo.png': '',
  };
  const check = judges(SITE, 'src/docs/here.md');

  it('follows default URLs and plain permalinks', () =>
    check({}, ['../install/#usage', '/team/', '/tags/a/', '/img/logo.png', '/fonts/a.woff2'], {
      'install.md': '../install/',
      '/about/': null,
      '/img/logos.png': '/img/logo.png',
      '../install/#gone': null,
    }));

  it('cannot follow permalinks from data files', () =>
    check({ 'src/docs/docs.11tydata.js': 'export default { permalink };' }, ['/gone/', '../gone/'], {}));
});
