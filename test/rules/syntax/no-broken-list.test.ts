import { join } from 'node:path';
import rule from '../../../rules/syntax/no-broken-list.js';
import { leaves, mends, suggests } from '../../support/cases.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';
import { SCRIPTS } from './scripts.js';

const [mkdocs, jekyll, hugo] = ['mkdocs', 'jekyll', 'hugo'].map((target) => ({ target }));
const withExtensions = (list: string) => ({
  filename: join(folderWith({ 'mkdocs.yml': `markdown_extensions: [${list}]\n` }), 'docs/page.md'),
});
const underUnknownTool = { filename: join(folderWith({ 'docfx.json': '{}' }), 'page.md') };
const FENCE = '```sh\nmake\n```';

new RuleTester().run('no-broken-list: nesting', rule, {
  valid: [
    '- a\n  - b\n    1. c\n- d\n',
    ' 9. a\n10. b\n\ntext\n\n1. a\n  2. b\n',
    '- a\n - b\n',
    leaves('four spaces', '- a\n    - b\n\n        text\n\n    - c\n\n1) d\n', mkdocs),
    leaves('a first item right below a tag', '<div markdown>\n1. a\n\n    text\n\n2. b\n</div>\n', mkdocs),
    leaves('a first item after a template tag', '{% raw %}1. a\n\n    text\n\n2. b{% endraw %}\n', {
      target: 'jekyll',
    }),
    leaves('a tab', '- a\n\t- b\n', mkdocs),
    leaves('in an admonition', '!!! note\n\n    - a\n        - b\n', mkdocs),
    leaves('two markers on a line', '-   1.  a\n    2.  b\n', mkdocs),
    leaves('under a wide marker', '1.   a\n    1.  b\n        1.  c\n', mkdocs),
    leaves('options of a plugin', '::: pkg\n    members:\n        - a\n        - b\n', mkdocs),
    ...[hugo, jekyll, mkdocs].map((on) =>
      leaves(
        `YAML with no fence, on ${on.target}`,
        '  kind: Pod\n  spec:\n    restartPolicy: Always\n    containers:\n    - name: a\n      exec:\n        command:\n            - ls\n',
        on,
      ),
    ),
    leaves('a list in code', '```\n- a\n  - b\n```\n', mkdocs),
    leaves('bullets that touch a number', '1. a\n  - b\n2. c\n', jekyll),
    leaves('narrow lists', '- a\n  - b\n', withExtensions('mdx_truly_sane_lists')),
    leaves('an unknown engine', 'a:\n3. b\n4. c\n\ntext\n\n1. a\n  - b\n', underUnknownTool),
  ],
  invalid: [
    ...SCRIPTS.map(({ script, a, b }) => mends(script, `- ${a}\n  - ${b}\n`, `- ${a}\n    - ${b}\n`, mkdocs)),
    mends('three levels', '- a\n  - b\n    - c\n- d\n', '- a\n    - b\n        - c\n- d\n', mkdocs),
    mends('the next item needs a gap', '- a\n\n  - b\n- c\n', '- a\n\n    - b\n\n- c\n', mkdocs),
    mends(
      'with its blocks',
      '- a\n  - b\n\n    ```\n    \tx\n    ```\n',
      '- a\n    - b\n\n        ```\n        \tx\n        ```\n',
      mkdocs,
    ),
    mends(
      'below an admonition that ends in code',
      '- a\n\n    !!! note\n        ```\n        x\n        ```\n- b\n',
      '- a\n\n    !!! note\n        ```\n        x\n        ```\n\n- b\n',
      mkdocs,
    ),
    mends('in a quote, with CRLF', '> - a\r\n>   - b\r\n', '> - a\r\n>     - b\r\n', mkdocs),
    mends('in an admonition', '!!! note\n    - a\n      - b\n', '!!! note\n    - a\n        - b\n', mkdocs),
    mends('under a number', '1. a\n  - b\n    c\n2. d\n', '1. a\n   - b\n     c\n2. d\n'),
    mends('one finding where the numbers restart too', '1. a\n  - b\n1. c\n', '1. a\n   - b\n1. c\n'),
    mends('for two engines', '1. a\n  - b\n', '1. a\n    - b\n', { target: ['github', 'mkdocs'] }),
    mends('in a shortcode body', '{{% a %}}\n1. a\n  - b\n{{% /a %}}\n', '{{% a %}}\n1. a\n   - b\n{{% /a %}}\n', hugo),
    mends('in a container', ':::note\n1. a\n  - b\n:::\n', ':::note\n1. a\n   - b\n:::\n', { target: 'docusaurus' }),
    mends('on any engine', '1. a\n\n  - b\n', '1. a\n\n   - b\n', underUnknownTool),
    mends('too deep', '- a:\n        - b\n        - c\n', '- a:\n  - b\n  - c\n'),
    suggests('too deep below text', 'a:\n    - b\n    - c\n', { unindent: 'a:\n\n- b\n- c\n' }),
    { name: 'a shortcode is not moved', code: '1. a\n  - b\n\n    {{< c\n    >}}\n', errors: 1, ...hugo },
  ],
});

