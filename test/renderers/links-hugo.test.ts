import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { linkMessages } from '../support/site-links.js';
import { expectSameVerdicts, FRAGMENTS, HEADINGS, words } from './support/built-site.js';
import { BuildFailure, HUGO_SITE, runEngine } from './support/engines.js';

function build(root: string) {
  runEngine('hugo', ['--source', root]);
  return join(root, 'public');
}

const page = (fields = '', body = '## Usage\n') => `---\n${fields}\n---\n\n${body}`;
const config = (lines: string) => ({ 'config.toml': `${HUGO_SITE['config.toml']}${lines}\n` });

const SITE = {
  ...HUGO_SITE,
  // Hugo writes no file for an empty page.
  'layouts/_default/list.html': 'List {{ .Content }}',
  'content/docs/_index.md': page(),
  'content/docs/here.md': page(),
  'content/docs/a.md': page(),
  'content/docs/My File.md': page(),
  'content/docs/slugged.md': page('slug: Other Name'),
  'content/docs/moved.md': page('url: /elsewhere/\naliases:\n  - /old/place/\n  - near'),
  'content/docs/draft.md': page('draft: true'),
  'content/docs/leaf/index.md': page(),
  'content/docs/leaf/inner.md': page(),
  'content/docs/leaf/Shot.png': '',
  'content/docs/renamed/index.md': page('slug: fresh'),
  'content/docs/renamed/chart.png': '',
  'content/docs/deep/twin.md': page(),
  'content/docs/img/figure.png': '',
  'content/news/twin.md': page('title: Big News!\ndate: 2020-03-04'),
  'content/news/unique.md': page('title: One\nslug: uno\ndate: 2021-05-06'),
  'static/files/guide.pdf': '',
};
const FROM_HERE = { build, files: SITE, page: 'content/docs/here.md', url: '/docs/here/' };

it('follows links from the URL of a page', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    addresses: words(`
      ../a/ ../a a/ a a.md ../a.md /docs/a/ /docs/a/index.html /docs/a.html /docs/A/ ../a/#usage ../a/#use .. / /news/
      ../my-file/ ../My%20File/ ../slugged/ ../other-name/ ../moved/ /elsewhere/#usage /old/place /docs/near/ ../draft/
      ../leaf/ ../leaf/inner/ ../leaf/Shot.png ../fresh/chart.png ../renamed/chart.png ../deep/ ../deep/twin/ /gone/
      img/figure.png ../img/figure.png /files/guide.pdf /files/Guide.pdf /static/files/guide.pdf ../../files/guide.pdf`),
  }));

it('follows links from a bundle', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    page: 'content/docs/leaf/index.md',
    url: '/docs/leaf/',
    addresses: words('Shot.png ./Shot.png shots.png ../a/ ../../a/ ../img/figure.png'),
  }));

it('follows permalinks', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...SITE, ...config('permalinks.news = "/:year/:month/:slug/"') },
    addresses: words('/2020/03/big-news/ /2021/05/uno/#usage /2021/05/one/ /2021/06/uno/ /news/twin/ /news/'),
  }));

it('follows ugly URLs', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...SITE, ...config('uglyURLs = true') },
    url: '/docs/here.html',
    addresses: words('a.html a.html#usage ../a.html a/ leaf.html img/figure.png ../img/figure.png leaf/Shot.png'),
  }));

it('follows links below a base path', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...SITE, ...config('baseURL = "https://example.org/project/"') },
    basePath: '/project',
    addresses: words('/project/docs/a/ /project/docs/b/ /docs/b/ ../a/'),
    spared: ['/docs/a/'],
  }));

it('follows links between languages', () =>
  expectSameVerdicts({
    build,
    files: {
      ...SITE,
      ...config('languages = { en = { weight = 1 }, de = { weight = 2 } }'),
      'content/docs/a.de.md': page('', '## Nutzung\n'),
      'content/docs/here.de.md': page(),
    },
    page: 'content/docs/here.de.md',
    url: '/de/docs/here/',
    addresses: words('../a/#nutzung ../a/#usage /de/docs/a/ /de/docs/leaf/ ../leaf/ /de/docs/a.de/ /docs/leaf/#usage'),
  }));

