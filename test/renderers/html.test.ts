import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { TARGETS } from '../../src/generators/index.js';
import { lintFiles } from '../../src/index.js';
import { folderWith } from '../support/folder.js';
import { fixed, messagesOf } from '../support/lint.js';
import { HUGO_SITE, render, runEngine } from './support/engines.js';
import { proves } from './support/proof.js';
import { hasEmptyParagraph, showsMarkdown, showsTags, textOf, textsOf } from './support/verdicts.js';

const COMMONMARK = ['github', 'commonmark', 'hugo', 'eleventy'];
const ATTRIBUTE = ['jekyll', 'mkdocs'];

const MARKDOWN_IN_HTML = {
  'a list in details': '<details>\n<summary>Steps</summary>\n- one\n- two\n</details>\n',
  'a centred header': '<div align="center">\n  <img src="a.png">\n  # One\n\n  [two](a/b)\n</div>\n',
  'a centred paragraph': '<p align="center">\n  **one** [two](a/b)\n</p>\n',
  'nested elements': '<div>\n    <section>\n        **one**\n    </section>\n    <p>two</p>\n</div>\n',
  cells:
    '<table>\n  <tr><td>**one**</td><td>two</td></tr>\n  <tr>\n    <td>\n      - three\n      - four\n    </td>\n  </tr>\n</table>\n',
};

for (const [name, page] of Object.entries(MARKDOWN_IN_HTML)) {
  proves(name, { rule: 'no-markdown-in-html-block', on: [...COMMONMARK, ...ATTRIBUTE], page, hasFault: showsMarkdown });
}

describe('one fix for several targets', () => {
  const target = [...COMMONMARK, ...ATTRIBUTE, 'pandoc'];
  it.each(Object.entries(MARKDOWN_IN_HTML))('%s', (_, page) => {
    const cured = fixed(page, { target });
    expect(messagesOf(cured, { target })).toEqual([]);
    for (const html of target.map((name) => render[name](cured))) {
      expect([showsMarkdown(html), showsTags(html), hasEmptyParagraph(html)], html).toEqual([false, false, false]);
      expect(textsOf(html, 'pre')).toEqual([]);
      expect(textOf(html).match(/one|two|three|four/gi)).toEqual(page.match(/one|two|three|four/gi));
    }
  });
});

proves('an indent makes code', {
  rule: 'no-markdown-in-html-block',
  on: [...ATTRIBUTE, 'pandoc'],
  page: '<div markdown="1">\n    **one**\n</div>\n',
  hasFault: showsMarkdown,
});

proves('a fence with a blank line', {
  rule: 'no-markdown-in-html-block',
  on: [...COMMONMARK, 'jekyll'],
  page: '<details>\n<summary>Log</summary>\n```\none\n\ntwo\n```\n</details>\n',
  hasFault: (html) => textsOf(html, 'pre')[0]?.trim() !== 'one\n\ntwo',
});

proves('no Markdown in a block', {
  rule: 'no-markdown-in-html-block',
  on: ['classic'],
  page: '<div>\n\n**one**\n\n</div>\n',
  mended: '<div>\n\n<strong>one</strong>\n\n</div>\n',
  hasFault: showsMarkdown,
});

proves('rows become code or a paragraph', {
  rule: 'no-blank-line-in-html-block',
  on: COMMONMARK,
  page: '<table>\n    <tr><td>one</td></tr>\n\n    <tr><td>two</td></tr>\n</table>\n',
  hasFault: (html) => /<pre|<p>/.test(html),
});

proves('a paragraph in a drawing', {
  rule: 'no-blank-line-in-html-block',
  on: [...COMMONMARK, 'mkdocs', 'classic'],
  page: '<svg>\n<g></g>\n\n<text>one</text>\n</svg>\n',
  hasFault: (html) => /<svg>[^]*<p>[^]*<\/svg>/.test(html),
});

proves('Markdown in pre', {
  rule: 'no-blank-line-in-html-block',
  on: COMMONMARK,
  page: '<div>\n<pre>\none\n\n*two*\n</pre>\n</div>\n',
  hasFault: (html) => textsOf(html, 'pre')[0] !== 'one\n\n*two*\n',
});

proves('a closing tag in a paragraph', {
  rule: 'html-block-tag-on-own-line',
  on: COMMONMARK,
  page: '<div>\n\none</div>\n',
  hasFault: hasEmptyParagraph,
});

proves('a closing tag shows as text', {
  rule: 'html-block-tag-on-own-line',
  on: ['jekyll'],
  page: '<div markdown="1">*one*</div>\n',
  hasFault: showsTags,
});

proves('an opening tag after a sibling', {
  rule: 'html-block-tag-on-own-line',
  on: ['mkdocs'],
  page: '<div markdown="1">\n<p>a</p><div markdown="1">\n*one*\n</div>\n</div>\n',
  hasFault: (html) => html.includes('<p><div'),
});

