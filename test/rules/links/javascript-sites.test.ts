import { describe, expect, it } from 'vitest';
import { folderWith } from '../../support/folder.js';
import { deadLinks, linkMessages } from '../../support/site-links.js';

const USAGE = '## Usage\n';

/** Checks that of the addresses, the `fine` ones pass and the `dead` ones are reported with these suggestions. */
const judges =
  (files, from: string) =>
  async (more, fine: string[], dead: Record<string, string | null>, page = from) =>
    expect(await deadLinks({ ...files, ...more }, page, [...fine, ...Object.keys(dead)])).toEqual(dead);

/** Checks that exactly the `dead` lines of a page are reported. */
const judgesLines =
  (files, page: string) =>
  async (fine: string[], dead: string[], more = {}) => {
    const text = [...fine, ...dead].join('\n\n');
    const messages = await linkMessages(folderWith({ ...files, ...more, [page]: text }), page);
    expect(messages.map(({ line }) => text.split('\n')[line - 1])).toEqual(dead);
  };

describe('Docusaurus', () => {
  const config = (more = '', docs = '') => ({
    'docusaurus.config.js': `export default { presets: [['classic', { docs: { ${docs} } }]], ${more} }`,
  });
  const SITE = { ...config(), 'docs/guide/install.md': USAGE, 'docs/guide/shot.png': '', 'static/img/logo.png': '' };
  const check = judges(SITE, 'docs/guide/here.md');
  const checkLines = judgesLines(SITE, 'docs/guide/here.md');

  it('finds files and routes', () =>
    check(
      {},
      ['install.md#usage', 'install', 'guide/install.md', '/docs/guide/install', '/docs/tags/a', 'pathname:///a'],
      {
        'instal.md': 'install.md',
        '/docs/guide/instal': '/docs/guide/install',
        'install#usgae': 'install#usage',
        '/docs/guide/gone': null,
      },
    ));

  it('drops a directive from an ID, and gives a title none', () =>
    checkLines(
      ['# Title', '## Run build:prod now', '## `a:b`', '[a](#run-build-now) [a](#ab)'],
      ['[a](#run-buildprod-now)', '[a](#title)'],
    ));

  it('takes what the router takes', async () => {
    await check({}, ['/docs/Guide/Install'], { 'install.html': 'install' });
    await check(config("onBrokenLinks: 'warn'"), ['install.html'], {});
  });

  it('finds files from a partial, which has no route', () =>
    check({}, ['./install.md', '../gone'], { './gone.md': null }, 'docs/guide/_part.md'));

  it('knows the slugs of generated indexes', async () => {
    const withSidebar = (code: string) => ({ ...config('', "sidebarPath: './sidebars.js'"), 'sidebars.js': code });
    await check(withSidebar("export default { slug: '/guide/all' }"), ['all'], { gone: null });
    await check(withSidebar("import more from './more.js'"), ['gone'], { instlal: 'install' });
  });

  it('starts a relative route where trailingSlash puts it', () =>
    check(config('trailingSlash: true'), ['../install', 'install.md'], { install: '../install' }));

  it('gives versions their paths', () =>
    check(
      {
        ...config('', "lastVersion: 'current', versions: { '1.0': { path: 'old' } }"),
        'versions.json': '["1.0"]',
        'versioned_docs/version-1.0/first.md': '',
      },
      ['/docs/old/first', '/docs/guide/install'],
      { '/docs/first': '/docs/old/first' },
    ));

  it('keeps a link from the root in the language of the page', () => {
    const folder = 'i18n/de/docusaurus-plugin-content-docs/current';
    const files = {
      [`${folder}/guide/install.md`]: '## Gebrauch\n',
      'docs/guide/here.md': '',
      'docs/guide/other.md': USAGE,
    };
    const fine = [
      '/docs/guide/install#gebrauch',
      '/docs/guide/other#usage',
      'other',
      'guide/other.md',
      '/img/logo.png',
    ];
    return check(
      { ...files, ...config("i18n: { defaultLocale: 'en', locales: ['en', 'de'] }") },
      fine,
      { '/docs/guide/install#usage': null },
      `${folder}/guide/here.md`,
    );
  });

  it.each([
    config("plugins: ['docusaurus-plugin-typedoc']"),
    config('plugins: [() => ({ contentLoaded: ({ actions }) => actions.addRoute() })]'),
    config('', 'remarkPlugins: [() => (tree) => visit(tree, (link) => { link.url = mend(link.url) })]'),
    { '.gitignore': 'docs/guide/gone.md' },
  ])('reports only slips where pages may be added (%#)', (more) =>
    check(more, ['/docs/guide/gone'], { instlal: 'install' }),
  );

  it('checks images and JSX', () =>
    checkLines(
      [
        "import Link from '@docusaurus/Link';",
        '![](shot.png) ![](/img/logo.png) ![](@site/static/img/logo.png) <img src="/img/logo.png" />',
        '<Link to="/docs/guide/install#usage">a</Link> <Card href="gone" /> <a href={gone}>a</a> `<a href="gone">`',
      ],
      [
        '![](shots.png)',
        '![](/img/gone.png)',
        '![](@site/gone.png)',
        '<img src="./shot.png" />',
        '<Link to="gone">a</Link>',
        '<a href="install.md">a</a>',
      ],
    ));

  it('counts the headings of a partial, and leaves room for those of a component', async () => {
    const part = {
      'docs/_part.md': "import Inner from '@site/docs/_inner.md';\n\n## First\n",
      'docs/_inner.md': '## Second\n',
    };
    await checkLines(
      ["import Part from '../_part.md';", '<Part />', '[a](#first) [a](#second)'],
      ['[a](#third)'],
      part,
    );
    await checkLines(['<Table />', '## Options', '[a](#third)'], ['[a](#optoins)']);
  });
});

