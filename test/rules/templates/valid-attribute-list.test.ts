import rule from '../../../rules/templates/valid-attribute-list.js';
import { mends, suggests } from '../../support/cases.js';
import { RuleTester } from '../../support/rule-tester.js';

const reports = (messageId, code, line) => ({ code, errors: [{ messageId, line }] });

new RuleTester({ target: 'vitepress' }).run('valid-attribute-list', rule, {
  valid: [
    '## A {#a .b .c}\n\nText {lang=en style="color: red; top: 0"}\n\n::: details A {open}\n:::\n',
    '[a](/b){target="_blank" download} **c**{red} `d`{js} e {text-center}\n',
    '![a](b.png){.wide loading=lazy :width="size"}\n',
    'A set {a, b} in a line, `{c}`, \\{d}\n\n```\n{e}\n```\n',
    '## B {#a}\n\n## A\n\nText {#a}\n',
    { code: '## A { #b .c }\n\nText {d}\n\n## `{e}`\n', target: 'mdbook' },
    { code: '## GET /u/{id}\n', target: 'github' },
  ],
  invalid: [
    mends('a heading', '## GET /u/{id}\r\n', '## GET /u/\\{id}\r\n'),
    mends('a name with a hyphen', 'GET /u/{user-id}\n', 'GET /u/\\{user-id}\n'),
    mends('a colon', '![a](b.png){: .wide}\n', '![a](b.png){ .wide}\n'),
    mends('a cell', '| a |\n| - |\n| {x} |\n', '| a |\n| - |\n| \\{x} |\n'),
    mends('an item', '> - one of {1, 2}\n', '> - one of \\{1, 2}\n'),
    mends('a spread', 'Pass {...props}\n', 'Pass \\{...props}\n'),
    mends('after a span', '**a**{b: c} d\n', '**a**\\{b: c} d\n'),
    mends('a title', '::: tip GET /{id}\n:::\n', '::: tip GET /\\{id}\n:::\n'),
    mends('in a book', '## Format with {}\n', '## Format with {\\}\n', { target: 'mdbook' }),
    { code: 'a { b: c; d: c; }\n', errors: [{ message: /the build fails/ }], output: 'a \\{ b: c; d: c; }\n' },
    suggests('a slip in a list', '## A {#a b!}\n', { escape: '## A \\{#a b!}\n' }),
    reports('duplicateAttribute', '## A {#a #b}\n', 1),
    reports('duplicateId', '## A {#x}\n\nB {id=x}\n---\n', 3),
    reports('duplicateId', '## Set up\n\n## B {#set-up}\n', 3),
  ],
});
