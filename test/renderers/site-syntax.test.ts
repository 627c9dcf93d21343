import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../support/block-soup.js';
import { fixed, messagesOf } from '../support/lint.js';
import { orFailure, renderJs } from './support/js-engines.js';
import { proves } from './support/proof.js';

const showsColons = (html) => html.includes('::');
const [BOTH, VUE, DOCUSAURUS] = [['docusaurus', 'vitepress'], ['vitepress'], ['docusaurus']];

for (const [name, on, page, mended] of [
  ['a space before the type', DOCUSAURUS, '::: tip\na\n:::\n'],
  ['a capital', BOTH, ':::TIP A\nb\n:::\n'],
  ['a title that touches the type', BOTH, ':::tip提示\na\n:::\n'],
  ['a title after a list marker', DOCUSAURUS, '1. ::: tip A\n   b\n   :::\n'],
  ['a title in brackets', VUE, ':::tip[A]\nb\n:::\n'],
  ['equal fences', BOTH, ':::tip\n:::info\n:::danger\na\n:::\n:::\n:::\n'],
  ['equal fences around a list', BOTH, ':::tip\n- a\n  :::info\n  b\n  :::\n:::\n'],
  ['too few colons', BOTH, '::::tip\na\n:::\n'],
  ['a closing line that has left its item', BOTH, '- a\n  :::tip\n  b\n:::\n'],
  ['an indented closing line', VUE, ':::tip\na\n    :::\n'],
  ['HTML above', VUE, '<div>\n::: tip\na\n:::\n</div>\n'],
  ['a block on one line', BOTH, ':::tip a :::\n', ':::tip\na\n:::\n'],
  ['colons after text', BOTH, ':::tip\na :::\n', ':::tip\na\n:::\n'],
  ['colons that close nothing', BOTH, 'a\n\n:::\n', 'a\n'],
]) {
  proves(name, { rule: 'valid-container', on, page, mended, hasFault: showsColons });
}

const containerSoup = fc
  .array(
    fc.tuple(
      fc.constantFrom('', '', '', '', '', '  ', '> ', '- '),
      fc.constantFrom(':::tip', ':::tip', '::::info A', '::: tip', ':::TIP', ':::', ':::', ':::', '::::', 'a', 'a', ''),
    ),
    { minLength: 2, maxLength: 7 },
  )
  .map((lines) => `${lines.map((parts) => parts.join('')).join('\n')}\n`);

it.each(BOTH)('valid-container misses no colons that %s shows, and its fixes bring none', async (target) => {
  const how = { target, rules: ['valid-container'] };
  const shownColons = async (page) => (await renderJs[target](page)).match(/:{3,}/g)?.length ?? 0;
  const property = fc.asyncProperty(containerSoup, async (page) => {
    const shown = await shownColons(page);
    const ids = messagesOf(page, how).map(({ messageId }) => messageId);
    if (shown > 0) expect(ids).not.toEqual([]);
    if (ids.length === 1 && /stray|Closer/.test(ids[0])) expect(shown).toBeGreaterThan(0);
    const mended = fixed(page, how);
    if (mended !== page) expect(await shownColons(mended)).toBeLessThanOrEqual(shown);
  });
  await fc.assert(property, runs(100));
});

proves('colons in code', {
  rule: 'valid-container',
  on: BOTH,
  page: ':::tip\n```\n:::\n```\n:::\n\n**a**\n',
  hasFault: (html) => !html.includes('<strong>'),
});

proves('a block that is never closed', {
  rule: 'valid-container',
  on: BOTH,
  page: ':::tip\na\n\n## B\n',
  mended: ':::tip\na\n:::\n\n## B\n',
  hasFault: (html) => !/<\/(?:admonition|div)>\s*<h2/.test(html),
});

for (const [page, text] of [
  ['See host:port[/path].\n', 'host:port[/path]'],
  ['See a:b{c}.\n', 'a:b{c}'],
  ['::before\n', '::before'],
]) {
  it(`valid-container: ${text} is lost as a directive`, async () => {
    expect(await renderJs.docusaurus(page)).not.toContain(text);
    expect(await renderJs.docusaurus(page.replace(/[:{]/g, '\\$&'))).toContain(text);
  });
}

it('valid-container: without mdx1Compat a title needs brackets', async () => {
  expect(await renderJs['docusaurus-v4'](':::tip A\nb\n:::\n')).toContain(':::tip A');
  expect(await renderJs['docusaurus-v4'](':::tip[A]\nb\n:::\n')).toContain('<admonition title="A"');
});

for (const [rule, page, text] of [
  ['no-live-template-in-code', 'Use `{{ .A }}`.\n', '{{ .A }}'],
  ['no-live-template-in-code', '## `{{`\n', '<code>{{</code>'],
  ['no-live-template-in-code', '[`${{ a.b }}`](https://a.io)\n', '${{ a.b }}'],
  ['no-live-template-in-code', '- a\n\n      {{ b }}\n- c\n', '{{ b }}'],
  ['valid-template-tags', 'Hello {{ name }}!\n', '{{ name }}'],
  ['valid-template-tags', 'Hello \\{\\{ name \\}\\}!\n', '{{ name }}'],
  ['valid-template-tags', '| a | b |\n| - | - |\n| {{ c | d }} |\n', 'd }}'],
  ['valid-template-tags', '::: tip {{{ a }}}\nb\n:::\n', '{{{ a }}}'],
  ['valid-template-tags', 'See https://a.io/{{b}}/c now.\n', '>https://a.io/{{b}'],
  ['valid-attribute-list', 'a\n{: .b}\n', '<p class="b">'],
  ['valid-attribute-list', '## GET /u/{id}\n', '/u/{id} '],
  ['valid-attribute-list', 'a { b: c; d: c; }\n', '{ b: c; d: c; }'],
  ['valid-attribute-list', '- **a**{1, 2} b\n', '{1, 2}'],
]) {
  proves(`${JSON.stringify(page)} renders wrongly`, {
    rule,
    on: VUE,
    page,
    hasFault: (html) => !html.replace(/<\/?span>/g, '').includes(text),
  });
}

for (const page of ['## A {#x}\n\n## B {#x}\n', '## Set up\n\n## B {#set-up}\n', '## A {#x #y}\n']) {
  const hasFault = (html) => html.startsWith('[failed]');
  proves(`${JSON.stringify(page)} fails`, {
    rule: 'valid-attribute-list',
    on: VUE,
    page,
    mended: '## A {#x}\n',
    hasFault,
  });
}

it('the rules say that the build fails, or the page is empty, exactly when VitePress does that', async () => {
  const expressions = [
    'a',
    'a.b',
    'a?.b',
    'a()',
    'a | b',
    '.A',
    '1 + 1',
    'a; b',
    '#each a',
    '> a',
    'class',
    '"a"',
    'a b',
    '1 as number',
  ];
  const places = [
    'x $ y',
    '`$`',
    '    $',
    '<p>$</p>',
    '## $',
    '[a](/b "$")',
    '<!-- $ -->',
    '```\n$\n```',
    '<b v-pre>$</b>',
  ];
  for (const page of places.flatMap((place) => expressions.map((each) => place.replace('$', `{{ ${each} }}`)))) {
    const html = await orFailure(renderJs.vitepress(`${page}\n\nEnd\n`));
    const rules = ['no-live-template-in-code', 'valid-template-tags'];
    const said = messagesOf(`${page}\n`, { target: 'vitepress', rules })
      .map(({ message }) => message)
      .join();
    expect([said.includes('build fails'), said.includes('empty')], page).toEqual([
      html.startsWith('[failed]'),
      html === '',
    ]);
  }
});
