import fc from 'fast-check';

// prettier-ignore
const SOUND_TEXT = [
  'word', 'two words', 'word', '**bold**', '*it*', '`code`', '`<a> {b`', '[link](/a/{b)', '![alt](/a.png "<t")', 'a < b', 'a > b',
  '\\<', '\\{', '}', '&lt;', 'https://example.org/a', '<b>bold</b>', '<br />', '<Box>in</Box>', '<Box a="b > c" d={1 + 1} />',
  '<>f</>', '{1 + 1}', '{"}"}', '{/* note */}', '{`a${1}`}', '{size}', '<Kit.Part {...props} />', '字', '😀', '~~gone~~',
];

// prettier-ignore
const FAULTY_TEXT = [
  '<3', '<', '<=', '<- x', 'List<T>', 'Map<K, V>', '<name>', '<https://example.org/a_b_>', '<me@example.org>', '<br>', '</br>',
  '<img src="a.png">', '<a href=b>c</a>', '<b style="color: red">c</b>', '<!-- note -->', '<!--', '-->', '{a: 1}', '${{ a.b }}',
  '{', '{id}', '{1,2}', '{}', '{#id}', '<b>', '</b>', '<div>', '</div>', '<Box>', '</Box>', '<Box', 'a="b"', '/>', '>', '<i a={b c} />',
  '*', '**', '`', '[', '](/a)', '|', '"', '{/*', '*/}', '\\',
];

// prettier-ignore
const SOUND_BLOCKS = [
  'export const size = 3', "import Box from './box.js'", 'export function twice(n) {\n  const m = n * 2\n\n  return m\n}',
  '<Box\n  a={[\n    1,\n\n    2,\n  ]}\n/>', '{/* a\n\nb */}', '{[1, 2].map((n) => (\n  <i key={n}>{n}</i>\n))}', '<hr />',
  '```js\nif (a < b) { c<d>\n```', '---', '[ref]: /a/{b', '<style>{`\n  a { color: red }\n`}</style>', '<Box /> <Box />',
  '<a\n  href="/a"\n>text</a>', '{1\n+ 1} text',
];

// prettier-ignore
const FAULTY_BLOCKS = [
  'import the data', '<div>', '</div>', '<Box>', '</Box>', '<hr>', '<!-- a\n\nb -->', '<!-- a\nb -->', '{\n  "a": 1\n}', '```',
  '<details><summary>a</summary>', '</details>', '<summary>a</summary>', '<style>\na { color: red }\n</style>', '<p>', '</p>',
  '<img\nsrc="a.png"\n>', '===', 'export const broken = (', ':::note', ':::', '::::tip[A {b c}]', ':::tip A <b>title</b>',
];

const pick = (sound: string[], faulty: string[]) =>
  fc.oneof({ arbitrary: fc.constantFrom(...sound), weight: 9 }, fc.constantFrom(...faulty));

const text = fc
  .tuple(
    fc.array(pick(SOUND_TEXT, FAULTY_TEXT), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(' ', ' ', ' ', '', '\n'),
  )
  .map(([parts, gap]) => parts.join(gap));

const prefixed = (first: string, later: string) => (content: string) => first + content.replaceAll('\n', `\n${later}`);

const WRAPPERS = [
  prefixed('- ', '  '),
  prefixed('1. ', '   '),
  prefixed('> ', '> '),
  prefixed('- ', ''),
  prefixed('    ', '    '),
  (content: string) => `<div>\n${content}\n</div>`,
  (content: string) => `<Box>\n\n${prefixed('\t', '\t')(content)}\n\n</Box>`,
  (content: string) => `<Box>${content}</Box>`,
  (content: string) => `:::note\n${content}\n:::`,
];

const { blocks } = fc.letrec((tie) => ({
  blocks: fc
    .array(fc.tuple(fc.constantFrom('\n\n', '\n\n', '\n'), tie('block')), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.flat().slice(1).join('')),
  block: fc.oneof(
    { maxDepth: 2 },
    text,
    text.map((title) => `## ${title}`),
    fc.tuple(text, text).map(([a, b]) => `| a | b |\n| - | - |\n| ${a} | ${b} |`),
    pick(SOUND_BLOCKS, FAULTY_BLOCKS),
    pick(SOUND_BLOCKS, FAULTY_BLOCKS),
    {
      weight: 3,
      arbitrary: fc.tuple(fc.constantFrom(...WRAPPERS), tie('blocks')).map(([wrap, content]) => wrap(content)),
    },
  ),
}));

/** Pages of MDX, about half of which the compiler refuses. */
export const mdxPage = fc
  .tuple(blocks, fc.constantFrom('\n', '\n', '\r\n'))
  .map(([body, ending]) => `import * as Kit from './kit.js'\n\n${body}\n`.replaceAll('\n', ending));
