import { expect, it } from 'vitest';
import { PORTABLE_TARGETS } from '../../src/generators/index.js';
import { fixed, messagesOf } from '../support/lint.js';
import { render } from './support/engines.js';
import { proves } from './support/proof.js';

const portable = 'prefer-portable-comment';
const broken = 'no-broken-comment';
const EVERY_ENGINE = PORTABLE_TARGETS;
const isPublished = (html) => html.includes('secret');
const isShown = (html) => isPublished(html.replace(/<!--[^]*?-->/g, ''));
const lacks = (text) => (html) => !html.replace(/<!--[^]*?(?:-->|$)/g, '').includes(text);

proves('an HTML comment is published', {
  rule: portable,
  on: EVERY_ENGINE,
  page: 'a\n\n<!-- Keep the secret plan. -->\n\nb\n',
  hasFault: isPublished,
});
proves('under text', {
  rule: portable,
  on: ['github', 'hugo', 'jekyll', 'pandoc', 'mdx', 'docusaurus', 'vitepress', 'astro'],
  page: 'a\n[//]: # (secret)\n',
  hasFault: isPublished,
});
proves('inner parentheses', {
  rule: portable,
  on: ['github', 'hugo'],
  page: '[//]: # (a (secret) b)\n',
  hasFault: isPublished,
});
proves('several lines', {
  rule: portable,
  on: ['jekyll', 'mkdocs', 'classic'],
  page: '[//]: # (a\nsecret)\n',
  hasFault: isPublished,
});
proves('quote marks', { rule: portable, on: ['jekyll'], page: '[//]: # (a "secret")\n', hasFault: isPublished });
proves('no destination', { rule: portable, on: ['github', 'hugo'], page: '[//]: (a secret)\n', hasFault: isPublished });
proves("another engine's form", {
  rule: portable,
  on: ['github', 'mkdocs'],
  page: '{::comment}a secret{:/comment}\n',
  hasFault: isPublished,
});
proves('the form of MDX', {
  rule: portable,
  on: ['github', 'astro', 'vitepress'],
  page: 'a\n\n{/* secret */}\n',
  hasFault: (html) => isPublished(html) || html.startsWith('[failed]'),
});

it.each(EVERY_ENGINE)('hides converted comments whatever they hold (%s)', (target) => {
  const notes = [
    '(or not)',
    '"quoted" (and) <b>',
    "it's 'this'",
    'a\\b and c\\',
    '*a* `b` [c] & d',
    'ends in a quote "',
  ];
  const page = notes.map((note) => `<!-- TODO: the secret ${note} -->\n\n`).join('');
  expect(render[target](fixed(page, { target, rules: [portable] })).trim()).toBe('');
});

proves('a short closer', { rule: broken, on: ['github', 'hugo'], page: '<!-- a ->\n\n# B\n', hasFault: lacks('<h1') });
proves('no exclamation mark', { rule: broken, on: EVERY_ENGINE, page: '<-- secret -->\n', hasFault: isShown });
proves('three dashes inline', {
  rule: broken,
  on: ['github', 'vitepress'],
  page: 'a <!--- secret ---> b\n',
  hasFault: isShown,
});
proves('two dashes inline', { rule: broken, on: ['vitepress'], page: 'a <!-- secret -- b -->\n', hasFault: isShown });
it('is silent on the dashes that Hugo hides', () => {
  const page = 'a <!-- secret -- b --> c <!--- secret ---> d\n';
  expect(isShown(render.hugo(page))).toBe(false);
  expect(messagesOf(page, { target: 'hugo', rules: [broken] })).toEqual([]);
});
proves('Markdown after it', {
  rule: broken,
  on: ['github', 'hugo', 'eleventy'],
  page: '<!-- a -->[b](c)\n',
  hasFault: lacks('<a '),
});
proves('a blank line inside HTML', {
  rule: broken,
  on: ['github', 'hugo'],
  page: '<div>\n<!-- a\n\nb -->\n</div>\n\n# C\n',
  hasFault: lacks('<h1'),
});
proves('between rows', {
  rule: broken,
  on: ['github', 'hugo', 'jekyll', 'mkdocs', 'pandoc', 'docusaurus', 'vitepress', 'astro'],
  page: '| k | v |\n| - | - |\n<!-- a -->\n| b | 1 |\n',
  hasFault: lacks('<td>1</td>'),
});

proves('above a rule', { rule: portable, on: ['jekyll'], page: '[//]: # (secret)\n---\n', hasFault: isPublished });
