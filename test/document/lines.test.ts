import { expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';

const MKDOCS = { ...PLAIN_DIALECT, mkdocsBlocks: true, definitionLists: true };

it('knows the prefix of each line, and that of a blank line above it', () => {
  const { lines } = new Document('> 1. a\n>    - b\n> 2. c\nlazy\n');
  expect(lines.map(({ prefix }) => prefix)).toEqual(['>    ', '>      ', '>    ', '>    ']);
  expect(lines.map(({ blankPrefix }) => blankPrefix)).toEqual(['', '>', '>', '']);
  expect(lines.map(({ lazy }) => lazy)).toEqual([false, false, false, true]);
});

it('counts an indent from the content of the container, with tabs', () => {
  expect(new Document('- a\n\n\t<div>\n').lines[2]).toMatchObject({ indent: 2, kind: 'html' });
});

it('keeps each line ending', () => {
  expect(new Document('a\r\nb\rc\nd').lines.map(({ ending }) => ending)).toEqual(['\r\n', '\r', '\n', '']);
});

it('reads admonitions, tabs and definitions as containers', () => {
  const text = '!!! tip "A"\n\n    === "B"\n\n        *c*\n\nTerm\n:   d\n\n    e\n';
  expect(new Document(text, MKDOCS).root.children).toMatchObject([
    {
      type: 'admonition',
      header: '!!! tip "A"',
      children: [{ type: 'admonition', children: [{ type: 'paragraph' }] }],
    },
    { type: 'paragraph' },
    { type: 'definitionDetails', children: [{ type: 'paragraph' }, { type: 'paragraph' }] },
  ]);
  expect(new Document(text).root.children[1].type).toBe('code');
});

it('starts a list at any number after indented code', () => {
  expect(new Document('    a\n\n2. b\n').root.children.map(({ type }) => type)).toEqual(['code', 'list']);
});

it('keeps a lone tag on a lazy line in its paragraph', () => {
  expect(new Document('- a\n<img src="b">\nc\n').htmlTags).toMatchObject([{ name: 'img', inline: true }]);
});

it('tells code and math from prose', () => {
  const text = 'a `b` $c$\n\n    d\n\n$$\ne\n$$\n';
  const document = new Document(text);
  expect([...'abcde'].map((letter) => document.isInCode(text.indexOf(letter)))).toEqual([
    false,
    true,
    true,
    true,
    true,
  ]);
});

it('finds attribute lists outside code', () => {
  const document = new Document('# A {#a}\n\nb\n{: .c }\n\n    {: .d }\n');
  expect(document.attributeLists.map((list) => document.getText(list))).toEqual(['{#a}', '{: .c }']);
  expect(document.lines.filter((line) => line.isAttributeList).map(({ number }) => number)).toEqual([4]);
});

it('finds comments of both forms', () => {
  expect(new Document('<!-- a -->\n\nb <!--c-->\n\n[//]: # (d)\n[e]: /f "g"\n').comments).toMatchObject([
    { form: 'html', value: ' a ', inline: false },
    { form: 'html', value: 'c', inline: true },
    { form: 'link', value: 'd', label: '//' },
  ]);
});
