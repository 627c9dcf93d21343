import rule from '../../../rules/comments/no-broken-comment.js';
import { leaves, mends, suggests } from '../../support/cases.js';
import { RuleTester } from '../../support/rule-tester.js';

const HEAD = '| k | v |\n| - | - |\n';

new RuleTester().run('no-broken-comment', rule, {
  valid: [
    leaves('well-formed comments', '<!-- a -->\n\nb <!-- c --> d\n\n<!--\ne\n\nf -- g\n-->\n\n<!--- h --->\n'),
    leaves('samples', '`<!--` and \\<!-- and\n\n```\n<!-- a\n<-- b -->\n```\n\n<pre>\n<-- c -->\n</pre>\n'),
    leaves('arrows', 'A <-- B --> C\n\nvalue <-- look here\n'),
    leaves('a comment inside a declaration', 'a <!x <!-- b -->\n'),
    leaves('a doctype', '<!DOCTYPE html>\n'),
    leaves('plain text or HTML after a comment', '<!-- a --> text\n\n<!-- b --><div>*c*</div>\n'),
    leaves('Markdown after a comment on Python-Markdown', '<!-- a --> **b**\n', { target: 'mkdocs' }),
    leaves('a sentence with a pipe below a table', '| a |\n| - |\n<!-- b -->\nHome | Help\n'),
    leaves('inline dashes on GitHub', 'a <!-- b -- c --> <!--- d --> <!-- e ----->\n'),
    leaves('inline dashes on Hugo', 'a <!--- b -- c ---> d\n', { target: 'hugo' }),
    leaves('valid-mdx reports these', '<!-- a\n\n<-- b -->\n', { target: 'mdx' }),
    leaves('inline dashes on kramdown', 'a <!--- b ---> c\n', { target: 'jekyll' }),
    leaves('a comment below a table, or between two', `${HEAD}<!-- a -->\n${HEAD}<!-- b -->\ntext\n`),
    leaves('a blank line in a comment on kramdown', '<div>\n<!-- a\n\nb -->\n</div>\n', { target: 'jekyll' }),
    leaves('an opener said twice', '<!-- <!-- a -->\n'),
    leaves('an indented sample', 'Write:\n\n    <!-- your text here -->\n'),
  ],
  invalid: [
    suggests('unclosed', '<!-- a\nb\n\n# C\n', { close: '<!-- a\nb -->\n\n# C\n' }),
    suggests('closed by a later comment', '<!-- a\n\n# B\n\n<!-- c -->\n', {
      close: '<!-- a -->\n\n# B\n\n<!-- c -->\n',
    }),
    mends('a short closer', '<!-- a ->\n\n# B\n', '<!-- a -->\n\n# B\n'),
    mends('a smart closer', '<!-- a —>\n# B\n<!-- c -->\n', '<!-- a -->\n# B\n<!-- c -->\n'),
    mends('a closer that only browsers know', '<!-- a --!>\n# B\n', '<!-- a -->\n# B\n'),
    { name: 'cut off by the next item', code: '- <!-- a\n\n-   b -->\n', errors: [{ messageId: 'unclosed' }] },
    { name: 'nested', code: '<!-- a\n<!-- b -->\nc -->\n', errors: [{ messageId: 'nested' }] },
    {
      name: 'inline, over a blank line',
      code: 'a <!-- b\n\nc --> d\n',
      errors: [{ messageId: 'unclosedInline', column: 3 }],
    },
    mends('no exclamation mark', '<-- a note -->\n', '<!-- a note -->\n'),
    suggests('perhaps an arrow', 'Text <-- a note -->\n', { makeComment: 'Text <!-- a note -->\n' }),
    mends('between rows on MDX', '| a |\n| - |\n{/* b */}\n| c |\n', '| a |\n| - |\n| c {/* b */} |\n', {
      target: 'mdx',
    }),
    mends('smart dashes', 'a <!— b —> c\n', 'a <!-- b --> c\n'),
    mends('three dashes inline', 'a <!--- b ---> c\n', 'a <!-- b --> c\n'),
    mends('a dash inline', 'a <!-- b -- c -->\n', 'a <!-- b — c -->\n', { target: 'vitepress' }),
    suggests(
      'a flag inline',
      'a <!-- use --fix -->\n',
      { spaceDashes: 'a <!-- use - -fix -->\n' },
      { target: 'vitepress' },
    ),
    mends('only the end matters to GitHub', 'a <!-- use --fix ---> c\n', 'a <!-- use --fix --> c\n'),
    mends('Markdown after it', '<!-- a -->[b](c) d\n', '<!-- a -->\n[b](c) d\n', {
      errors: [{ messageId: 'trailing', column: 11 }],
    }),
    mends('Markdown after it in an item', '- <!-- a --> **b**\r\n', '- <!-- a -->\r\n  **b**\r\n'),
    mends('between rows', `${HEAD}<!-- new -->\n| a | 1 |\n`, `${HEAD}| a <!-- new --> | 1 |\n`),
    mends('a row commented out', `${HEAD}<!-- | z | 0 | -->\n| a | 1 |\n`, `${HEAD}| a | 1 |\n\n<!-- | z | 0 | -->\n`),
    suggests('a marker between rows', `${HEAD}<!-- rows start -->\n| a | 1 |\n`, {
      moveBelow: `${HEAD}| a | 1 |\n\n<!-- rows start -->\n`,
    }),
    mends('a blank line in a comment in HTML', '<div>\n<!-- a\n\nb -->\n</div>\n', '<div>\n<!-- a\nb -->\n</div>\n'),
    suggests('indented into code', 'Text\n\n    <!-- ask the team -->\n', {
      dedent: 'Text\n\n<!-- ask the team -->\n',
    }),
  ],
});
