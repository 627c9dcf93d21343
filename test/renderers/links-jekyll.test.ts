import { join } from 'node:path';
import { it } from 'vitest';
import { expectSameVerdicts, FRAGMENTS, HEADINGS, words } from './support/built-site.js';
import { runEngine } from './support/engines.js';

function build(root: string) {
  const output = join(root, '_site');
  runEngine('jekyll', ['build', '--quiet', '--source', root, '--destination', output]);
  return output;
}

const page = (fields = '', body = '## Usage\n') => `---\n${fields}\n---\n\n${body}`;

const SITE = {
  Gemfile: 'gem "jekyll"\n',
  '_config.yml': 'plugins: [jekyll-redirect-from]\ncollections: { guides: { output: true }, people: {} }\n',
  'index.md': page(),
  'help/here.md': page(),
  'help/a.md': page(),
  'help/index.md': page(),
  'help/moved.md': page('permalink: /elsewhere/\nredirect_from:\n  - /old/place/\n  - /older'),
  'help/hidden.md': page('published: false'),
  'help/copied.md': 'No front matter.\n',
  'help/plain.html': '<p>Static</p>',
  'help/shot.png': '',
  '_guides/setup/First_Step.md': page(),
  '_people/someone.md': page(),
  '_posts/2020-03-04-hello.md': page('categories: [News, tech]'),
  '_posts/2021-05-06-bye.md': page('slug: later\ndate: 2021-05-07'),
  '_private/notes.png': '',
};
const FROM_HERE = { build, files: SITE, page: 'help/here.md', url: '/help/here.html' };
const withConfig = (lines: string) => ({ ...SITE, '_config.yml': `${SITE['_config.yml']}${lines}\n` });

it('follows links with the default permalinks', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    addresses: words(`
      a.html a a/ a.md a.html#usage a.html#use ./ ../ moved.html /elsewhere/ /old/place/ /older hidden.html copied.md
      copied.html plain.html shot.png Shot.png /guides/setup/First_Step.html /guides/setup/first-step.html
      /people/someone.html /news/tech/2020/03/04/hello.html /2020/03/04/hello.html /2021/05/07/later.html
      /2021/05/06/bye.html /_private/notes.png`),
  }));

it('follows pretty permalinks, and those from defaults', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: withConfig('permalink: pretty\ndefaults: [{ scope: { type: guides }, values: { permalink: "/g/:name/" } }]'),
    url: '/help/here/',
    addresses: words(`
      ../a/ a/ ../a.html shot.png ../shot.png /g/first-step/#usage /guides/setup/First_Step/ ../plain.html
      /news/tech/2020/03/04/hello/ /news/tech/2020/03/04/hello.html`),
  }));

it('follows source paths with jekyll-relative-links', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...SITE, '_config.yml': 'plugins: [jekyll-relative-links]\npermalink: pretty\n' },
    url: '/help/here/',
    addresses: words('a.md a.md#usage a.md#use moved.md ../index.md /help/a.md b.md shot.png shots.png ../a/'),
  }));

it('follows the addresses that Liquid makes', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: withConfig('baseurl: /project'),
    basePath: '/project',
    addresses: [
      ...words('/help/a.html /help/b.html /help/a.html#use').map((path) => `{{ site.baseurl }}${path}`),
      ...words('/help/a.html#usage help/a.html /help/b.html').map((path) => `{{ "${path}" | relative_url }}`),
      '{% link help/moved.md %}#usage',
      '{% link help/moved.md %}#use',
    ],
  }));

it.each([
  ['GFM', ['#a----b', '#fn:1']],
  ['kramdown', ['#a-link-here', '#qa', '#with-tag', '#fn:1']],
])('knows the heading IDs of the input %s', (input, spared) =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...withConfig(`kramdown: { input: ${input} }`), [FROM_HERE.page]: page('', HEADINGS) },
    addresses: FRAGMENTS.filter((fragment) => !spared.includes(fragment)),
    spared,
  }),
);
