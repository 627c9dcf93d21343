// Makers of inline Markdown, by topic. Each takes a `Random`. A `\n` in the result wraps the line.

const WORDS = ['tide', 'moss', 'a', 'lantern', 'Harbour', 'of', 'river', 'naïve', '灯台', 'it’s', '42', 'end.', 'so,'];
const URLS = [
  'https://example.com',
  'http://example.com/a_b_c?d=1&e=2',
  'https://example.com/x(y)',
  'ftp://example.com/f',
];
const PATHS = ['page.md', '/a/b', '<a b.md>', 'img.png "Title"', "x 'T'", ...URLS];
const LABELS = ['one', 'Two', 'two', 'three four', 'three  four', 'x', '1', '//', 'a*b', 'nowhere'];
const FRAGMENTS = [
  'tide',
  'Tide',
  'tide-1',
  'moss-river',
  'top',
  'TOP',
  'L7',
  'L1C2-L3C4',
  'l7',
  'spot',
  'Spot',
  'own-id',
];
const ODD_FRAGMENTS = ['figure-2', '灯台', '%E7%81%AF%E5%8F%B0', 'a--b', 'use-code', 'faq', 'a_b', 'tide-', 'gone'];
const NAMES = [
  'JavaScript',
  'javascript',
  'JAVASCRIPT',
  'github',
  'GitHub',
  'github.com',
  'node.js',
  'Node.JS',
  '.net',
];

export const words = (r, most = 3) => r.times(1, most, () => r.pick(WORDS)).join(' ');
const pad = (r) => r.pick(['', '', '', ' ', ' ', '  ', '\t']);
const padded = (r, text) => pad(r) + text + pad(r);
const linkText = (r) => r.mostly(words(r), '`code`', '*tide*', '', 'a [b] c', 'a \\[b\\]', '![alt](i.png)', 'a\nb');

export const definition = (r) =>
  `[${r.pick(LABELS)}]:${r.mostly(' ', '', '\n  ')}${r.mostly(r.pick(PATHS), '#', '<>', `#${r.pick(FRAGMENTS)}`)}`;

