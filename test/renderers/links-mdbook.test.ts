import { join } from 'node:path';
import { it } from 'vitest';
import { expectSameVerdicts, FRAGMENTS, HEADINGS, words } from './support/built-site.js';
import { runEngine } from './support/engines.js';

function build(root: string) {
  runEngine('mdbook', ['build', root]);
  return join(root, 'book');
}

const CHAPTERS = ['intro.md', 'guide/README.md', 'guide/here.md', 'guide/a.md', '<guide/My File.md>', 'guide/whole.md'];
const BOOK = {
  'book.toml': '[book]\nsrc = "text"\n[output.html.redirect]\n"/guide/old.html" = "a.html"\n',
  'text/SUMMARY.md': `# Summary\n\n${CHAPTERS.map((path) => `- [Title](${path})\n`).join('')}- [Draft]()\n<!-- - [No](guide/unlisted.md) -->\n`,
  'text/intro.md': '# Intro\n',
  'text/guide/README.md': '## Usage\n',
  'text/guide/here.md': '# Here\n',
  'text/guide/a.md': '## Usage\n',
  'text/guide/My File.md': '',
  'text/guide/whole.md': '## Usage\n\n{{#include parts/one.md}}\n',
  'text/guide/parts/one.md': '## Usage\n\n## First\n\n{{#include two.md}}\n',
  'text/guide/parts/two.md': '## Second\n',
  'text/guide/unlisted.md': '',
  'text/guide/shot.png': '',
};
const FROM_HERE = { build, files: BOOK, page: 'text/guide/here.md', url: '/guide/here.html' };

it('follows links', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    addresses: words(`
      a.md ./a.md a.html a a/ a.md#usage a.html#use A.md b.md ../a.md My%20File.md README.md README.html index.md index.html
      ./#usage ./#use ../intro.md ../index.html#intro ../index.md /guide/a.md /guide/b.html unlisted.md unlisted.html old.md
      old.html ../print.html ../SUMMARY.md shot.png shots.png parts/one.md whole.md#first whole.md#second whole.md#usage-1
      whole.md#third`),
  }));

it('knows heading IDs', () =>
  expectSameVerdicts({
    ...FROM_HERE,
    files: { ...BOOK, [FROM_HERE.page]: `${HEADINGS}\n## Classy { #styled .wide }\n\nTerm\n: Meaning\n` },
    addresses: [...FRAGMENTS.filter((id) => id !== '#a----b'), '#a--b', '#styled', '#classy', '#term', '#footnote-n'],
    // Before 0.5, punctuation was not typeset.
    spared: ['#a----b'],
  }));