describe('Astro', () => {
  const config = (more = '', starlight = '') => ({
    'astro.config.mjs': `import starlight from '@astrojs/starlight'; export default { integrations: [starlight({ ${starlight} })], ${more} }`,
  });
  const SITE = {
    ...config(),
    'src/content/docs/guide/install.md': USAGE,
    'src/content/docs/guide/shot.png': '',
    'public/logo.png': '',
  };
  const check = judges(SITE, 'src/content/docs/guide/here.md');

  it('takes links as they are written', () =>
    check({}, ['/guide/install/#usage', '../install', '/logo.png'], {
      './install.md': '../install/',
      '/guide/instal/': '/guide/install/',
    }));

  it('adds no base', () =>
    check(config("base: '/kit'"), ['/kit/guide/install/', '/other/'], { '/guide/install/': '/kit/guide/install/' }));

  it('follows a link to a file where a plugin rewrites it', () =>
    check(
      config("markdown: { rehypePlugins: [require('astro-rehype-relative-markdown-links')] }"),
      ['./install.md#usage'],
      {
        './install.md#usgae': './install.md#usage',
      },
    ));

  it.each([
    config('', "plugins: [require('starlight-openapi')()]"),
    { 'src/pages/guide/[name].astro': '' },
    config('redirects: load()'),
  ])('reports only slips where pages may be added (%#)', (more) =>
    check(more, ['/guide/gone/'], { '/guide/instlal/': '/guide/install/' }),
  );

  it('knows that no .md file lies beside an entry of a collection', () =>
    check({ 'src/content/blog/first.md': '' }, ['../second/'], { './first.md': null }, 'src/content/blog/here.md'));

  it('checks images and link cards', () =>
    judgesLines(SITE, 'src/content/docs/guide/here.mdx')(
      [
        "import { LinkCard } from '@astrojs/starlight/components';",
        '![](shot.png) ![](/logo.png) ![](~/a.png)',
        '<LinkCard href="/guide/install/" />',
      ],
      ['![](./gone.png)', '![](../../logo.png)', '<img src="./shot.png" />', '<LinkCard href="/guide/gone/" />'],
    ));
});

