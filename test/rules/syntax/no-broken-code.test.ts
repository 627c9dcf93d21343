import rule from '../../../rules/syntax/no-broken-code.js';
import { inEveryPlace, on, outOfSight, reports } from '../../support/places.js';
import { RuleTester } from '../../support/rule-tester.js';

const TEXTS = [
  '运行 `make 即可',
  '`make を実行',
  '`make를 실행',
  'Вызовите `make сразу',
  '`make चलाएँ',
  'شغّل `make الآن',
];

new RuleTester().run('no-broken-code: spans', rule, {
  valid: [
    'It prints "no such file `a.txt\'".',
    "It fails with undefined method `each' for nil.",
    'Signs: ~!@#%^&()_+`-={}',
    'Press `` ` `` or `a`, `` b`c ``, `C:\\` and `d\ne`, or \\` and ` f`.',
    'The backtick ` and the tilde.',
    '## The sql`` template\n\nCtrl+`で開く',
    'Press Ctrl+` now.\n\nA grave (`) or "`".\n\nAny of !@#$`~ will do.',
    'I don`t know.\n\nA List`1 type.\n\nשלב א` בלבד',
    'そうですか (´・ω・`)\n\nヽ(`Д´)ノ',
    "He said ``hello'' twice.",
    "No rule for `all'.\n\nNor for `clean'.",
    'It has ```js fences.\n\nAnd css(a)`` too.',
    'Code goes between ``` marks.',
    '| a | b |\n| - | - |\n| `c|d` | ` |',
    ...outOfSight('Run `make now'),
    ...on('jekyll', 'A ` sign and `code`.', '`a {{ "`" }} b'),
    ...on('mkdocs', '- a\n        ```sh\n        b\n\n        c\n        ```'),
  ],
  invalid: [
    ...inEveryPlace('Run `make now'),
    ...TEXTS.map((code) => reports('unpaired', code, [code.replace('make', 'make`'), code.replace('`', '')])),
    reports('unpaired', 'Run make` now', ['Run `make` now', 'Run make now']),
    reports('unpaired', "Run `make' now", ['Run `make` now', "Run make' now"]),
    reports('unpaired', 'Run `make and `test` now', ['Run `make` and `test` now', 'Run make and `test` now']),
    reports('unpaired', '运行`make和`test`吧', ['运行`make`和`test`吧', '运行make和`test`吧']),
    reports('unequal', 'Run ``make` now', ['Run `make` now']),
    reports('unequal', 'Run `make`` and `test` now', ['Run `make` and `test` now']),
    reports('escaped', 'Write `a \\`b\\` c` now', ['Write ``a `b` c`` now']),
    reports('lone', 'Call ` map` here', ['Call `map` here'], 'jekyll'),
    reports('fenceInText', '- Run: ```sh\n  make\n', ['- Run:\n  ```sh\n  make\n']),
  ],
});

const F = '```';