new RuleTester().run('no-broken-list: touching', rule, {
  valid: [
    'a:\n- b\n',
    'It opened in\n1998. It is old.\n',
    leaves('a wrapped dash', 'The result is a\n- b, which is small.\n', mkdocs),
    leaves('the source of a quotation', '> Be brief.\n> - Anonymous\n', mkdocs),
    leaves(
      'below a heading, an admonition and a snippet',
      '# a\n- b\n\n!!! note\n    c\n- d\n\n--8<-- "e"\n- f\n',
      mkdocs,
    ),
    leaves('a shrinking indent in an admonition', '!!! note\n    - a\n\n        b.\n    - c\n', mkdocs),
    leaves('a fence in a tight item', `1. a\n${FENCE}\n2. b\n`, mkdocs),
    leaves('breakless lists', 'a:\n- b\n', withExtensions('mdx_breakless_lists')),
    leaves('below a fence, without superfences', `${FENCE}\n- b\n`, withExtensions('')),
  ],
  invalid: [
    ...SCRIPTS.map(({ script, a, b }) => mends(script, `${a}：\n- ${b}\n`, `${a}：\n\n- ${b}\n`, mkdocs)),
    mends('in a quote', '> a:\n> - b\n> - c\n', '> a:\n>\n> - b\n> - c\n', mkdocs),
    mends('below a later paragraph', '- a\n\n    b.\n- c\n', '- a\n\n    b.\n\n- c\n', mkdocs),
    mends('below a paragraph that fell out', '1. a\n\n   b.\n2. c\n', '1. a\n\n    b.\n\n2. c\n', mkdocs),
    mends('below a sublist', '- a\n\n    - b\n- c\n', '- a\n\n    - b\n\n- c\n', mkdocs),
    mends(
      'below a nested admonition',
      '- a\n\n    !!! note\n        b\n- c\n',
      '- a\n\n    !!! note\n        b\n\n- c\n',
      mkdocs,
    ),
    mends('a list that starts above 1', 'Then:\n3. a\n4. b\n', 'Then:\n\n3. a\n4. b\n'),
    mends('pandoc', 'a:\n- b\n', 'a:\n\n- b\n', { target: 'pandoc' }),
  ],
});

