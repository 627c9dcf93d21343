import rule from '../../../rules/syntax/no-malformed-link.js';
import { inEveryPlace, on, outOfSight, reports } from '../../support/places.js';
import { RuleTester } from '../../support/rule-tester.js';

const URL = 'https://example.org/a';
const TEXTS = ['安装指南', '設定ガイド', '설치 안내', 'руководство', 'सहायता', 'الدليل', 'המדריך', '`code` and *more*'];

new RuleTester().run('no-malformed-link', rule, {
  valid: [
    `Updated [${'[`1a2b`](/c), '.repeat(60)}[d][e]]:\n\n[e]: /f`,
    `[a](${URL} "The title") [b](<my file.md>) [c]( b.md ) [d](${URL}_(b)) [![e](f.png)](g.md) [h](a\u00A0b.md)`,
    `[@bot[bot]](${URL}) and [[1]](${URL}) and [a](${URL})[b](${URL}) and ([a](${URL}))`,
    `Ask on the [forum] (${URL} is closed) or the [forum] (${URL}).\n\n[forum]: ${URL}`,
    'The first word is split(line)[0], of List[Int](1, 2), or handlers[i](a, b).',
    `- [x] (${URL})\n- [Fix] (#12)\n- See [1] (${URL})\n- [note] (see above)`,
    `\\[a\\] (${URL}) and [[Wiki page]] (./a.md) and [stdin] (/dev/null)`,
    '【注意】（重要）和[可选]（默认关闭）',
    '真好！[图](a.png)',
    `[a][b.md]\n\n[b.md]: ${URL}`,
    `[Note]: this is no definition\n\nText\n[unused]: ${URL}`,
    `[tag] [a] starts it\n\n[a]: ${URL}`,
    ...outOfSight(`[a] (${URL})`),
    ...on('jekyll', '[a](my file.md)', '[a]({{ site.url }}/b "c")', `[the guide] [1]\n\n[1]: my file.md`),
    ...on('mkdocs', '![a](my file.png)', `See [a]\n[a]: ${URL}`),
    ...on('hugo', '[a]({{< ref "my file" >}})'),
  ],
  invalid: [
    ...inEveryPlace('See [the page] (/docs/a).', 'See [the page](/docs/a).'),
    ...TEXTS.map((text) => reports('gap', `[${text}]\u00A0(${URL})`, `[${text}](${URL})`)),
    reports('gap', `> See [the\n> page]\n> (${URL} "Title").`, `> See [the\n> page](${URL} "Title").`),
    reports('gap', `[a]\r\n(<${URL}>)`, `[a](<${URL}>)`),
    reports('gap', `[[Paper]] (${URL})`, `[[Paper]](${URL})`),
    reports('gap', `${URL}。见[指南] (/b)`, [`${URL}。见[指南](/b)`]),
    reports('gap', '![a] (b.png)', '![a](b.png)'),
    reports('gap', `[![a](b.png)] (${URL})`, `[![a](b.png)](${URL})`),
    reports('gap', '[a] (#usage)', '[a](#usage)'),
    reports('gap', '[a] ({{< relref "b" >}})', '[a]({{< relref "b" >}})', 'hugo'),
    reports('gap', '[a] ({{ site.baseurl }}/b)', '[a]({{ site.baseurl }}/b)', 'jekyll'),
    reports('gap', 'See [the map].(../map/)', ['See [the map](../map/)']),
    reports('gap', 'See [the manual] (manual.pdf)', ['See [the manual](manual.pdf)']),

    reports('wide', `见[指南]（${URL}）。后文`, `见[指南](${URL})。后文`),
    reports('wide', `见【指南】(${URL})`, `见[指南](${URL})`),
    reports('wide', '［ガイド］（guide.md）', '[ガイド](guide.md)'),
    reports('wide', `见[指南](${URL}）后文`, `见[指南](${URL})后文`),
    reports('wide', `见[指南]（${URL})`, `见[指南](${URL})`),
    reports('wideImage', '！[图](a.png)', '![图](a.png)'),
    reports('square', `On the [tracker][${URL}].`, `On the [tracker](${URL}).`),
    reports('square', '[a][../b.md]', '[a](../b.md)'),
    reports('square', `[a]{${URL}}`, `[a](${URL})`),
    reports('square', `[a](${URL}] b`, `[a](${URL}) b`),
    reports('reversed', `See (the page)[${URL}].`, `See [the page](${URL}).`),
    reports('reversed', '请看(指南)[guide.md]', '请看[指南](guide.md)'),
    reports('reversed', `Look!(the page)[${URL}]`, [`Look![the page](${URL})`]),
    reports('doubled', `[a]](${URL})`, `[a](${URL})`),
    reports('doubled', `[a]((${URL}))`, `[a](${URL})`),
    reports('doubled', `[a]((${URL}) b`, `[a](${URL}) b`),
    reports('linkInAddress', `[a]([${URL}](${URL}))`, `[a](${URL})`),
    reports('linkInAddress', `[a]([b](${URL}))`, [`[a](${URL})`]),
    reports('linkInText', `[a [b](c.md) d](${URL})`),

    reports('missing', `See [a](${URL}. Then b`, [`See [a](${URL}). Then b`]),
    reports('missing', `See a](${URL})`),
    reports('missing', `See [a(${URL}) b`, [`See [a](${URL}) b`]),
    reports('missing', `See [a]${URL}) b`, [`See [a](${URL}) b`]),

    reports('space', '[a](https://docs. example.org)', [
      '[a](https://docs.example.org)',
      '[a](https://docs.%20example.org)',
    ]),
    reports('space', '![a](my file.png "b c")', ['![a](my%20file.png "b c")', '![a](myfile.png "b c")']),
    reports('space', '[a](#快速 开始)', ['[a](#快速%20开始)', '[a](#快速开始)']),
    reports('space', `> [a](${URL}-\n> b)`, [`> [a](${URL}-b)`, `> [a](${URL}-%20b)`]),
    reports('title', `[a](${URL} “标题”)`, [`[a](${URL} "标题")`, `[a](${URL})`]),
    reports('title', '![a](b.png =80x40)', ['![a](b.png)']),

    reports('spacedReference', `See [the guide] [1].\n\n[1]: ${URL}`, [`See [the guide][1].\n\n[1]: ${URL}`]),
    reports('definition', `[a][b]\n\n[b]：${URL}`, `[a][b]\n\n[b]: ${URL}`),
    reports('definition', `[a][b]\n\n[b] : ${URL}`, `[a][b]\n\n[b]: ${URL}`),
    reports('spaceInDefinition', `[a][b]\n\n[b]: ${URL} -c`, [`[a][b]\n\n[b]: ${URL}-c`, `[a][b]\n\n[b]: ${URL}%20-c`]),
    reports('touchesText', `[a] [b]!\n[a]: ${URL}\n[b]: ${URL}\n`, `[a] [b]!\n\n[a]: ${URL}\n[b]: ${URL}\n`),
  ],
});
