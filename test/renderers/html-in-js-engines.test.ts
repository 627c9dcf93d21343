import { expect, it } from 'vitest';
import { TARGETS } from '../../src/generators/index.js';
import { fixed, messagesOf } from '../support/lint.js';
import { orFailure, renderJs } from './support/js-engines.js';
import { proves } from './support/proof.js';
import { showsMarkdown, textOf, textsOf } from './support/verdicts.js';

const fails = (html: string) => html.startsWith('[failed]');
const on = ['vitepress'];

for (const page of ['<div>\n**a**\n</div>\n', '<p>**a** `{b}`</p>\n']) {
  proves(page, { rule: 'no-markdown-in-html-block', on: ['vitepress', 'astro'], page, hasFault: showsMarkdown });
}
proves('in a component', {
  rule: 'no-markdown-in-html-block',
  on,
  page: '<A>\n**a**\n</A>\n',
  hasFault: showsMarkdown,
});
proves('a heading below a closing tag', {
  rule: 'require-blank-line-around-html-block',
  on: ['vitepress', 'astro'],
  page: '<div>a</div>\n## B\n',
  hasFault: (html) => !html.includes('<h2'),
});
proves('indented children', {
  rule: 'no-indented-html-block-tags',
  on: ['vitepress', 'astro'],
  page: '<div>\n\n    <p>a</p>\n\n</div>\n',
  hasFault: (html) => html.includes('<code'),
});
proves('the slash is ignored', {
  rule: 'no-unbalanced-html',
  on: ['astro'],
  page: 'a<sup />b\n',
  hasFault: (html) => textsOf(html, 'sup')[0] === 'b',
});

for (const page of ['A List<T>.\n', '| a |\n| - |\n| <host name> |\n', '<div>A Promise<Buffer></div>\n']) {
  proves(page, { rule: 'no-unknown-html-tag', on, page, hasFault: fails });
}
for (const [page, mended] of [
  ['Open <file-name>.\n', undefined],
  ['<div>\n\na\n', '<div>\n\na\n\n</div>\n'],
  ['a\n\n</div>\n', 'a\n'],
  ['<ul><li>a</ul>\n', '<ul><li>a</li></ul>\n'],
  ['<b><i>a</b></i>\n', '<b><i>a</i></b>\n'],
  ['<Card title="a">\n', '<Card title="a" />\n'],
  ['a<BR>b\n', 'a<br>b\n'],
  ['<table><tr><td>a</td></tr></tbody></table>\n', '<table><tr><td>a</td></tr></table>\n'],
]) {
  proves(page, { rule: 'no-unbalanced-html', on, page, mended, hasFault: fails });
}
for (const [page, mended] of [
  ['<div>\n\na</div>\n', undefined],
  ['<div><div>\n\na</div></div>\n', undefined],
  ['<span>\n\n- a\n</span>\n', undefined],
  ['A <Note>b\n\nc</Note>\n', '<Note>\n\nb\n\nc\n\n</Note>\n'],
  ['<div>\n\n- a\n\n  </div>\n', '<div>\n\n- a\n\n</div>\n'],
]) {
  proves(page, { rule: 'html-block-tag-on-own-line', on, page, mended, hasFault: fails });
}
for (const name of TARGETS.vitepress.filteredTags) {
  proves(`${name} is lost`, {
    rule: 'no-omitted-html',
    on,
    page: `A <${name}>word</${name}>\n`,
    mended: 'A <span>word</span>\n',
    hasFault: (html) => !textOf(html).includes('word'),
  });
}
it('makes an HTML comment of a comment of MDX on VitePress', async () => {
  const cured = fixed('a\n\n{/* secret */}\n', { target: 'vitepress' });
  expect(textOf(await renderJs.vitepress(cured)).trim()).toBe('a');
});

const HTML_RULES = [
  'html-block-tag-on-own-line',
  'lowercase-html-tags',
  'no-blank-line-in-html-block',
  'no-block-in-paragraph',
  'no-broken-comment',
  'no-indented-html-block-tags',
  'no-markdown-in-html-block',
  'no-omitted-html',
  'no-unbalanced-html',
  'no-unknown-html-tag',
  'require-blank-line-around-html-block',
];

it.each([
  ['vitepress', '<script setup>\nconst a = 1\n\nconst b = 2\n</script>\n\nA<sup />b <Badge text="c" /><br>\n'],
  ['vitepress', '<Demo />\n**a**\n\nA <Table>b</Table> <button @click="1">c</button>\n'],
  ['vitepress', '- A <b>a\n  ```\n  b\n  ```\n  b</b>\n- c\n'],
  ['mdx', '<div>\n**a**\n</div>\n## B\n\n<Tabs>\n\n    <p>**c**</p>\n\n</Tabs>\n\nd<sup />e\n'],
  ['docusaurus', '<iframe src="a"></iframe>\n\na <!-- b -- c --> **d**\n'],
  ['astro', '<ul><li>a<li>b</ul>\n\na <!-- b -- c --><br>\n'],
])('is silent on what %s renders as meant: %j', async (target, page) => {
  const html = await orFailure(renderJs[target](page));
  expect([fails(html), showsMarkdown(html)], html).toEqual([false, false]);
  expect(messagesOf(page, { target, rules: HTML_RULES })).toEqual([]);
});

it.each(['docusaurus', 'vitepress'])('writes link comments that %s compiles and hides', async (target) => {
  const page = 'a\n\n<!-- TODO: see <b> and `c` (or "d") -->\n\n<!-- TODO: compare a < b -->\n';
  const cured = fixed(page, { target, rules: ['prefer-portable-comment'] });
  expect(cured).not.toContain('<!--');
  expect(textOf(await renderJs[target](cured)).trim()).toBe('a');
});