export const INLINE = {
  plain: (r) => words(r, 5),
  long: (r) => r.pick([words(r, 20), 'x'.repeat(r.between(30, 95)), `[${words(r, 9)}](${URLS[0]}/${'y'.repeat(50)})`]),
  tab: (r) => r.pick(['a\tb', '\t', 'a\t\tb', '`a\tb`', '[a\tb](c)']),
  escape: (r) => r.pick(['\\*', '\\_', '\\[', '\\`', '\\<b>', '&amp;', '&#35;', '\\\\', '\\|']),
  comment: (r) => `<!-- ${r.pick([words(r), '<b>', URLS[0], '* a *', '(a)[b]', 'javascript', '[a][b]', 'a\tb'])} -->`,
  reversed: (r) =>
    r.mostly('', 'f', '\\', '`') +
    `(${r.mostly(words(r), '', 'a (b)', 'a\\', '`c`', '*a*')})[${r.mostly(r.pick(PATHS), '^1', '', '0', 'a\\', 'one')}]` +
    r.mostly('', '(c)', '`', '[d]'),
  html: (r) =>
    r.pick([
      ...['<b>x</b>', '<br>', '<BR/>', '<kbd>K</kbd>', '</i>', '<my-tag a="b">', '<span\nclass="a">y</span>'],
      ...['<a id="spot"></a>', '<a name=spot></a>', "<b name='gone'>", '<1>', 'a < b', '`<b>`'],
    ]),
  url: (r) => {
    const url = r.mostly(
      r.pick(URLS),
      'me@example.com',
      'www.example.com',
      'HTTPS://EXAMPLE.COM',
      'mailto:a@example.com',
    );
    const [before, after] = r
      .pick([
        ...['|', '|', '|.', '<|>', '(|)', '[|]', '"|"', '*|*', '`|`', '[a | b](c)', '<a href="x">|</a>', '<b>|</b>'],
        ...['[a [b] c](|)', '[a](|)', 'x|', '<br>|', '[ |', '<code>a | b</code>', '|,', '[|][nowhere]', '[a] |'],
      ])
      .split('|');
    return before + url + after;
  },
  emphasis: (r) => {
    const mark = r.pick(['*', '*', '_', '_', '**', '**', '__', '__', '***', '___']);
    const inner = r.mostly(words(r), '`a`', 'a *b* c', 'a __b__ c', '[a](b)', 'a\nb', '(a)', 'a_b');
    return r.mostly('', 'in', '(') + mark + inner + mark + r.mostly('', 'side', ')', '.');
  },
  spacedEmphasis: (r) => {
    const mark = r.pick(['*', '*', '_', '**', '**', '__', '***', '___', '****']);
    return r.mostly(
      mark + padded(r, r.mostly(words(r), '`a`', '[a](b)', 'a\nb')) + mark,
      '2 * 3',
      'a_b',
      `\\${mark} a`,
    );
  },
  code: (r) => {
    const ticks = r.mostly('`', '``');
    const inner = r.mostly(words(r), '', 'a\nb', '\na', 'a\n', '* a *', ticks === '``' ? ' `a` ' : 'a  b');
    return ticks + padded(r, inner) + ticks;
  },
  link: (r) => `${r.mostly('', '!')}[${linkText(r)}](${r.mostly(r.pick(PATHS), '', '#', '<>', ' ', '# "T"', '<#>')})`,
  spacedLink: (r) => `${r.mostly('', '!')}[${padded(r, linkText(r))}]${r.mostly('(page.md)', '[one]', '', '[]')}`,
  autolink: (r) => {
    const url = r.mostly(r.pick(URLS), 'me@example.com', 'page.md', 'https://example.com/[a]');
    return r.pick([`<${url}>`, `[${url}](${url})`, `[${url}](${url} "T")`, `![${url}](${url})`, `[${url}](<${url}>)`]);
  },
  vagueLink: (r) =>
    r.mostly('', '!') +
    `[${r.pick(['here', 'Click  Here', 'more...', 'link', '*here*', '`link`', 'go', ' here ', 'click\nhere', '<b>more</b>', 'here too'])}]` +
    r.mostly('(page.md)', '[one]', '', '[nowhere]'),
  image: (r) =>
    r.pick([
      ...['![](i.png)', '![ ](i.png)', '![alt](i.png)', '![][one]', '![][nowhere]', '[![](i.png)](a)', '<img src="i">'],
      ...[
        '<img alt="" src="i">',
        '<IMG ALT=a>',
        '<img aria-hidden="true">',
        '<img aria-hidden=false>',
        '<img\nsrc="i">',
      ],
      ...['<img data-alt="a">', '<img alt>', '<img\nalt="a"/>'],
    ]),
  reference: (r) => {
    const label = r.pick(LABELS);
    const forms = [`[${linkText(r)}][${label}]`, `[${label}][]`, `[${label}]`];
    return (
      r.mostly('', '!') +
      r.mostly(r.pick(forms), `[a] [${label}]`, `m[0][${label}]`, '[^1]', '[^note]', `\\[a][${label}]`)
    );
  },
  exactReference: (r) =>
    r.mostly('', '!') + r.pick(['[a][@]', '[@][]', '[@]']).replace('@', r.pick(['one', 'two', '1'])),
  fragment: (r) =>
    `${r.mostly('', '', '!')}[${words(r)}](#${r.pick([...FRAGMENTS, ...ODD_FRAGMENTS])}${r.mostly('', ' "T"')})`,
  name: (r) => {
    const forms = [
      '@',
      '@',
      '@',
      '`@`',
      '*@*',
      '_@_',
      '[@](a)',
      '[a](@)',
      '<a href="@">@</a>',
      'x@',
      '@s',
      '@-based',
      '(@)',
    ];
    return r.pick([...forms, 'https://@/a', '<https://@/a>', '![@](a "@")', '[a][@]']).replaceAll('@', r.pick(NAMES));
  },
};
