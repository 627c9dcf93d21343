import { describe, expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';
import { BOOK_SYNTAX, VUE_SYNTAX } from '../support/dialects.js';

const vue = (text) => new Document(text, { ...PLAIN_DIALECT, ...VUE_SYNTAX });
const book = (text) => new Document(text, { ...PLAIN_DIALECT, ...BOOK_SYNTAX });
const kindsOf = (document) => document.lines.map(({ kind }) => kind).join(' ');
const textsOf = (document, view) => document[view].map((item) => document.getText(item));

describe('containers', () => {
  it('have fences that end a paragraph, a list, a table and an HTML block', () => {
    expect(kindsOf(vue('a\n::: tip\n- b\n:::\n'))).toBe('paragraph colonFence paragraph colonFence');
    expect(vue('::: tip\n- b\n:::\n').root.children.map(({ type }) => type)).toEqual([
      'colonFence',
      'list',
      'colonFence',
    ]);
    expect(kindsOf(vue('::: tip\na | b\n- | -\n:::\n'))).toMatch(/colonFence$/);
    expect(kindsOf(vue('::: tip\n<div>a</div>\n:::\n# B\n'))).toBe('colonFence html colonFence heading');
  });

  it('are text where the engine has none', () => {
    expect(kindsOf(new Document('::: tip\na\n:::\n'))).toBe('paragraph paragraph paragraph');
  });

  it('pair as their author meant', () => {
    const page = vue(':::: a\r\n::: b Title\r\n:::\r\n::::\r\n:::\r\n');
    expect(
      page.colonBlocks.map(({ name, open, close, parent }) => [name, open.rest, close.line.number, parent?.name]),
    ).toEqual([
      ['a', '', 4, undefined],
      ['b', ' Title', 3, 'a'],
    ]);
    expect(page.strayColonFences.map(({ line }) => line.number)).toEqual([5]);
  });

  it('end with the list item or quote that holds them', () => {
    expect(textsOf(vue('- ::: tip\n  a\n\n- b\n\n> ::: tip\n> c\n\nd\n'), 'colonBlocks')).toEqual([
      '::: tip\n  a',
      '::: tip\n> c',
    ]);
  });

  it('may nest only so deep', () => {
    expect(() => vue('::: tip\n'.repeat(101)).colonBlocks).toThrow('Containers are nested more than 100 levels deep.');
  });
});

describe('includes', () => {
  const partsOf = (document) =>
    document.includes.map(({ form, pathRange, region }) => [form, document.getText(pathRange), region]);

  it('are read from comments and snippets', () => {
    const page = vue(
      '<!--@include: ./a.md#one{2,}-->\n\n<<< @/b c.js#two{1,2 ts} [Title]\n\n```\n<<< c.js\n<!-- @include: d.md -->\n```\n',
    );
    expect(partsOf(page)).toEqual([
      ['comment', './a.md', 'one'],
      ['snippet', '@/b c.js', 'two'],
      ['comment', 'd.md', undefined],
    ]);
    expect(page.comments).toEqual([]);
    expect(page.lines[2].kind).toBe('snippet');
  });

  it('are read from braces, in code too, unless escaped', () => {
    const page = book(
      '{{#title A}}\n```rust\n{{#include a_b_.rs:2:9}}\n{{ #rustdoc_include b.rs:main }}\n\\{{#include c.rs}}\n```\n{{#playground d.rs editable}}',
    );
    expect(partsOf(page)).toEqual([
      ['braces', 'a_b_.rs', undefined],
      ['braces', 'b.rs', 'main'],
      ['braces', 'd.rs', undefined],
    ]);
    expect(page.includes.every((include) => page.isMasked(include))).toBe(true);
  });
});

describe('Vue', () => {
  it('reads its attributes in running text', () => {
    const [tag] = vue('Press <a @click="n > 1"\n:b="c" v-if="d">here</a>.').htmlTags;
    expect(tag.attributes.map(({ name }) => name)).toEqual(['@click', ':b', 'v-if']);
  });

  it('lets a component start a block, which is one line if it closes there', () => {
    expect(kindsOf(vue('a\n<Card #b>\n# c\n'))).toBe('paragraph html html');
    expect(kindsOf(vue('<Card />\n# c\n<Card>*d*</Card>\n# e\n'))).toBe('html heading html heading');
    expect(kindsOf(vue('<Badge /> *a*\n'))).toBe('paragraph');
  });

  it('does not take a component for the element of its name', () => {
    expect(vue('a <Input>b</Input> <input>').htmlElements.map(({ end }) => end)).toEqual(['tag', 'void']);
  });

  it('finds interpolations in text, code spans, indented code, HTML and live fences', () => {
    const page = vue(
      '{{ a }} `{{ b }}` \\{\\{ c \\}\\}\n\n    {{ d }}\n\n<p>{{ e &amp;&amp; f }}</p>\n\n```js-vue\n{{ g }}\n```\n\n> {{ h +\n> i }}\n\n`{{` `}}`',
    );
    expect(page.interpolations.map(({ value, code, terminated }) => [value.trim(), code?.kind, terminated])).toEqual([
      ['a', undefined, true],
      ['b', 'span', true],
      ['c', undefined, true],
      ['d', 'block', true],
      ['e && f', undefined, true],
      ['g', undefined, true],
      ['h +\ni', undefined, true],
      ['', 'span', false],
    ]);
  });

  it.each([
    '---\na: "{{ b }}"\n---\n',
    '```\n{{ a }}\n```',
    '<span v-pre>`{{ a }}`</span>',
    '<div v-pre>\n\n{{ a }}\n\n</div>',
    '::: v-pre\n{{ a }}\n:::',
    '`{{ a }}`{v-pre}',
    '<a title="{{ a }}">b</a> <!-- {{ a }} --> [a](/{{b}}) ![{{ a }}](b.png)',
    '<script setup>\nconst a = `{{ b }}`\n</script>',
    '$x^{{a}}$ &#123;&#123; a }}',
  ])('finds none in %j', (text) => {
    expect(vue(text).interpolations).toEqual([]);
  });
});

describe('braces as attributes', () => {
  it('end a block or follow a span', () => {
    const page = vue(
      '## A {#a .b} ##\n\n*c*{d=e} {f} g\nh {i}\n\n| {j} | k {l} m |\n| - | - |\n\n::: tip N {open}\n:::',
    );
    expect(
      page.attributeBraces.map(({ host, attributes }) => [host.kind, ...attributes.map(({ name }) => name)]),
    ).toEqual([
      ['heading', 'id', 'class'],
      ['span', 'd'],
      ['paragraph', 'i'],
      ['cell', 'j'],
      ['container', 'open'],
    ]);
  });

  it.each(['a \\{b}', 'a {b\\}', 'a {*b*}', '`a {b}`', 'a {b}\nc', 'a {{ b }}', 'a {}', '*a {b}*', '<p>a {b}'])(
    'are not in %j',
    (text) => {
      expect(vue(text).attributeBraces).toEqual([]);
    },
  );

  it('count only on headings in a book', () => {
    expect(textsOf(book('## A { #b .c }\n\nd {e}\n\nF {g}\n---\n'), 'attributeBraces')).toEqual(['{ #b .c }', '{g}']);
  });
});
