import { PLAIN_MDX } from '../../src/document/mdx/dialect.js';
import { settingsFor } from './lint.js';

/** The settings of `valid-mdx` alone for a page of one of the engines in the renderer tests. */
export function mdxSettings(engine = 'mdx', host = {}) {
  const settings = settingsFor({ target: engine.replace('-v4', ''), rules: ['valid-mdx'] });
  if (engine === 'astro') return settings;
  const compatibility = engine === 'docusaurus-v4' ? { htmlComments: false, headingIds: false } : {};
  const mdx = { ...(settings.dialect.mdx ?? PLAIN_MDX), ...compatibility, ...host };
  return { ...settings, dialect: { ...settings.dialect, mdx } };
}

interface Pitfall {
  messageId: string;
  page: string;
  /** `fix` is what `--fix` makes of the page, `suggestion` what the first suggestion does, `author` has no edit. */
  by: 'fix' | 'suggestion' | 'author';
  mended: string;
  engine?: string;
  /** What the engine shows of the page. Without it, the build fails. */
  shows?: string;
  /** What it shows of the mended page. */
  then?: string;
}

const pitfall =
  (by: Pitfall['by']) =>
  (messageId: string, page: string, mended: string, more = {}): Pitfall => ({ messageId, page, by, mended, ...more });
const [fix, suggestion, author] = (['fix', 'suggestion', 'author'] as const).map(pitfall);

const A = "import A from './a.js'\n";