it('follows mounts with filters and lists of languages, and identifiers in names', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: {
      ...SITE,
      ...config(`languages = { en = { weight = 1 }, de = { weight = 2 } }
        markup.goldmark.renderHooks.link.useEmbedded = "never"
        module.mounts = [
          { source = "content", target = "content", files = ["! docs/deep/**"] },
          { source = "more", target = "content/more", files = ["! x.md", "*.md"], sites.matrix.languages = ["**"] },
        ]`),
      'content/docs/law._language_de_.md': page(),
      'more/a.md': page('', '## Use ![Acme](/files/guide.pdf)\n'),
      'more/x.md': page(),
      'more/sub/b.md': page(),
    },
    addresses: words(
      '../deep/twin/ ../law/ /de/docs/law/ /de/docs/a/ /more/a/#use-acme /de/more/a/ /more/x/ /more/sub/b/',
    ),
  }));

it('follows source paths through a link hook', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: {
      ...SITE,
      'layouts/_default/_markup/render-link.html':
        '{{ $u := urls.Parse .Destination }}<a href="{{ with .Page.GetPage $u.Path }}{{ .RelPermalink }}{{ with $u.Fragment }}#{{ . }}{{ end }}{{ else }}{{ .Destination }}{{ end }}">{{ .Text }}</a>',
    },
    addresses: words('a.md a.md#usage a.md#use slugged.md leaf/index.md ../news/unique.md b.md draft.md ../a/ ../b/'),
  }));

it.each([
  ['github', ['#a----b', '#fn:n']],
  ['github-ascii', ['#a----b', '#fn:n']],
  ['blackfriday', ['#fn:n']],
])('knows heading IDs of the type %s', (type, spared) =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: {
      ...SITE,
      ...config(`markup.goldmark.parser.autoHeadingIDType = "${type}"`),
      [FROM_HERE.page]: page('', HEADINGS),
    },
    addresses: FRAGMENTS.filter((fragment) => !spared.includes(fragment)),
    spared,
  }),
);

const refs = (paths: string[]) => paths.map((path) => `{{< relref "${path}" >}}`);
const WARNS = config('refLinksErrorLevel = "WARNING"\nrefLinksNotFoundURL = "/not-found"');

it('finds what relref finds', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...SITE, ...WARNS },
    addresses: refs(
      words(`
        a a.md ./a.md ../a.md /docs/a docs/a.md /docs/a.html /DOCS/A.md a#usage a.md#use #usage #use / /docs /news
        /docs/_index.md leaf leaf.md /docs/leaf/index.md leaf/inner.md deep deep/twin twin unique ./unique /docs/a/ /docs/my-file
        My%20File.md slugged other-name /elsewhere /old/place draft.md /files/guide.pdf gone.md news/unique.md`),
    ),
    spared: refs(['/unique']),
  }));

it('finds what relref finds from a bundle', () =>
  expectSameVerdicts({
    build,
    files: { ...SITE, ...WARNS },
    page: 'content/docs/leaf/index.md',
    url: '/docs/leaf/',
    addresses: refs(words('a ./a ../a.md ../../a.md ../deep/twin.md')),
    spared: refs(['../a']),
  }));

it.each([true, false])('runs a relref in a comment only where raw HTML is kept (%s)', async (unsafe) => {
  const site = (call: string) =>
    folderWith({
      ...SITE,
      'config.toml': `markup.goldmark.renderer.unsafe = ${unsafe}\n`,
      [FROM_HERE.page]: page('', `<!-- [before](${call}) -->\n`),
    });
  const live = site('{{< relref "retired.md" >}}');
  expect(await linkMessages(live, FROM_HERE.page)).toHaveLength(unsafe ? 1 : 0);
  if (unsafe) expect(() => build(live)).toThrow(BuildFailure);
  else build(live);

  const escaped = site('{{</* relref "retired.md" */>}}');
  expect(await linkMessages(escaped, FROM_HERE.page)).toEqual([]);
  build(escaped);
});
