import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { STYLE_RULES } from '../../rules/style/index.js';
import { runs } from '../support/block-soup.js';
import { styleFixed } from '../support/style.js';
import { orFailure, renderJs } from './support/js-engines.js';

// Blocks with faults of style, of which no fix is meant to show.
// prettier-ignore
const MARKDOWN = [
  'a ', 'a    \nb', '##  Head', '  ## Head', '*  a\n*  b', '- a\n    - b', '  - a\n  - b', '+ a\n\t+ b', '1.  a\n1.  b\n3.  c', '1. a\n   ```sh\n   b\n   ```\n2. c',
  '```js\na\n```', '|a|b|\n| - | - |\n| c |  <  |', '>  a', '_a_ *b* __c__ **d**', 'a\tb', '[unused]: /a', 'See https://example.com/a_b.', 'a\n\n\nb', 'a < b',
];
// prettier-ignore
const JSX = [
  '<Card />', '<Card\n\ta="b"  \n/>', '<Card>{`\n\ta \n\n\n#b\n`}</Card>', '-   a\n\n    <Card>{`\n    b\n      c\n    `}</Card>', '{/* * a * */}', '{"a\tb"}', 'a <b>c\n#d</b>',
  "import A from 'a'  \n", '<b>a</b> \n<b>c</b>',
];
const ELEMENTS = [
  ['<Tabs>\n', '', '\n</Tabs>'],
  ['<Tabs>\n', '  ', '\n</Tabs>'],
  ['<Tabs>\n\t<Tab>\n', '\t\t', '\n\t</Tab>\n</Tabs>'],
  ['<Tabs>\n\n', '    ', '\n\n</Tabs>'],
];
const LISTS = [
  ['', '', ''],
  ['-   a\n\n', '    ', ''],
  ['> a\n>\n', '> ', ''],
];
const SITES = {
  mdx: { own: JSX, wrappers: ELEMENTS },
  docusaurus: {
    own: [...JSX, '## Head {#a}', '## Head {/* #b */}', '<!-- a -->', '```js title="a\tb"\nc\n```'],
    wrappers: [...ELEMENTS, [':::note[A]\n', '', '\n:::'], ['::::tip A\n', '  ', '\n::::']],
  },
  astro: { own: ['<div>\n\n* a\n\n</div>'], wrappers: [] },
  vitepress: {
    own: [
      '<Card />',
      '{{ "a\tb" }}',
      '`{{ "a\tb" }}`',
      '<p :title="\'a\tb\'">c</p>',
      '## Head {#a}',
      '*a*{.b}',
      '{.c}',
      '[[toc]]',
    ],
    wrappers: [
      ['::: tip A\n', '', '\n:::'],
      [':::: details\n', '  ', '\n::::'],
      ['<Card>\n\n', '', '\n\n</Card>'],
    ],
  },
};

function pagesOf({ own, wrappers }) {
  const joined = (parts, maxLength) =>
    fc
      .array(fc.tuple(parts, fc.constantFrom('\n', '\n\n', '\n\n')), { minLength: 1, maxLength })
      .map((all) => all.flat().slice(0, -1).join(''));
  const wrapped = (inner) =>
    fc
      .tuple(inner, fc.constantFrom(...LISTS, LISTS[0], ...wrappers))
      .map(([text, [open, indent, close]]) => open + text.replace(/^/gm, indent) + close);
  return joined(wrapped(wrapped(joined(fc.constantFrom(...MARKDOWN, ...own), 3))), 2);
}

/** Blank lines in a list item add paragraphs, two lists that touch may join, and a tab in text may become spaces. */
const shapeOf = (html: string) =>
  html
    .replace(/<\/?p>|<\/ul>\s*<ul>/g, ' ')
    .replace(/<div data-component="Card">[^<]*|<pre[^]*?<\/pre>|\s+/g, (part) =>
      part.trim().replace(/^<pre[^]*/, (code) => code.replace(/[ \t]+/g, ' ')),
    );

// These are there to change the text.
const CHANGE_TEXT = ['no-missing-space-atx', 'no-space-in-emphasis'];
const rules = Object.fromEntries(
  Object.keys(STYLE_RULES).flatMap((id) => (CHANGE_TEXT.includes(id) ? [] : [[id, {}]])),
);

describe.each(Object.entries(SITES))('on %s', (target, site) => {
  const render = (page: string) => orFailure(renderJs[target](page));

  it('the style fixes keep what a page shows', { timeout: 300_000 }, async () => {
    let compared = 0;
    const check = async (page: string) => {
      const fixed = styleFixed(page, { target, rules });
      const before = fixed === page ? '' : await render(page);
      // A page that is broken already is left to the other rules.
      if (/^$|^\[failed]|:::/.test(before)) return;
      compared++;
      expect(shapeOf(await render(fixed)), fixed).toBe(shapeOf(before));
    };
    await fc.assert(fc.asyncProperty(pagesOf(site), check), runs(100));
    expect(compared).toBeGreaterThan(40);
  });
});
