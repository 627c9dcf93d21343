import { describe, expect, it } from 'vitest';
import { fixed, messagesOf } from '../support/lint.js';
import { BuildFailure, render } from './support/engines.js';
import { orFailure, renderJs } from './support/js-engines.js';
import { textOf } from './support/verdicts.js';

const TARGETS = [...Object.keys(render), 'mdx', 'docusaurus', 'astro', 'vitepress'];
const renderOn = async (target, page) =>
  target in renderJs ? orFailure(renderJs[target](page)) : render[target](page);

/** On every engine, the rule reports the page exactly if the fault shows, and its fix, if it has one, removes the fault. */
function agrees(rule: string, name: string, page: string, hasFault: (html: string) => boolean, but: string[] = []) {
  it.each(TARGETS.filter((target) => !but.includes(target)))(`${name} (%s)`, async (target) => {
    const how = { target, rules: [rule] };
    const html = await renderOn(target, page);
    expect(messagesOf(page, how).length > 0, html).toBe(hasFault(html));
    const cured = fixed(page, how);
    if (cured === page) return;
    const after = await renderOn(target, cured);
    expect(hasFault(after), after).toBe(false);
  });
}

const shows = (pattern: RegExp) => (html: string) => pattern.test(textOf(html));
const has = (pattern: RegExp) => (html: string) => pattern.test(html);
const lacks = (pattern: RegExp) => (html: string) => !pattern.test(html);
const ON_MDX = ['mdx', 'docusaurus'];

describe('no-broken-heading', () => {
  const check = agrees.bind(null, 'no-broken-heading');
  check('no space', '##获取帮助\n', lacks(/<h2/));
  check('a no-break space', '##\u00A0Aide\n', lacks(/<h2/));
  check('an indent', 'a\n\n ## b\n', lacks(/<h2/));
  check('below text', 'a\n## b\n', lacks(/<h2/));
  check('an ID that touches', '## a{#b}\n', shows(/\{#b\}/), [
    'github',
    'commonmark',
    'eleventy',
    'classic',
    'astro',
    'mdx',
  ]);
});

describe('no-broken-list', () => {
  const check = agrees.bind(null, 'no-broken-list');
  const isFlat = lacks(/<li>(?:(?!<\/li>)[^])*<[ou]l/);
  const restarts = (html) => html.split('<ol').length > 2 && !html.includes('start="2"');
  check('two spaces under a bullet', '- a\n  - b\n- c\n', isFlat);
  check('two spaces under a number', '1. a\n  - b\n2. c\n', isFlat);
  check('the same after a blank line', '1. a\n\n  - b\n', isFlat);
  check('below text', 'a:\n- b\n- c\n', lacks(/<li/));
  check('from 3, below text', 'a:\n3. b\n4. c\n', lacks(/<ol start="3"/), ['jekyll', 'mkdocs', 'classic']);
  check('below a later paragraph', '1. a\n\n    b.\n2. c\n', shows(/2\. c/));
  check('a block between numbers', '1. a\n\nb\n\n2. c\n', restarts);
  check('a block indented by three', '1. a\n\n   b\n\n2. c\n', restarts);
  check('numbers below bullets', '- a\n\n1. b\n', lacks(/<ol/));
  check('parentheses', '1) a\n2) b\n', lacks(/<li/));
  check('a no-break space', '-\u00A0a\n-\u00A0b\n', lacks(/<li/));
});

describe('no-broken-table', () => {
  const check = (name, page, hasFault, but = []) =>
    agrees('no-broken-table', name, page, hasFault, ['commonmark', 'classic', ...but]);
  const head = '| a | b |\n| --- | --- |\n';
  const table = `${head}| 1 | 2 |\n`;
  const isLost = lacks(/<th[^]*>b</);
  const isLostOrGrows = (html) => isLost(html) || /<td[^>]*>(?:# )?c/.test(html);
  check('below text', `c\n${table}`, isLost);
  check('below a heading', `# c\n${table}`, isLost);
  check('below an item', `- c\n${table}`, isLost);
  check('above a heading', `${table}# c\n`, isLostOrGrows);
  check('above text', `${table}c\n`, isLostOrGrows);
  check('a short delimiter row', '| a | b |\n| --- |\n| 1 | 2 |\n', isLost);
  check('a long delimiter row', '| a | b |\n| --- | --- | --- |\n| 1 | 2 |\n', isLost);
  check('other dashes', '| a | b |\n| — | — |\n| 1 | 2 |\n', isLost);
  check('an extra cell', `${head}| 1 | 2 | c |\n`, lacks(/>c</));
  check('a pipe in code', `${head}| \`x|y\` | 2 |\n`, lacks(/>x\|y<\/code>/));
  check('an escaped pipe in code', `${head}| \`x\\|y\` | 2 |\n`, has(/x\\\|y/));
});

describe('no-accidental-block', () => {
  const check = agrees.bind(null, 'no-accidental-block');
  check('a pipe', '- [a | b](https://example.org)\n', has(/<table/));
  check('a year', 'It opened in\n1998. It is old.\n', has(/<li/));
  check('a year in an item', '- It opened in\n  1998. It is old.\n', (html) => !textOf(html).includes('1998'));
  check('an issue number', '#42 is fixed.\n', has(/<h1/));
  check('dashes below a sentence', 'That is all for today.\n---\n', has(/<h2/));
  check('dashes below an item', '- a\n---\n', has(/<h2/), ['pandoc']);
  check('a formula', '$$\na\n=\nb\n$$\n', has(/<h1/), ['commonmark', 'mdx']);
});

describe('no-unsupported-syntax', () => {
  // These three stand for any host, with whatever it adds.
  const check = (name, page, pattern, but = []) =>
    agrees('no-unsupported-syntax', name, page, shows(pattern), ['commonmark', 'mkdocs', 'mdx', ...but]);
  check('a heading ID', '## a {#b}\n', /\{#b\}/);
  check('attributes with a colon', 'a\n{: .b}\n', /\{: \.b\}/, [...ON_MDX, 'vitepress']);
  check('attributes of a link', '[a](https://example.org){.b}\n', /\{\.b\}/, ON_MDX);
  check('an admonition', '!!! note\n    a\n', /!!!/);
  // With no site in sight, Astro may be Starlight.
  check('a container', ':::tip\na\n:::\n', /:::/, ['astro']);
  check('a footnote', 'a[^1]\n\n[^1]: b c\n', /\[\^1\]/);
  // GitHub adds its alerts and check boxes after cmark-gfm, and Hugo's alerts depend on the site.
  check('an alert', '> [!NOTE]\n> a\n', /\[!NOTE\]/, ['github', 'hugo']);
  check('a task', '- [ ] a\n', /\[ \]/, ['github']);
  check('strikethrough', '~~a~~\n', /~~/);
});

describe('valid-front-matter', () => {
  const builds = (target, page) =>
    renderOn(target, page).then(
      (html) => !html.startsWith('[failed]'),
      (error) => (error instanceof BuildFailure ? false : Promise.reject(error)),
    );
  const values = ['a: b', '"a: b"', '[Kim](https://example.org)', '[a, b]', '`a`', "'It's'", '"a\n  b"', 'a\ntitle: b'];
  describe.each(['hugo', 'docusaurus', 'astro', 'vitepress'])('%s', (target) => {
    it.each(values)('title: %j', async (value) => {
      const page = `---\ntitle: ${value}\n---\n\nText.\n`;
      expect(messagesOf(page, { target, rules: ['valid-front-matter'] }).length === 0).toBe(await builds(target, page));
    });
  });
});