proves('a later closing tag ends the block', {
  rule: 'html-block-tag-on-own-line',
  on: ['classic'],
  page: '<div>one</div>\n\n**two**\n\n<div>\nthree\n</div>\n',
  hasFault: showsMarkdown,
});

proves('a self-closed div takes in the page', {
  rule: 'no-unbalanced-html',
  on: [...COMMONMARK, ...ATTRIBUTE, 'pandoc'],
  page: '<div id="chart" />\n\nOne\n',
  hasFault: (html) => textsOf(html, 'div')[0].includes('One'),
});

proves('unclosed details hide the page', {
  rule: 'no-unbalanced-html',
  on: [...COMMONMARK, ...ATTRIBUTE, 'pandoc'],
  page: '<details>\n<summary>Log</summary>\n\nOne\n',
  mended: '<details>\n<summary>Log</summary>\n</details>\n\nOne\n',
  hasFault: (html) => textsOf(html, 'details')[0].includes('One'),
});

proves('an optional end tag is needed', {
  rule: 'no-unbalanced-html',
  on: ATTRIBUTE,
  page: '<p>One\n\n**Two**\n',
  mended: '<p>One</p>\n\n**Two**\n',
  hasFault: showsMarkdown,
});

proves('a canvas in a paragraph', {
  rule: 'no-block-in-paragraph',
  on: COMMONMARK,
  page: 'One\n<canvas></canvas>\n',
  hasFault: (html) => /<p>[^<]*<canvas/.test(html),
});

proves('a div in a sentence', {
  rule: 'no-block-in-paragraph',
  on: [...COMMONMARK, ...ATTRIBUTE, 'classic'],
  page: 'One <div>two</div> three\n',
  mended: 'One\n\n<div>two</div>\n\nthree\n',
  hasFault: (html) => hasEmptyParagraph(html) || showsTags(html),
});

proves('paragraphs in a paragraph', {
  rule: 'no-block-in-paragraph',
  on: [...COMMONMARK, 'pandoc'],
  page: '<p align="center">\n\nOne\n\n</p>\n',
  mended: '<div align="center">\n\nOne\n\n</div>\n',
  hasFault: hasEmptyParagraph,
});

proves('an upper-case div', {
  rule: 'lowercase-html-tags',
  on: ['classic'],
  page: '<DIV>\nOne\n</DIV>\n',
  hasFault: hasEmptyParagraph,
});

for (const [on, bracket] of [
  [[...COMMONMARK, 'jekyll', 'pandoc'], '\\<'],
  [['mkdocs', 'classic'], '&lt;'],
]) {
  proves('a placeholder vanishes', {
    rule: 'no-unknown-html-tag',
    on,
    page: 'Use port <number>.\n',
    mended: `Use port ${bracket}number>.\n`,
    hasFault: (html) => !textOf(html).includes('Use port <number>.'),
  });
}

proves('center is a block', {
  rule: 'no-markdown-in-html-block',
  on: ['mkdocs'],
  page: '<center>\n**One**\n</center>\n',
  hasFault: showsMarkdown,
});

proves('a malformed tag', {
  rule: 'no-unbalanced-html',
  on: [...COMMONMARK, 'jekyll', 'vitepress', 'astro'],
  page: 'A <img src="/a.png", alt="b">\n',
  mended: 'A <img src="/a.png" alt="b">\n',
  hasFault: showsTags,
});

proves('a value without quotes', {
  rule: 'no-unbalanced-html',
  on: ['jekyll'],
  page: '<div>\n<img src=a.png>\n</div>\n',
  mended: '<div>\n<img src="a.png">\n</div>\n',
  hasFault: showsTags,
});

proves('indented Markdown in an inline element', {
  rule: 'no-markdown-in-html-block',
  on: ['jekyll'],
  page: '<div>\n  <label>\n\n    **One**\n\n  </label>\n</div>\n',
  mended: '<div>\n  <label>\n\n    <strong>One</strong>\n\n  </label>\n</div>\n',
  hasFault: showsMarkdown,
});

describe('no-omitted-html', () => {
  it.each([...TARGETS.github.filteredTags, 'details'])('agrees with the tag filter of cmark-gfm on %s', (name) => {
    const page = `<${name}>one</${name}>\n`;
    const html = runEngine('cmark-gfm', ['--unsafe', '-e', 'tagfilter'], page);
    expect(messagesOf(page, { rules: ['no-omitted-html'] })).toHaveLength(html.includes('&lt;') ? 1 : 0);
  });

  it.each([true, false])('agrees with Hugo when unsafe is %s', async (unsafe) => {
    const config = HUGO_SITE['config.toml'].replace('unsafe = true', `unsafe = ${unsafe}`);
    const site = folderWith({ ...HUGO_SITE, 'config.toml': config, 'content/a.md': '---\n---\n<div>One</div>\n' });
    runEngine('hugo', ['--source', site]);
    const [{ messages }] = await lintFiles([join(site, 'content/a.md')]);
    expect(readFileSync(join(site, 'public/a/index.html'), 'utf8').includes('One')).toBe(unsafe);
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(unsafe ? [] : ['no-omitted-html']);
  });
});
