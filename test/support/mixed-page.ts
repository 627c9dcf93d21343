import fc from 'fast-check';

// Each `W` becomes a word that occurs nowhere else, `H` a word that must stay hidden, and `C` a word of code.
// prettier-ignore
const BLOCKS = [
  'W W', 'W **W** [W](https://example.com)', 'W\nW', '## W', 'W\n===', '---', '- W\n- W', '1. W\n\n2. W', '> W',
  '| W | W |\n| - | - |\n| W | W |', '| W | W |\n| - | - |\n<!-- H -->\n| W | W |', '![W](https://example.com/a.png)',
  '```\nC\n```', '```html\n<div>\nC\n</div>\n# C\n```', '```\nC\n\n  <p>C</p>\n<!-- C C -->\n```', 'W `<div>C` W',
  '<div>W</div>', '<div>\nW\n</div>', '<div>\n**W**\n</div>', '<div align="center">\n  <h1>W</h1>\n  <p>W</p>\n</div>',
  '<div>\n\n**W**\n\n</div>', '<div>\n    <p>W</p>\n\n    <p>W</p>\n</div>', '  <div>\n    W\n  </div>', '<DIV>W</DIV>', '<div />',
  '<details>\n<summary>W</summary>\n- W\n- W\n</details>', '<details><summary>W</summary>\n```\nC\n```\n</details>',
  '<div markdown="1">\n*W*\n</div>', '<div><div>\n## W\n</div></div>', '<p align="center">\n  <img src="https://example.com/a.png">\n</p>',
  '<table>\n  <tr>\n    <td>W</td>\n\n    <td>*W*</td>\n  </tr>\n</table>', '<svg>\n<g></g>\n\n<g></g>\n</svg>', '<canvas></canvas>',
  '<pre>\nC\n\n  C\n</pre>', '<div>\n<pre>\nC\n\nC\n</pre>\n</div>', '<img src="https://example.com/a.png">', '<br>', '<hr>', 'W <b>W</b>', 'W <div>W</div> W',
  '<!-- H -->', '<!-- TODO: H and H -->', '<!-- Please H (or H) -->', '<!--\nH\n\nH\n-->', '<!-- H -->*W*', 'W <!--- H ---> W', '<-- H H -->',
  '[//]: # (H)', '[//]: (H H)', '[]: # (H)',
];
// prettier-ignore
const JSX = [
  '<Card title="W">\n  - W\n    - W\n</Card>', '<Card>\n\t## W\n\t```js\n\tC\n\t```\n</Card>', '<Card a={`\n\tC \n`} />', 'W <Badge>W</Badge> {1}',
  '{/* H */}', 'W https://example.com/a', '*  W\n   <Card />',
];
// prettier-ignore
const BY_TARGET = {
  mdx: JSX,
  docusaurus: [...JSX, ':::note[W]\n* W\n:::', '## W {#a}'],
  astro: [':::tip[W]\n```js {1}\nC\n```\n:::'],
  vitepress: ['::: tip W\n* W\n:::', '<Card :a="b">\n\nW\n\n</Card>', 'W {{ 1  +  1 }}', '<<< ./a.js', '<!--@include: ./a.md-->', '## W {#a}'],
  mdbook: ['{{#include a.md}}', '```rust,ignore\n{{#include a.rs:2}}\n```', '## W { #a .b }'],
  hugo: [
    '{{< card "W" >}}', '{{< card "W" >}}\n{{< card "W" >}}', 'W {{< badge "W" >}}', '{{< note >}}\n**W**\n{{< /note >}}',
    '{{< raw >}}\nC\n<div>\n\n    C\n</div>\n# C\n{{< /raw >}}', '{{% box %}}\nW\n{{% /box %}}', '[W](https://example.com/{{< badge "a" >}})',
  ],
  jekyll: ['{% if true %}\nW\n{% endif %}', '{{ "W" }}', '{% assign a = 1 %}', 'W\n{: .wide}', '{% comment %}\nH\n<div>\n{% endcomment %}'],
  mkdocs: ['!!! tip\n    W', '!!! tip\n\n    W\n\n    ```\n    C\n    ```', '=== "W"\n\n    W'],
};

const WRAPPERS = [
  ['', ''],
  ['', ''],
  ['', ''],
  ['> ', '> '],
  ['- ', '  '],
  ['1.  ', '    '],
  ['> - ', '>   '],
];

function wrap(text: string, [first, later]: string[]) {
  return text
    .split('\n')
    .map((line, at) => ((at === 0 ? first : later) + line).replace(/^([ >]*?) +$/, '$1'))
    .join('\n');
}

function joined(blocks: fc.Arbitrary<string>, maxLength: number) {
  const withGap = fc.tuple(blocks, fc.constantFrom('\n', '\n\n'));
  return fc.array(withGap, { minLength: 1, maxLength }).map((parts) => parts.flat().join('').trimEnd());
}

function withUniqueWords(text: string) {
  let count = 0;
  const letters = () => String(++count).replace(/\d/g, (digit) => 'abcdefghij'[digit]);
  return text.replace(/\b[WHC]\b/g, (kind) => `${{ W: 'word', H: 'hide', C: 'code' }[kind]}${letters()}q`);
}

/** A page of Markdown, HTML, comments and the targets' templates, in lists and quotes, with blank lines left out at random. */
export function mixedPage(targets: string[]) {
  const own = targets.length === 1 ? (BY_TARGET[targets[0]] ?? []) : [];
  const group = fc.tuple(joined(fc.constantFrom(...BLOCKS, ...own, ...own), 3), fc.constantFrom(...WRAPPERS));
  const body = joined(
    group.map(([text, wrapper]) => wrap(text, wrapper)),
    3,
  );
  const frontMatter = fc.constantFrom('', '---\ntitle: "<div>"\nlist:\n    - a\n---\n');
  return fc.tuple(frontMatter, body).map(([head, text]) => `${head}${withUniqueWords(text).replace(/^---/, '***')}\n`);
}

export const wordsIn = (text: string, kind = 'word|hide|code') =>
  text.match(new RegExp(`(?:${kind})[a-j]+q`, 'g')) ?? [];
