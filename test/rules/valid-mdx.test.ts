import { describe, expect, it } from 'vitest';
import { applyFixes, lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { ASTRO_MDX } from '../../src/generators/astro/dialect.js';
import { messagesOf } from '../support/lint.js';
import { PITFALLS, STEPS, mdxSettings } from '../support/mdx-pitfalls.js';

const found = (page: string, engine?: string, host?: object) =>
  lint(page, mdxSettings(engine, host)).messages.map(({ line, column, messageId }) => `${line}:${column} ${messageId}`);

describe.each(['\n', '\r\n'])('with %j', (ending) => {
  it.each(PITFALLS)('$messageId, mended by $by: $page', ({ messageId, page, by, mended, engine }) => {
    const [before, after] = [page, mended].map((text) => `${text}\n`.replaceAll('\n', ending));
    const settings = mdxSettings(engine);
    const [first] = lint(before, settings).messages;
    expect(first?.messageId).toBe(messageId);
    expect(first.message).not.toMatch(/\{\{\w+\}\}/);
    expect(lintAndFix(before, settings).output).toBe(by === 'fix' ? after : undefined);
    if (by === 'suggestion') expect(applyFixes(before, [first.suggestions[0].fix])).toBe(after);
    expect(lint(after, settings).messages).toEqual([]);
  });
});

it('does not read the body of a block that the host takes as text', () => {
  const page = ':::prompt\r\nSet <NAME> to {a b}.\r\n:::\r\n\r\nSet {a b}.\r\n';
  expect(found(page, undefined, { directives: true, rawBlocks: ['prompt'] })).toEqual(['5:5 braces']);
});

it('gives every place in one run', () => {
  const page = '# <3\n\n- a {b c} <br>\n\n<div x=1>\n\n> {d} <!-- e -->\n';
  expect(found(page)).toEqual([
    '1:3 lessThan',
    '3:5 braces',
    '3:11 voidTag',
    '5:1 unclosed',
    '5:8 unquotedValue',
    '7:3 bracedWord',
    '7:7 htmlComment',
  ]);
});

it('is the only rule of `recommended` that reports those', () => {
  const page = 'a<br>b List<T> <!-- c --> </i>\n\n<div>\n**d**\n';
  expect(new Set(messagesOf(page, { target: 'mdx' }).map(({ ruleId }) => ruleId))).toEqual(new Set(['valid-mdx']));
});

it.each([
  'a < b, `<c> {d}`, [e](/{f}), https://g.io/{h}, $x_{i}$ and \\<j \\{k}',
  'export const a = 1\n\n{a} {props.b} {Math.PI} {typeof c} {a && d} {[1].map((e) => e)}',
  '<details><summary>a</summary>b</details>',
  '<a\n  href="/b"\n>c</a>\n\n> <a\n> >d</a>',
  '<details>\n<summary>a</summary>\n<div>b</div>\n</details>',
  '<p>\n  <img src="a.png" />\n</p>',
  '<Card style="wide">{{ a: 1 }}</Card> <td>{1}</td>',
  '<Tabs>\n\n        npm install --global a\n\n</Tabs>',
  '- a\n\n      More text, which is indented too far.',
  '<pre>\n{`a`}\n</pre>\n\n<style>{`a { b: c }`}</style>',
  ':::tip\n```md\n:::note\n:::\n<a>\n```\n:::',
  "```js\na\nimport B from 'b'\n```",
])('leaves alone %j', (page) => {
  expect(found(page)).toEqual([]);
});

describe('by host', () => {
  it('reports nothing under MDX 1', () => {
    expect(found('a <3 {b} <br>', 'docusaurus', { legacy: true })).toEqual([]);
  });

  it.each([
    '<div>\n:::tip\n````\na\n:::\n</div>',
    '<div>\n:::tip\n- a\n  :::\n  </div>',
    ':::tip\nexport const a = 1\n:::',
  ])('ends all that is open at the end of a directive: %j', (page) => {
    expect(found(page, 'docusaurus')).toEqual([]);
  });

  it('reports no variable where the host may add some', () => {
    expect(found('/u/{id}', 'mdx', { globals: undefined })).toEqual([]);
  });

  it('takes a style string without React', () => {
    expect(found('<b style="color: red">a</b>', 'mdx', ASTRO_MDX)).toEqual([]);
  });

  it('reports a missing component once, where those of the host are known', () => {
    const page = "import Tabs from 'a'\n\n<Tab />\n<Tab />\n<Head />\n<kit.Box />\n<my-box />\n<Tabs />";
    expect(found(page, 'mdx', { components: ['Head'] })).toEqual(['3:2 undefinedComponent', '6:2 undefinedComponent']);
    expect(found(page)).toEqual([]);
  });

  it('does not escape a formula on a site without math', () => {
    const settings = mdxSettings('mdx', { math: false });
    const { messages, output } = lintAndFix('$\\frac{a}{b c}$', settings);
    expect([messages.length, output]).toEqual([2, undefined]);
  });

  it.each(STEPS)('checks the content of <Steps>: %j', (content, expected) => {
    const page = `import { Steps } from '@astrojs/starlight/components'\n\n<Steps>\n\n${content}\n\n</Steps>\n`;
    expect(found(page, 'mdx', ASTRO_MDX)).toEqual(expected);
    expect(found(page.replace('@astrojs/starlight', '.'), 'mdx', ASTRO_MDX)).toEqual([]);
  });

  it('leaves samples and text alone on a page that is not MDX', () => {
    const page = "`{/* a */}` List<Item> <Table></Table>\n\n```js\nimport B from 'b'\n```\n";
    expect(found(page, 'astro')).toEqual([]);
    expect(messagesOf("import B from 'b'\n", { rules: ['valid-mdx'] })).toEqual([]);
  });
});