// prettier-ignore
export const PITFALLS: Pitfall[] = [
  fix('lessThan', 'a <3 b <= c <- d <e=f>', 'a \\<3 b \\<= c \\<- d \\<e=f>', { then: 'a &lt;3 b &lt;= c &lt;- d' }),
  fix('lessThan', '| a |\n| - |\n| Map<K, V> |', '| a |\n| - |\n| Map\\<K, V> |'),
  fix('lessThan', '## Less: < \n\n| a |\n| - |\n| < |', '## Less: \\< \n\n| a |\n| - |\n| \\< |'),
  fix('placeholder', 'Array<object> or List<Map<T>>', 'Array\\<object> or List\\<Map\\<T>>'),
  fix('placeholder', '> - Run as <user name> in <文件夹>', '> - Run as \\<user name> in \\<文件夹>'),
  fix('placeholder', 'Add <link to docs> or <a number>', 'Add \\<link to docs> or \\<a number>'),
  fix('placeholder', 'See https://a.io/<id>', 'See https\\://a.io/\\<id>', { then: '>https://a.io/' }),
  fix('autolink', 'At <https://a.io/_b_(c)>.', 'At [https://a.io/\\_b\\_(c)](<https://a.io/_b_(c)>).', { then: '>https://a.io/_b_(c)</a>' }),
  fix('autolink', '<me@a.io>', '[me@a.io](mailto:me@a.io)', { engine: 'docusaurus', then: 'href="mailto:me@a.io"' }),
  fix('htmlComment', '<!-- a\n\nb -->\n\nc <!--- d --->', '{/* a\n\nb */}\n\nc {/* d */}', { then: '<p>c </p>' }),
  fix('htmlComment', '<!-- truncate -->', '{/* truncate */}', { engine: 'docusaurus-v4' }),
  author('htmlComment', '<!-- src/*/ -->', '{/* src */}'),
  fix('commentAfterTag', '<div> <!-- a -->\n</div>', '<div> {/* a */}\n</div>', { engine: 'docusaurus' }),
  fix('lostCharacter', '<!-- a -->bcd', '<!-- a --> bcd', { engine: 'docusaurus', shows: '<p>cd' }),
  author('openComment', 'a <!-- b\n\nc -->', 'a\n\n<!-- b\n\nc -->', { engine: 'docusaurus' }),

  fix('braces', 'Send {a: {b: 1}} or ${{ c.d }}', 'Send \\{a: \\{b: 1}} or $\\{\\{ c.d }}', { then: '{a: {b: 1}} or ${{ c.d }}' }),
  fix('loneBrace', 'Type { first', 'Type \\{ first'),
  suggestion('braces', 'A box {: .wide}', 'A box \\{: .wide}'),
  suggestion('pipeInBraces', '| a | b |\n| - | - |\n| {c | d} |', '| a | b |\n| - | - |\n| \\{c | d} |'),
  suggestion('javaScript', '{[1].map((n) => n}', '\\{[1].map((n) => n}'),
  fix('headingId', '## A {#b}', '## A \\{#b}', { engine: 'docusaurus-v4', then: 'id="b"' }),
  fix('headingId', '> ## A {#b}', '> ## A \\{#b}', { engine: 'docusaurus', then: 'id="b"' }),
  author('headingId', '## A {#b}', '## A'),
  fix('bracedWord', '/u/{id} and <code>{a-b}</code>', '/u/\\{id} and <code>\\{a-b}</code>', { then: '<code>{a-b}</code>' }),
  suggestion('undefinedName', '{frontmatter.title}', '{frontMatter.title}', { engine: 'docusaurus' }),
  author('undefinedName', '<a href={home}>a</a>', "export const home = '/'\n\n<a href={home}>a</a>"),
  fix('notText', 'Hello {{ name }}', 'Hello \\{\\{ name }}'),
  fix('notText', '{/_ a _/}', '{/* a */}'),
  fix('lostBraces', 'It takes {String} keys', 'It takes \\{String} keys', { shows: 'takes  keys' }),
  fix('bracedWord', 'At /{doc}', 'At /\\{doc}', { engine: 'docusaurus' }),
  author('failingContent', '<pre><code>a\n\nb\n</code></pre>', '```\na\n\nb\n```'),
  suggestion('lostBraces', 'a{1,2}', 'a\\{1,2}', { shows: '<p>a2</p>' }),
  suggestion('lostBraces', 'Pass {} here', 'Pass \\{} here', { shows: 'Pass  here' }),

  fix('voidTag', 'a<br>b<BR>c <img src="d.png" >', 'a<br />b<br />c <img src="d.png" />'),
  suggestion('voidTag', 'Run it on <input>', 'Run it on <input />'),
  fix('strayClosingTag', 'a</br>b <img src="c.png" /></img>', 'a<br />b <img src="c.png" />'),
  suggestion('strayClosingTag', 'a</b>', 'a'),
  suggestion('unclosed', `${A}\n<A>\n\nb`, `${A}\n<A />\n\nb`),
  suggestion('unclosed', '<ul>\n<li>a\n</ul>', '<ul>\n<li>a</li>\n</ul>'),
  fix('wrongClosingTag', 'a <kbd>b</KBD>', 'a <kbd>b</kbd>'),
  author('crossedTags', '<b><i>a</b></i>', '<b><i>a</i></b>'),
  fix('unquotedValue', '<a name=b title=“c d”>e</a>', '<a name="b" title="c d">e</a>'),
  suggestion('unquotedValue', '<Grid columns=2 />', '<Grid columns={2} />'),
  fix('malformedTag', '<img src="a", alt="b" />', '<img src="a" alt="b" />'),
  fix('crowdedClosingTag', '<b>a</b class="c">', '<b>a</b>'),
  fix('javaScript', "<b style={color: 'red'}>a</b>", "<b style={{color: 'red'}}>a</b>"),
  fix('styleString', '<b style="font-size: 2em; --gap:1; background: url(a;b)">c</b>', "<b style={{ fontSize: '2em', '--gap': '1', background: 'url(a;b)' }}>c</b>", { then: 'style="font-size:2em;--gap:1;background:url(a;b)"' }),
  author('voidContent', '<img src="a.png">b</img>', '<img src="a.png" alt="b" />'),
  suggestion('lazyLine', '- <img\nsrc="a.png" />', '- <img\n  src="a.png" />'),
  fix('lazyLine', '- a\n<img\nsrc="b.png" />', '- a\n\n<img\nsrc="b.png" />'),

  fix('tagBesideText', '<details><summary>a</summary>\n\nb\n\n</details>', '<details>\n<summary>a</summary>\n\nb\n\n</details>'),
  fix('tagBesideText', '- > <div>\n  > a</div>', '- > <div>\n  > a\n  > </div>'),
  fix('tagBesideText', '<div>a\n\nb</div>', '<div>\na\n\nb\n</div>'),
  fix('tagBesideText', '<p>a\n</p>', '<p>a</p>'),
  suggestion('tagBesideText', '<div>- a\n\n</div>', '<div>\n- a\n\n</div>'),
  fix('splitElement', '<div>\n- a\n  </div>', '<div>\n- a\n</div>'),
  fix('splitElement', '<div>\n- a</div>', '<div>\n- a\n</div>'),
  author('splitElement', '*a <b>c* d</b>', '*a <b>c</b>* d'),
  author('splitElement', '<div>\n:::tip\n</div>\n:::', '<div>\n:::tip\n:::\n</div>', { engine: 'docusaurus' }),
  fix('summaryInParagraph', '<details>\n<summary>a</summary>\nb\n</details>', '<details>\n<summary>a</summary>\n\nb\n</details>', { engine: 'docusaurus', shows: '<p><summary>' }),
  fix('summaryInParagraph', '> <details>\n> <summary>a</summary> b\n> </details>', '> <details>\n> <summary>a</summary>\n>\n> b\n> </details>', { shows: '<p><summary>' }),
  suggestion('nestedParagraph', '<p>\n  a\n</p>', '<p>a</p>', { shows: '<p><p>' }),

  fix('textBelowImport', `${A}# B\n<A />`, `${A}\n# B\n<A />`, { then: '<h1>B</h1>' }),
  fix('textBelowImport', `${A}<A />`, `${A}\n<A />`),
  fix('textBelowImport', 'export const a = 1\nHello\nto {a}', 'export const a = 1\n\nHello\nto {a}'),
  fix('importInText', `b\n${A}c <A />`, `b\n\n${A}\nc <A />`, { shows: 'import A' }),
  fix('importInText', 'a\nexport const b = [\n  1,\n]\n\n{b}', 'a\n\nexport const b = [\n  1,\n]\n\n{b}'),
  suggestion('proseAsImport', 'import the data', '&#105;mport the data', { then: '<p>import the data</p>' }),
  suggestion('statement', `${A}const b = 1\n\n{b}`, `${A}export const b = 1\n\n{b}`),
  fix('declaredTwice', `${A}\nb\n\n${A}\n<A />`, `${A}\nb\n\n\n<A />`),
  author('javaScript', 'export const a = {\n  b c\n}', 'export const a = {}'),

  fix('failingContent', '<style>\na { b: c }\n\nd { content: "\\e" }\n</style>', '<style>{`\na { b: c }\n\nd { content: "\\\\e" }\n`}</style>', { then: 'a { b: c }' }),
  suggestion('markdownContent', '<pre>\na\n</pre>', '```\na\n```', { shows: '<pre><p>' }),
  suggestion('indentedCode', 'Run:\n\n    npm install --global a', 'Run:\n\n```\nnpm install --global a\n```', { shows: '<p>npm' }),
  suggestion('failingCode', 'So:\n\n    if (a) {\n      b;\n\n    }', 'So:\n\n```\nif (a) {\n  b;\n\n}\n```'),

  fix('commentInMarkdown', '{/* a */}\n\nb', '<!-- a -->\n\nb', { engine: 'astro', shows: '<p>{/* a' }),
  author('importInMarkdown', A, 'a', { engine: 'astro', shows: '<p>import A' }),
  author('componentInMarkdown', '<Aside type="tip">a</Aside>', 'a', { engine: 'astro', shows: '<aside' }),
  author('componentInMarkdown', '<Card>\n\na\n\n</Card>', 'a', { engine: 'astro', shows: '<card>' }),
];

/** What Starlight's `<Steps>` may hold from line 5 on, with the findings. */
export const STEPS: [string, string[]][] = [
  ['{/* a */}\n\n1. b\n\n   <Aside />\n\n2. c\n   - d', []],
  ['1. a\n\n{/* b */}\n\n2. c', ['9:1 notOneList']],
  ['<ol>\n<li>a</li>\n</ol>', []],
  ['<Shared />', []],
  ['1. a\n\n```\nb\n```\n\n2. c', ['7:1 notOneList']],
  ['1. a\n\n<Aside />', ['7:1 notOneList']],
  ['Do this:\n\n1. a', ['5:1 notOneList']],
  ['- a', ['5:1 notOneList']],
  ['', ['3:1 notOneList']],
];
