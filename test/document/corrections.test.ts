import spec from 'commonmark-spec';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { describe, expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';

const kindsOf = (text, dialect?) => new Document(text, dialect).lines.map(({ kind }) => kind).join(' ');
const nodesOf = (node, type) =>
  node.type === type ? [node] : (node.children ?? []).flatMap((child) => nodesOf(child, type));
const valuesOf = (root, type) => nodesOf(root, type).map(({ value }) => value);
const unpairedIn = (text, dialect?) => {
  const document = new Document(text, dialect);
  return document.htmlTags
    .filter(({ element, endsImpliedElement }) => (element ? element.end === 'unclosed' : !endsImpliedElement))
    .map((tag) => document.getText(tag));
};

describe('HTML', () => {
  it('is what micromark finds, in every example of the CommonMark specification', () => {
    for (const { markdown } of spec.tests) {
      const text = markdown.replaceAll('→', '\t');
      if (text.includes('<'))
        expect(valuesOf(new Document(text).root, 'html'), text).toEqual(valuesOf(fromMarkdown(text), 'html'));
    }
  });

  it.each([
    ['a <a href=https://b.io/c/>d</a>', ['<a href=https://b.io/c/>', '</a>']],
    ['> a <img alt="b > c"\r\n> src=/d/e.png> f', ['<img alt="b > c"\r\nsrc=/d/e.png>']],
    ['<img src=a/b.png>\n*c*', ['<img src=a/b.png>\n*c*']],
    ['a <b c=d/e"f> <g @h> <1 a=/b>', []],
  ])('takes in an unquoted value with a slash: %j', (text, values) => {
    expect(valuesOf(new Document(text).root, 'html')).toEqual(values);
  });

  it.each([
    ['<table><thead><tr><th>a</thead><tr><td>b</tbody></table>', []],
    ['<table><col></colgroup><td>a</td></tr></tbody></table>', []],
    ['<table><tbody><tr><td><table><tr><td>a</tbody></table></tbody></table>', []],
    ['<table><tr><td>a</tr></tr></tbody></tbody></table>', ['</tr>', '</tbody>']],
    ['<html><title>a</title></head><p>b</body></html>', []],
    ['<table><thead><tr><th>a</thead></tbody></table>', ['</tbody>']],
  ])('knows the elements that a browser puts in: %j', (text, unpaired) => {
    expect(unpairedIn(text)).toEqual(unpaired);
  });

  it('reads no tags in an element that holds raw text, unless it is left open', () => {
    expect(unpairedIn('<div><xmp><b></xmp><title>List<T></title><iframe><i></iframe></div>')).toEqual([]);
    expect(unpairedIn('<iframe>\n<b>\n<iframe></iframe>')).toEqual(['<iframe>', '<b>']);
  });

  it('opens no fence inside <pre> on an engine that follows an element to its end', () => {
    const text = '<div><pre><code>a\n\n```</code></pre></div>\n\n# B\n';
    const dialect = { ...PLAIN_DIALECT, fencesOutlastHtml: true };
    expect(unpairedIn(text, dialect)).toEqual([]);
    expect(kindsOf(text, dialect)).toMatch(/heading$/);
  });

  it('goes on after a Liquid tag that has a line to itself', () => {
    const text = '<ul>\n  <li>\n    {% if a %}\n    <div>b</div>\n    {% endif %}\n\n    <b>c</b></li>\n</ul>\n';
    expect(new Document(text, { ...PLAIN_DIALECT, templates: 'liquid' }).htmlElements.map(({ end }) => end)).toEqual(
      Array(4).fill('tag'),
    );
  });

  it('is read through an indent after text, unless the element asks for Markdown', () => {
    const dialect = { ...PLAIN_DIALECT, fencesOutlastHtml: true };
    expect(unpairedIn('<div>\n\na\n\n    <div>\n</div>\n</div>\n', dialect)).toEqual([]);
    expect(unpairedIn('<div markdown="1">\n\na\n\n    <div>\n\n</div>\n', dialect)).toEqual([]);
    expect(unpairedIn('<div><pre>\n\n$$\n</pre></div>\n', dialect)).toEqual([]);
  });

  it("follows kramdown's option through the page", () => {
    const text =
      'a\n{::options parse_block_html="true" /}\nb `{::options parse_block_html="false" /}` c\n{::options parse_block_html=\'false\' /}\nz';
    const document = new Document(text);
    expect(['a', ' c\n', 'z'].map((mark) => document.parsesBlockHtmlAt(text.indexOf(mark)))).toEqual([
      undefined,
      true,
      false,
    ]);
  });
});

describe('math', () => {
  it.each([
    ['$$\\begin{a}\nb\n\\end{a}$$\nc', 'math math math paragraph'],
    ['$$\na\n$$.\nb', 'math math math paragraph'],
    ['- $$\n  a\n\n  b $$\n  c', 'math math math math paragraph'],
    ['so $$\na\n$$\n\nb', 'paragraph paragraph paragraph blank paragraph'],
    ['Use `$$`:\n$$\na\n$$', 'paragraph math math math'],
    ['$$ is the shell\n\na', 'math blank paragraph'],
    ['$$\na\n\n## B', 'math math math heading'],
  ])('ends where its author meant: %j', (text, kinds) => {
    expect(kindsOf(text)).toBe(kinds);
  });

  it('has its formula as the value of the node', () => {
    const { root } = new Document('  $$ meta\n  a\tb\n   b\n  $$\n\n$$\nc$$\n');
    expect(nodesOf(root, 'math').map(({ meta, value }) => [meta, value])).toEqual([
      ['meta', 'a\tb\n b'],
      [null, 'c'],
    ]);
  });
});