new RuleTester().run('no-broken-list: numbers', rule, {
  valid: [
    `1. a\n\n${FENCE}\n\n2. b\n`,
    '1. a\n1. b\n\nOr, by hand:\n\n1. c\n1. d\n',
    `1. a\n\n${FENCE}\n\n1. b\n2. c\n`,
    '1. a\n\n## b\n\n1. c\n\n<!-- -->\n\n1. d\n',
    '1) a\n2) b\n',
    leaves('annotations', '1. a\n\n```py\nx # (1)\n```\n\n1. b\n', mkdocs),
    leaves('a definition between', '1. a\n\n[b]: c\n\n2. d\n', mkdocs),
    leaves('a start attribute', '1. a\n\nb\n\n{:start="2"}\n2. c\n\nd\n\n3. e\n{: start="3"}\n', jekyll),
    leaves('items that a template prints', 'a\n\n{% include steps.md %}\n\n4. b\n', jekyll),
    leaves('parentheses with blank lines', '1) a\n\n2) b\n', jekyll),
    leaves('sane lists', '- a\n\n1. b\n\nc\n\n2. d\n', withExtensions('sane_lists')),
    leaves('fancy lists', '1) a\n2) b\n', withExtensions('pymdownx.fancylists')),
  ],
  invalid: [
    ...SCRIPTS.map(({ script, a, b }) =>
      mends(script, `1. ${a}\n\n${b}\n\n2. ${a}\n`, `1. ${a}\n\n   ${b}\n\n2. ${a}\n`, jekyll),
    ),
    mends('a fence', `1. a\n\n${FENCE}\n\n2. b\n`, '1. a\n\n    ```sh\n    make\n    ```\n\n2. b\n', mkdocs),
    mends(
      'a tab in code stays',
      '1. a\n\n```\nb:\n\tc\n```\n\n2. d\n',
      '1. a\n\n   ```\n   b:\n   \tc\n   ```\n\n2. d\n',
      jekyll,
    ),
    mends('three spaces', '1. a\n\n   b\n\n2. c\n', '1. a\n\n    b\n\n2. c\n', mkdocs),
    mends(
      'a table in a quote',
      '> 1. a\n>\n> b | c\n> --|--\n>\n> 2. d\n',
      '> 1. a\n>\n>    b | c\n>    --|--\n>\n> 2. d\n',
      jekyll,
    ),
    mends('bullets between numbers', '1. a\n- b\n2. c\n', '1. a\n    - b\n2. c\n', mkdocs),
    suggests('numbers below bullets', '- a\n\n1. b\n', { nest: '- a\n\n    1. b\n' }, mkdocs),
    suggests('every item is 1', `1. a\n\n${FENCE}\n\n1. b\n`, {
      indent: '1. a\n\n   ```sh\n   make\n   ```\n\n1. b\n',
    }),
    suggests('a lone number', 'a\n\n2. b\n', { escape: 'a\n\n2\\. b\n' }, jekyll),
    {
      name: 'across a heading',
      code: '1. a\n\n## b\n\n2. c\n3. d\n',
      errors: [{ messageId: 'startLost', line: 5 }],
      ...jekyll,
    },
    {
      name: 'a Liquid block is not moved',
      code: '1. a\n\n{% highlight sh %}\nb\n{% endhighlight %}\n\n2. c\n',
      errors: 1,
      ...jekyll,
    },
    mends('parentheses', 'a:\n1) b\n2) c\n', 'a:\n\n1. b\n2. c\n', mkdocs),
  ],
});

new RuleTester().run('no-broken-list: the space after a marker', rule, {
  valid: [
    'The lowest was\n\n-12 degrees.\n',
    '- a\n\n*Note* this.\n\n- b\n**c** d\n',
    '-v shows more\n-q shows less\n',
    '1.5 is old\n2.0 is new\n',
    '*[HTML]: a\n*[CSS]: b\n',
    'Die unbehandelten\n-Anfragen und Client-\n-Fehler laufen durch.\n',
    '-\u00A0Bonjour, dit-il.\n\nPuis le\n\n1.\u00A0Januar kam.\n',
    '1.First  \n2.Second\n',
    '```\n-\u00A0a\n-\u00A0b\n```\n',
  ],
  invalid: [
    ...SCRIPTS.flatMap(({ script, a, b }) => [
      mends(`no-break space, ${script}`, `- ${a}\n-\u00A0${b}\n`, `- ${a}\n- ${b}\n`),
      suggests(`no space, ${script}`, `*${a}\n* ${b}\n`, { addSpace: `* ${a}\n* ${b}\n` }, mkdocs),
    ]),
    mends('below a fence', `1. a\n\n${FENCE}\n\n2.\u00A0b\n`, `1. a\n\n${FENCE}\n\n2. b\n`),
    mends('full-width, in a quote', '> 1. 甲\n> 2.\u3000乙\n', '> 1. 甲\n> 2. 乙\n'),
    mends('loose', '1.\u00A0a\n\n2.\u00A0b\n', '1. a\n\n2. b\n', { errors: 2, ...underUnknownTool }),
    suggests('a number', '1. One\n2.Two words\n', { addSpace: '1. One\n2. Two words\n' }),
    suggests('an indent', '- a\n\u00A0\u00A0- b\n', { plainSpaces: '- a\n  - b\n' }),
  ],
});
