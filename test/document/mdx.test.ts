import { describe, expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';
import { LimitError } from '../../src/document/limits.js';
import { PLAIN_MDX } from '../../src/document/mdx/dialect.js';
import { lint } from '../../src/engine/lint.js';
import { settingsWith } from '../support/lint.js';

const dialectWith = (host = {}) => ({ ...PLAIN_DIALECT, mdx: { ...PLAIN_MDX, ...host } });
const read = (text: string, host = {}) => new Document(text, dialectWith(host));
const textsOf = (document: Document, items) => items.map((item) => document.getText(item));
const shapeOf = (node) => (node.children ? { [node.type]: node.children.map(shapeOf) } : node.type);

describe.each(['\n', '\r\n'])('with %j', (ending) => {
  const lines = (...all: string[]) => all.join(ending);

  it('ends imports and exports at the first blank line where they are complete', () => {
    const code = lines("import A, { b as C } from './a.js'", 'export function d() {', '', '  return 1', '}');
    const document = read(lines('---', 'a: {b', '---', code, '', '# Title', 'text', "import E from 'e'"));
    expect(textsOf(document, document.mdx.esm)).toEqual([code]);
    expect(textsOf(document, document.mdx.esm[0].declared)).toEqual(['A', 'C', 'd']);
    expect(document.mdx.esm[0].imports).toMatchObject([{ source: './a.js', names: ['A', 'C'] }]);
    expect(document.getText(document.mdx.esm[0].imports[0].sourceRange)).toBe('./a.js');
    expect(document.blocks.map(({ kind }) => kind)).toEqual(['heading', 'paragraph']);
  });

  it('reads Markdown in JSX at any indent', () => {
    const document = read(lines('<A', '  b={[', '', '1]}', '>', '        ## C', '        - *d*', '</A>', '    e'));
    expect(document.root.children.map(shapeOf)).toEqual([
      { heading: ['text'] },
      { list: [{ listItem: [{ paragraph: [{ emphasis: ['text'] }] }] }] },
      { paragraph: ['text'] },
    ]);
    expect(document.mdx.elements.map(({ end }) => end)).toEqual(['tag']);
  });

  it('reads a tag of several lines in a paragraph that may define a link', () => {
    const document = read(lines('[a](b) <C', 'd="e"', 'f="g"', '/> h'));
    expect(document.mdx.tags.map(({ attributes }) => attributes.length)).toEqual([2]);
  });

  it('gives exact offsets in a quote in a list', () => {
    const document = read(
      lines('- > <Menu.Item a="b"', '  >   c={d', '  >   + 1} {...e} />', '  >', '  > f {g} <>h</>'),
    );
    const [item] = document.mdx.tags;
    expect(item.name).toBe('Menu.Item');
    expect(item.attributes.map(({ name, value }) => [name, value])).toEqual([
      ['a', 'b'],
      ['c', undefined],
      [undefined, undefined],
    ]);
    expect(document.mdx.expressions.flatMap(({ reads }) => textsOf(document, reads))).toEqual(['d', 'e', 'g']);
    expect(textsOf(document, document.mdx.elements).at(-1)).toBe('<>h</>');
    expect(document.mdx.faults).toEqual([]);
  });
});

it('finds no MDX in code, math, addresses and definitions', () => {
  const page = '`{a` [b](/{c "<d") https://e.org/{f $x_{i$ \\{ \\<g a < b\n\n[h]: /{i\n\n~~~\n<j\n~~~\n';
  expect(read(page).mdx).toMatchObject({ expressions: [], tags: [], faults: [] });
});

it('keeps Markdown rules out of JavaScript, and emphasis around tags', () => {
  const [paragraph] = read('**<b title="*a*">c</b>** {"[d](e)"}').root.children;
  expect(shapeOf(paragraph)).toEqual({ paragraph: [{ strong: ['html', 'text', 'html'] }, 'text'] });
  expect(paragraph.children[1].value).toBe(' {"[d](e)"}');
});

it('has no HTML on an MDX page, and no MDX on another', () => {
  expect(read('<div>\n# A\n</div>\n').htmlTags).toEqual([]);
  expect(new Document('<div>\n{a}\n</div>\n').mdx.tags).toEqual([]);
});

it('reads on behind each fault', () => {
  const { mdx } = read('a <3 {b: c} <!-- d --> <e f=g />\n\nimport h\n\n<i />\n');
  const kinds = ['not-a-tag', 'invalid-expression', 'html-comment', 'unquoted-value', 'invalid-esm'];
  expect(mdx.faults.map(({ kind }) => kind)).toEqual(kinds);
  expect(mdx.tags.map(({ name }) => name)).toEqual(['e', 'i']);
});

it('lists both forms of comment', () => {
  const { comments } = read('{/* a */}\n\nb <!--c--> {/* d */ 1}\n');
  expect(comments.map(({ form, value, inline }) => [form, value, inline])).toEqual([
    ['mdx', ' a ', false],
    ['html', 'c', true],
  ]);
});

it('reads what the host adds', () => {
  const page = '## A {#b}\n\n```mdx-code-block\n<C>\n```\n\n:::tip[D]{.e}\n<!-- { -->\n:::\n\n</C>\n';
  const { mdx } = read(page, { htmlComments: true, headingIds: true, liveCodeBlocks: true, directives: true });
  expect(mdx.faults).toEqual([]);
  expect(mdx.elements.map(({ name, end }) => [name, end])).toEqual([['C', 'tag']]);
});

it('calls the visitors of a custom rule, and obeys a directive in braces', () => {
  const keys = ['mdxEsm', 'mdxExpression', 'jsxTag', 'jsxElement'];
  const create = ({ report }) => Object.fromEntries(keys.map((key) => [key, (node) => report({ node, message: key })]));
  const settings = { ...settingsWith({ all: { create } }), dialect: dialectWith() };
  const { messages } = lint("import A from 'a'\n\n<A /> {1}\n\n{/* mdproof-disable-line */} <A />", settings);
  expect(messages.map(({ line, message }) => `${line} ${message}`).sort()).toEqual([
    '1 mdxEsm',
    '3 jsxElement',
    '3 jsxTag',
    '3 mdxExpression',
  ]);
});

it.each([
  ['elements', '<a>\n'.repeat(200) + '</a>\n'.repeat(200)],
  ['JavaScript', `{${'['.repeat(50_000)}}`],
  ['unclosed braces', '{[\n\n'.repeat(30) + '{ /*\n\n'.repeat(20_000)],
  ['unclosed comments', '<!--\n\n'.repeat(20_000)],
  ['marks in a paragraph', 'a <b '.repeat(20_000)],
])('refuses too many %s', (_name, page) => {
  expect(() => read(page)).toThrow(LimitError);
});
