// A rule passes over what is plainly sound. A harmless suspect at the end makes it look anyway, which must find no more.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../support/block-soup.js';
import { messagesOf } from '../support/lint.js';

const joined = (pieces: string[], separator: string, maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((each) => each.join(separator));

const LISTS = joined(
  [
    '',
    '',
    '',
    'Text:',
    '- a',
    '- a',
    '* a',
    '1. a',
    '2. a',
    '1) a',
    '    - b',
    '    - b',
    '    1. b',
    '    2. b',
  ].concat(['        - c', '  - b', '  more', '    more', '# Title', '```\nx\n```', '> - a', '!!! note']),
  '\n',
  6,
);
const EMPHASIS = joined(
  [
    '**a**',
    '**粗体**',
    '*b*',
    '_c_',
    '**[a](b_c)**',
    '**「a」**',
    '**a **',
    '**',
    '文',
    'a',
    ' ',
    ' ',
    '$a*b$',
    '`*`',
    '\\*',
    '。',
  ],
  '',
  4,
);
const LINKS = joined(
  [
    '[a](b.md)',
    "[a](b.md 'c')",
    '![](a.png)',
    '[![a](b.png)](c.md)',
    '[a[bot]](b.md)',
    '[a][b.c]',
    '[a][b.md]',
    '[a][#1]',
  ].concat(['(a)', '(https://a.org) ', '[c] (c.md)', '[b.md]', '[a]', ' ', ' ', 'a']),
  '',
  4,
);

const DEFINITIONS = '\n\n[a]: /a\n[b.md]: /b\n[b.c]: /b\n[#1]: /1\n';

describe.each(['github', 'hugo', 'jekyll', 'mkdocs', 'pandoc', 'classic'])('on %s', (target) => {
  it.each([
    ['no-broken-list', LISTS, '\n\n# End\n\nText\nabove.\n', '\n\n# End\n\nText\n2024. It was.\n'],
    ['no-broken-emphasis', EMPHASIS, ' and `x\ny`\n', ' and `x\n_`\n'],
    ['no-malformed-link', LINKS, ` and more${DEFINITIONS}`, ` and [x] (y)${DEFINITIONS}`],
  ])('%s passes over no fault', (rule, pages, plainEnd, suspectEnd) => {
    const faultsIn = (page, end) =>
      messagesOf(page + end, { target, rules: [rule] }).filter(({ line }) => line <= page.split('\n').length);
    const check = (page) => void expect(faultsIn(page, plainEnd)).toEqual(faultsIn(page, suspectEnd));
    fc.assert(fc.property(pages, check), runs(300));
  });
});
