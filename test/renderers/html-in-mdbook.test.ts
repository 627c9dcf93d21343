import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { fixed, messagesOf } from '../support/lint.js';
import { runEngine } from './support/engines.js';
import { showsMarkdown, textOf, textsOf } from './support/verdicts.js';

const how = { target: 'mdbook' };

/** The HTML of each page, from one build. */
function build(...pages: string[]) {
  const book = folderWith({
    'book.toml': '[book]\n',
    'src/SUMMARY.md': pages.map((_, at) => `- [Page](${at}.md)\n`).join(''),
    ...Object.fromEntries(pages.map((page, at) => [`src/${at}.md`, page])),
  });
  runEngine('mdbook', ['build', book]);
  return pages.map((_, at) => /<main>([^]*)<\/main>/.exec(readFileSync(join(book, `book/${at}.html`), 'utf8'))[1]);
}

it.each([
  ['A Vec<T>.\n', (html) => !textOf(html).includes('Vec<T>')],
  ['<div>\n**a**\n</div>\n', showsMarkdown],
  ['<div>a</div>\n## B\n', showsMarkdown],
  ['<div>\n\n    <p>a</p>\n\n</div>\n', (html) => html.includes('<code')],
  ['<div class="a" />\n\nb\n', (html) => textsOf(html, 'div')[0].includes('b')],
  ['{/* a note */}\n', (html) => html.includes('note')],
])('mends %j', (page, hasFault) => {
  expect(build(page, fixed(page, how)).map(hasFault)).toEqual([true, false]);
});

it('is silent on dashes in an inline comment, which are hidden', () => {
  const page = 'a <!-- b -- c --> d\n';
  expect(textOf(build(page)[0]).trim()).toBe('a  d');
  expect(messagesOf(page, how)).toEqual([]);
});
