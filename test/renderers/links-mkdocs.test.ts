import { join } from 'node:path';
import { it } from 'vitest';
import { expectSameVerdicts, FRAGMENTS, HEADINGS, words } from './support/built-site.js';
import { runEngine } from './support/engines.js';

function build(root: string) {
  runEngine('mkdocs', ['build', '--quiet', '--config-file', join(root, 'mkdocs.yml')]);
  return join(root, 'site');
}

const config = (lines = '') => ({
  'mkdocs.yml': `site_name: Test\ntheme: { name: null, custom_dir: theme }\nplugins: []\n${lines}\n`,
});

const SITE = {
  ...config(),
  'theme/main.html': '{{ page.content }}',
  'theme/logo.svg': '',
  'CHANGES.md': '# Changes\n',
  'docs/index.md': '# Home\n',
  'docs/guide/here.md': '# Here\n',
  'docs/guide/a.md': '## Usage\n',
  'docs/guide/My File.md': '## Usage\n',
  'docs/guide/README.md': '## Usage\n',
  'docs/guide/shot.png': '',
  'docs/extra/deep/b.md': '',
};
const FROM_HERE = { build, files: SITE, page: 'docs/guide/here.md', url: '/guide/here/' };
const ADDRESSES = words(`
  a.md ./a.md a.md#usage a.md#use A.md ../a.md a a/ ../a/ ../a/#use a.html My%20File.md README.md ../index.md ../ ../../
  /guide/a/ /guide/a.md /guide/c/ shot.png ../shot.png shots.png /guide/shot.png /logo.svg ../../CHANGES.md /extra/deep/`);

it('follows links with directory URLs', () => expectSameVerdicts({ ...FROM_HERE, addresses: ADDRESSES }));

it('follows links without directory URLs', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...SITE, ...config('use_directory_urls: false') },
    url: '/guide/here.html',
    addresses: ADDRESSES,
  }));

it('knows drafts, a README beside an index, and the IDs of /// blocks', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: {
      ...SITE,
      ...config('draft_docs: extra/\nmarkdown_extensions: [pymdownx.blocks.caption, pymdownx.blocks.html]'),
      'docs/guide/index.md': '# Guide\n',
      [FROM_HERE.page]: 'A\n/// figure-caption\n    attrs: {id: one}\n\nB\n///\n\n/// html | div#two\nC\n///\n',
    },
    addresses: words('../extra/deep/b.md README.md index.md #one #two #three'),
  }));

it.each([
  ['{}', ['#fn:1']],
  ['{ separator: "_" }', ['#fn:1']],
  ['{ slugify: !!python/name:markdown.extensions.toc.slugify_unicode "" }', ['#fn:1']],
  ['{ slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } } }', ['#fn:1']],
  ['{ slugify: !!python/object/apply:pymdownx.slugs.slugify {} }', ['#fn:1']],
])('knows heading IDs with toc: %s', (toc, spared) =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: {
      ...SITE,
      ...config(`markdown_extensions:\n- attr_list\n- footnotes\n- toc: ${toc}`),
      [FROM_HERE.page]: HEADINGS,
    },
    addresses: FRAGMENTS.filter((fragment) => !spared.includes(fragment)),
    spared,
  }),
);