new RuleTester().run('no-broken-code: fences', rule, {
  valid: [
    `${F}\`text\n${F}sh\nls\n${F}\n${F}\`\n\n~~~\n${F}\n~~~\n\n${F}\na\n${F}\`\`\n`,
    `Text\n\n${F}sh\nmake\n\n# then\nmake test\n`,
    `- a\n  ${F}\n  b\n- c\n\n${F}\nd\n${F}\n`,
    `> ${F}\n> a\n\nText\n`,
    `${F}md\n${F}js\n${F}\n\nText\n\n${F}js\na\n${F}\n`,
    `${F}py\ndef a():\n    """\n    ${F}py\n    a()\n    ${F}\n    """\n${F}\n`,
    `${F}js title="a"\nb\n${F}\n\n${F}code${F} is a span.\n`,
    `- a\n${F}\nb\n\nc\n${F}\n`,
    ...on('jekyll', `- a\n\n  ${F}\nb\n  ${F}\n`, `${F}scala mdoc\na\n${F}\n`),
    ...on('jekyll', `{% if a %}\n${F}sh\n{% else %}\n${F}bat\n{% endif %}\nb\n${F}\n`),
    ...on('pandoc', `- a\n\n  ${F}\nb\n  ${F}\n`),
    ...on('classic', `${F}\na\n\n## B\n`),
  ],
  invalid: [
    reports('unclosed', `${F}\`text\nready\n${F}\n\nUp.\n`, [`${F}\`text\nready\n${F}\`\n\nUp.\n`]),
    reports('unclosed', `${F}\na\n~~~\n\nb\n`, [`${F}\na\n${F}\n\nb\n`]),
    reports('unclosed', `${F}\na\n    ${F}\n\nb\n`, [`${F}\na\n${F}\n\nb\n`]),
    reports('unclosed', `${F}\na()${F}\n\nb\n`, [`${F}\na()\n${F}\n\nb\n`]),
    reports('unclosed', `${F}sh\r\nmake\r\n\r\n## Next\r\n`, [`${F}sh\r\nmake\r\n${F}\r\n\r\n## Next\r\n`]),
    reports('unclosed', `${F}sh\nmake\n\n然后运行测试。\n`, [`${F}sh\nmake\n${F}\n\n然后运行测试。\n`]),
    reports('unclosed', `${F}sh\nmake\n`, [`${F}sh\nmake\n${F}\n`], 'jekyll'),
    reports('runsOn', `${F}sh\na\n\nThen run this:\n\n${F}sh\nb\n${F}\n`, [
      `${F}sh\na\n${F}\n\nThen run this:\n\n${F}sh\nb\n${F}\n`,
    ]),
    reports('nested', `${F}md\n${F}js\na\n${F}\n${F}\n\n**b\n`, [`${F}\`md\n${F}js\na\n${F}\n${F}\`\n\n**b\n`]),
    reports('nested', `${F}md\nA\n${F}\nb\n${F}\n${F}\n`, [`${F}\`md\nA\n${F}\nb\n${F}\n${F}\`\n`]),
    reports('backtickInInfo', `${F}js title="\`a\`"\nb\n${F}\n\n## C\n`, ['~~~js title="`a`"\nb\n~~~\n\n## C\n']),
    reports('info', `${F}js title="a"\nb\n${F}\n`, [`${F}js\nb\n${F}\n`], 'jekyll'),

    reports(
      'torn',
      `1. a\n\n   ${F}\nb\n\n  c\n   ${F}\n\n2. d\n`,
      `1. a\n\n   ${F}\n   b\n\n     c\n   ${F}\n\n2. d\n`,
    ),
    reports('torn', `- a\r\n  ${F}\r\n  b\r\n${F}\r\n`, `- a\r\n  ${F}\r\n  b\r\n  ${F}\r\n`),
    reports('torn', `- ${F}\nb\n\tc\n${F}\n`, `- ${F}\n  b\n  \tc\n  ${F}\n`),
    reports('torn', `> ${F}\na\n\nb\n${F}\n`, `> ${F}\n> a\n>\n> b\n> ${F}\n`),
    reports('torn', `- a\n  ${F}\n  b\nc\n    d\n  ${F}\n`, [`- a\n  ${F}\n  b\n  c\n      d\n  ${F}\n`]),
    reports('torn', `- a\n${F}\nb\n\nc\n${F}\n`, `- a\n  ${F}\n  b\n\n  c\n  ${F}\n`, 'jekyll'),
    reports('torn', `!!! note\n\n    ${F}\nb\n    ${F}\n`, `!!! note\n\n    ${F}\n    b\n    ${F}\n`, 'mkdocs'),
    reports('torn', `- a\n\n    ${F}\n  b\n    ${F}\n`, `- a\n\n    ${F}\n    b\n    ${F}\n`, 'mkdocs'),
    reports('inexact', `${F}\na\n${F}\`\n`, `${F}\na\n${F}\n`, 'mkdocs'),
    reports('inexact', `${F}\na\n ${F}\n`, `${F}\na\n${F}\n`, 'mkdocs'),
  ],
});
