import { expect, it } from 'vitest';
import { folderWith, writeFiles } from '../support/folder.js';
import { linkMessages } from '../support/site-links.js';
import { expectSameVerdicts, FRAGMENTS, HEADINGS, words } from './support/built-site.js';
import { buildWith, runIn } from './support/site-builds.js';

const config = (more = '') => ({
  '.vitepress/config.mts': `export default {
    base: '/kit/', srcDir: 'src', srcExclude: ['**/parts/*'], rewrites: { 'packages/:name/doc/:page*': ':name/:page*' }, ${more}
  };`,
});
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const SITE = {
  ...config(),
  '.vitepress/theme/index.js': "import { Content } from 'vitepress';\nexport default { Layout: Content };",
  'src/index.md': '# Home\n',
  'src/guide/here.md': '# Here\n\n![](shot.svg) ![](/logo.svg) <img src="./shot.svg">\n',
  'src/guide/ids.md': HEADINGS.replace(/\nNote[^]*/, '\n## A `b`c **d**e\n'),
  'src/guide/a.md': '## Usage\n',
  'src/guide/_b.md': '',
  'src/guide/My File.md': '',
  'src/guide/README.md': '',
  'src/guide/deep/index.md': '## Usage\n',
  'src/guide/whole.md': '## Usage\n\n<!--@include: ./parts/one.md-->\n',
  'src/guide/parts/one.md': '## Usage\n\n## First\n\n<!--@include: @/guide/parts/two.md-->\n',
  'src/guide/parts/two.md': '## Second\n',
  'src/guide/shot.svg': SVG,
  'src/packages/pump/doc/start.md': '## Usage\n',
  'src/public/logo.svg': SVG,
  'src/public/demo.html': '',
};

/** The rules see the site with its check of links on, and the build goes on past the dead ones. */
function build(root: string) {
  writeFiles(root, config('ignoreDeadLinks: true'));
  return buildWith('vitepress', '.vitepress/dist')(root);
}

it('follows links, and knows heading IDs', () =>
  expectSameVerdicts({
    build,
    files: SITE,
    basePath: '/kit',
    page: 'src/guide/here.md',
    url: '/guide/here.html',
    addresses: words(`
      a a.md a.html ./a#usage ./a#use a/ A.md c ../a _b My%20File.md README.md ./ deep deep/ deep/index.md deep/#use / /guide/a
      /guide/a.md /guide/c /src/guide/a /kit/guide/a /pump/start /pump/start#use /logo.svg /logos.svg /demo.html shot.svg
      parts/one whole#first whole#second whole#usage-1 whole#third`),
    others: [
      {
        page: 'src/guide/ids.md',
        url: '/guide/ids.html',
        addresses: [
          ...FRAGMENTS,
          ...words('#_1-2-go #q-amp-a #a-bc-de #a-b-c-d-e #snake-case-name #hello-world-x-日本'),
        ],
      },
      {
        page: 'src/packages/pump/doc/start.md',
        url: '/pump/start.html',
        addresses: words('../guide/a ../../../guide/c ./start ./stop'),
      },
    ],
  }));

it.each([
  ['Open http://localhost:5173/app now.', /dead link/],
  ['<img src="shot.svg">', /failed to resolve import "shot.svg"/],
  ['![](logo.svg)', /Could not resolve "\.\/logo.svg"/],
])('reports what stops the build: %s', async (text, complaint) => {
  const { '.vitepress/theme/index.js': theme } = SITE;
  const root = folderWith({
    '.vitepress/theme/index.js': theme,
    'index.md': text,
    'shot.svg': SVG,
    'public/logo.svg': SVG,
  });
  expect(await linkMessages(root, 'index.md')).toHaveLength(1);
  expect(runIn(root, 'vitepress', 'build')).toEqual({ hasFailed: true, log: expect.stringMatching(complaint) });
});
