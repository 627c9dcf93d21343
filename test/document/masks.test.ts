import { describe, expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';
import { fixed } from '../support/lint.js';

const HUGO = { ...PLAIN_DIALECT, shortcodes: 'live', templates: 'none' };
const LIQUID = { ...PLAIN_DIALECT, templates: 'liquid' };
const typesOf = (text, dialect?) => new Document(text, dialect).root.children.map(({ type }) => type);
const kindsOf = (text, dialect?) => new Document(text, dialect).lines.map(({ kind }) => kind);

describe('front matter', () => {
  it.each([
    ['yaml', '---\na: 1\n---\n', 'a: 1'],
    ['yaml', '---\r\na: 1\r\n...\r\n', 'a: 1'],
    ['toml', '+++\na = 1\n+++\n', 'a = 1'],
    ['json', '{\n"a": 1\n}\n', '{\n"a": 1\n}'],
  ])('is a %s node', (type, head, value) => {
    expect(new Document(`${head}# A\n`).root.children).toMatchObject([{ type, value }, { type: 'heading' }]);
  });

  it('needs its closing fence', () => {
    expect(typesOf('---\ntext\n')).toEqual(['thematicBreak', 'paragraph']);
  });

  it('may follow blank lines on Hugo alone', () => {
    expect(typesOf('\n---\na: 1\n---\n', HUGO)).toEqual(['yaml']);
    expect(typesOf('\n---\na: 1\n---\n')).toEqual(['thematicBreak', 'heading']);
  });
});

describe('a call or a tag that prints something', () => {
  it('lets a link parse, and comes back in its values', () => {
    const [link] = new Document('[a {{< b >}}]({{< ref "c d" >}}#e)', HUGO).root.children[0].children;
    expect(link).toMatchObject({ type: 'link', url: '{{< ref "c d" >}}#e', children: [{ value: 'a {{< b >}}' }] });
  });

  it('hides a body, and the lines below keep their numbers', () => {
    const { root, htmlTags } = new Document('{{< raw >}}\n# a\n\n<div>\n{{< /raw >}}\n\n# B\n', HUGO);
    expect(root.children.map(({ type, position }) => [type, position.start.line])).toEqual([
      ['paragraph', 1],
      ['heading', 7],
    ]);
    expect(htmlTags).toEqual([]);
  });

  it('does not turn its brackets into a tag', () => {
    expect(new Document('Write to <{{ site.email }}>.', LIQUID).htmlTags).toEqual([]);
  });

  it('is live in code only where the engine is known', () => {
    const text = '`{{< a >}}`\n\n```\n{{ b }}\n```\n';
    expect(new Document(text).masks).toEqual([]);
    expect(new Document(text, HUGO).shortcodes).toHaveLength(1);
    expect(new Document(text, LIQUID).templateTags.map(({ content }) => content)).toContain('b');
  });
});

describe('a tag that prints nothing', () => {
  it('leaves a blank line to the parser, and a template line to the rules', () => {
    const text = 'a\n{% if b %}\n[c]: /d\n{% endif %}\n';
    expect(typesOf(text, LIQUID)).toEqual(['paragraph', 'definition']);
    expect(kindsOf(text, LIQUID)).toEqual(['paragraph', 'template', 'paragraph', 'template']);
  });

  it('keeps a table whole when it trims its line', () => {
    expect(typesOf('| a |\n| - |\n{% for b in c -%}\n| d |\n', LIQUID)).toEqual(['table']);
  });

  it('does not hide a fence on its line', () => {
    expect(typesOf('{% raw %}```yaml\n# a\n```{% endraw %}\n\n# B\n', LIQUID)).toEqual(['code', 'heading']);
  });

  it('shows a Markdown body, while `page` keeps the call whole', () => {
    const document = new Document('{{< note >}}\n# A\n{{< /note >}}\n', { ...HUGO, isMarkdownBody: () => true });
    expect(document.root.children.map(({ type }) => type)).toEqual(['heading']);
    expect(document.page.root.children.map(({ type }) => type)).toEqual(['paragraph']);
  });
});

it('hides bracket math only where it is on', () => {
  const text = 'So \\(a <b> c\\).';
  expect(new Document(text, { ...HUGO, bracketMath: true }).htmlTags).toEqual([]);
  expect(new Document(text, HUGO).htmlTags).toHaveLength(1);
});

describe('a fence with a blank line that touches HTML', () => {
  const text = '<div markdown="1">\n```\na\n\nb\n```\n</div>\n\n```html\n<!-- keep this sample -->\n```\n\n<hr>\n# C\n';

  it.each(['mkdocs', 'jekyll', 'pandoc'])('does not swap code and prose below it on %s', (target) => {
    expect(fixed(text, { target })).toBe(text.replace('<hr>\n', '<hr>\n\n'));
  });
});
