import rule from '../../../rules/syntax/no-undefined-reference.js';
import { inEveryPlace, on, outOfSight, reports } from '../../support/places.js';
import { RuleTester } from '../../support/rule-tester.js';

const TEXTS = [
  '请看[安装指南][setup]。',
  '[設定][setup]を参照',
  '[설치 안내][setup]를',
  'См. [справку][help].',
  'देखें [सहायता][help]',
  'راجع [الدليل][دليل] هنا\n\n[a]: /b',
  '[`run`][run] it',
];

new RuleTester().run('no-undefined-reference', rule, {
  valid: [
    '* ["a key with a dot"][100]',
    '- [PR #12][ada] Mend the cache',
    '- [new feature][cache] Add it\n'.repeat(5),
    '[a][B  c] [b c][] ![d][b c] [b c] e[^1]\n\n[b c]: /f\n\n[^1]: g',
    'The top left cell is grid[0][0], or grid[row][col], 数组a[i][j] or `a`[b][c].',
    'Match [a-z][0-9], [A-Z][a-z]+, [^abc]+, /[^a-z]/ and [^/].',
    'The log shows [error][auth], the shape is [batch][time], and a[^b]c matches.',
    'It was shown before [1][2], and [3][4][5].',
    '- Drop the old flag. [BREAKING][Ticket #12]\n- [core][api] Add a flag\n- [Fix][UI] Mend it',
    'Run tool [--force][--all] or tool [a|b][file...]',
    'See [parse][json.loads] and [`Vec`][std::vec::Vec].',
    '[WIP][the page](a.md), [sic], [x] and \\[a\\][b]',
    'Use [brackets] freely, and [the guide].\n\n[the guide]: /a',
    'See [a][b]\n[b]: /touches-the-text',
    ...outOfSight('See [the guide][guide] and a[^1]'),
    ...on('jekyll', 'See [the guide][guide].\n\n{% include links.md %}', 'See [a b][{{ page.id }}].'),
    ...on(
      'jekyll',
      'See [a b][c].\n\n[c]: my file.md',
      'See [a b][c].\n\n{% for d in e %}\n[{{ d }}]: /f\n{% endfor %}',
    ),
    ...on('jekyll', 'See [it][topic cache].\n\n{% include links.md %}\n\n[post cache]: /a'),
    ...on('mkdocs', 'See [the guide][guide].\n\n--8<-- "links.md"'),
    ...on('mdbook', 'See [the guide][guide].\n\n{{#include links.md}}'),
    ...on('vitepress', 'See [the guide][guide].\n\n<!--@include: ./links.md-->'),
    ...on('pandoc', '# Getting help\n\nSee [that part][Getting help].'),
  ],
  invalid: [
    reports('link', '- [PR #12][pr-12] Mend the cache'),
    reports('link', '- [The guide][guide] tells how'),
    ...inEveryPlace('See [the guide][guide].'),
    ...TEXTS.map((code) => reports('link', code)),
    reports('link', 'See the [style guide][style].\n\n[Styles]: /a', [
      'See the [style guide][Styles].\n\n[Styles]: /a',
    ]),
    reports('link', 'See [the guid][].\n\n[the guide]: /a', ['See [the guid][the guide].\n\n[the guide]: /a']),
    reports('link', 'See [the guid].\n\n[the guide]: /a', ['See [the guid][the guide].\n\n[the guide]: /a']),
    reports('link', 'See [`one`] and [`something`].\n\n[`one`]: /a'),
    reports('link', '[Getting started][start] tells you how.'),
    reports('link', 'See [the licence][1].'),
    reports('link', 'Read the [guide][install] first.'),
    reports('link', '![A map][map]'),
    reports('link', '[![Build][badge]](/a)'),
    reports('link', '> See [the\n> guide][guide].\r\n'),
    reports('link', 'See [a b][c].\n\n```\n[c]: /in-code\n```'),
    reports('link', '{% include a.css %}\n\nSee [a b][c].', [], 'jekyll'),
    reports(
      'link',
      '{% include a.md %}\n\nSee [a][guid].\n\n[guide]: /b',
      ['{% include a.md %}\n\nSee [a][guide].\n\n[guide]: /b'],
      'jekyll',
    ),
    reports('footnote', 'It shrinks.[^dry]'),
    reports('footnote', '它会收缩[^注]。'),
    reports('footnote', 'It shrinks.[^note]\n\n[^notes]: A lot.', ['It shrinks.[^notes]\n\n[^notes]: A lot.']),
  ],
});