describe('VitePress', () => {
  const config = (settings = '') => ({ '.vitepress/config.js': `export default { ${settings} }` });
  const SITE = {
    ...config(),
    'guide/install.md': USAGE,
    'guide/deep/index.md': '',
    'guide/shot.png': '',
    'public/logo.png': '',
  };
  const check = judges(SITE, 'guide/here.md');
  const checkLines = judgesLines(SITE, 'guide/here.md');

  it('suggests an address in the form of the dead one', () =>
    check({}, ['install', 'install.md', '/guide/install.html#usage', 'deep/'], {
      './instlal': './install',
      'instlal.md': 'install.md',
      'instlal.html': 'install.html',
      deep: 'deep/',
      'install/': 'install',
    }));

  it('takes the word of ignoreDeadLinks for the addresses that it names', async () => {
    await check(config("ignoreDeadLinks: ['/guide/play', /^\\.\\/demo/]"), ['/guide/play', 'demos/a'], { gone: null });
    await check(config('ignoreDeadLinks: true'), ['/api/a'], { gone: null });
  });

  it('leaves room for dynamic routes and computed rewrites', async () => {
    await check({ 'guide/deep/[name].md': '' }, ['deep/gone'], { gone: null });
    await check(config('rewrites: (id) => move(id)'), ['gone'], { instlal: 'install' });
  });

  it('checks images', () =>
    checkLines(
      ['![](shot.png) ![](/logo.png) ![](/guide/shot.png) <img src="./shot.png"> <img :src="gone">'],
      ['![](../logo.png)', '![](/gone.png)', '<img src="shot.png">'],
    ));

  it('leaves room for the headings that a plugin of Vite adds', () =>
    check(
      config("vite: { plugins: [{ transform: (text, id) => id.endsWith('.md') && withTypes(text) }] }"),
      ['install#types'],
      {
        'install#usgae': 'install#usage',
      },
    ));

  it('tells a wrapper that edits the page from one that does not', async () => {
    const wrapping = (body: string) => config(`markdown: { config(md) { md.render = (page, env) => ${body} } }`);
    await check(wrapping('render(page.replace(a, b), env)'), ['install#types'], {});
    await check(wrapping('withTitle(render(page), env.title.replace(a, b))'), [], { 'install#types': null });
  });

  it('leaves a link with a target to the host', () => checkLines(['[a](/api/){target="_self"}'], ['[a](/docs/)']));

  it('reports links to localhost', async () => {
    const local = [
      'http://localhost:3000',
      '<http://localhost:3000/a>',
      '> [a](http://localhost:3000)',
      '[used]: http://localhost:3000',
    ];
    const fine = [
      '[used] `http://localhost:1` http://localhost:1/a.json ![](http://localhost:1/a) <a href="http://localhost:1">http://localhost:1</a>',
      '[a](http://localhost:1){target="_self"} [http://localhost:1](install)',
      '[unused]: http://localhost:1',
    ];
    await checkLines(fine, local);
    await checkLines(local, [], config("ignoreDeadLinks: 'localhostLinks'"));
    await checkLines(local, [], config('ignoreDeadLinks: [/^https?:\\/\\/localhost/]'));
  });
});

describe('mdBook', () => {
  const BOOK = {
    'book.toml': '',
    'src/SUMMARY.md': '# Summary\n\n- [A](here.md)\n- [B](install.md)\n  - [C](deep/README.md)\n- [Draft]()\n',
    'src/here.md': '',
    'src/install.md': USAGE,
    'src/deep/README.md': '',
    'src/unlisted.md': '',
  };
  const check = judges(BOOK, 'src/here.md');

  it('knows the chapters, and nothing beyond the book', () =>
    check(
      {},
      ['install.md#usage', 'install.html', 'deep/index.md', 'deep/', '../std/vec/index.html', '../deep/gone.html'],
      {
        'instlal.md': 'install.md',
        'instlal.html': 'install.html',
        'deep/README.md': 'deep/index.html',
        'unlisted.md': null,
      },
    ));

  it('knows a slip from a chapter of the book around it', () => {
    const edition = { '.git/HEAD': '', 'old/book.toml': '', 'old/src/SUMMARY.md': '[A](here.md)' };
    return check(
      edition,
      ['../install.html', '../other.html'],
      { '../instlal.html': '../install.html' },
      'old/src/here.md',
    );
  });

  it('reports a chapter that has no file', () => check({}, [], { 'gone.md': null }, 'src/SUMMARY.md'));

  it('leaves room for the IDs and names of a preprocessor', () =>
    check({ 'book.toml': '[preprocessor.listings]' }, ['install.md#listing-1', 'types.never', 'install.mod'], {
      'install.md#usgae': 'install.md#usage',
    }));
});
