import rule from '../../../rules/syntax/no-broken-heading.js';
import { leaves, mends, suggests } from '../../support/cases.js';
import { RuleTester } from '../../support/rule-tester.js';
import { SCRIPTS } from './scripts.js';

const jekyll = { target: 'jekyll' };

new RuleTester().run('no-broken-heading', rule, {
  valid: [
    '- It was agreed in the\n  ##release-team channel, and\n  then written down.\n',
    '## Title ##\n\n## C#\n\n# F#\n',
    'Questions go to\n#support on our chat.\n',
    '#42 is fixed.\n\n#ff0000\n\n#include <a>\n\n#Spring #Summer\n\n#release\n\n#SayHello to all\n',
    '#️⃣ keys\n\n##vso[task.complete]\n\n##########\n',
    '```\n##Title\n```\n\n    ##Title\n\n$$\n##a\n$$\n',
    'Type `a\n##b` there.\n',
    '<pre>\n\n##Title\n\n</pre>\n',
    '<!--\n\n##Title\n\n-->\n',
    '`[Prices {#cost}](#cost)`\n',
    leaves('an engine that needs no space', '##Title\n\n##\u00A0Title\n', { target: 'mkdocs' }),
    leaves('an indent on CommonMark', '  ## Title\n'),
    leaves('a heading in an item', '- a\n\n  ## Title\n', jekyll),
    leaves('an ID that touches, on Hugo', '## Prices{#cost}\n', { target: 'hugo' }),
    leaves('the attributes of a span', '## *Prices*{#cost}\n', { target: 'mkdocs' }),
    leaves('a hidden shortcode body', '{{< highlight sh >}}\n##Title\n{{< /highlight >}}\n', { target: 'hugo' }),
  ],
  invalid: [
    ...SCRIPTS.map(({ script, a }) => mends(script, `##${a}\n`, `## ${a}\n`)),
    ...['\u00A0', '\u3000', '\u200B', '\u00A0 '].map((space) =>
      mends(escape(space), `#${space}見出し\n`, '# 見出し\n'),
    ),
    mends('closed', '###Title###\n', '### Title ###\n'),
    mends('only the closing marks touch', '## Title##\n', '## Title ##\n'),
    mends('below text, with CRLF', 'Text.\r\n##Title\r\n', 'Text.\r\n## Title\r\n'),
    mends('in a quote in a list', '- > ##Title\n', '- > ## Title\n'),
    mends('in a shortcode body', '{{% a %}}\n##Title\n{{% /a %}}\n', '{{% a %}}\n## Title\n{{% /a %}}\n', {
      target: 'hugo',
    }),
    mends('full-width marks', '＃＃\u3000概要\n', '## 概要\n', { target: 'mkdocs' }),
    suggests('one mark', '#Getting help\n', { makeHeading: '# Getting help\n' }),
    suggests('a bare number', '##42 by Ada\n', { makeHeading: '## 42 by Ada\n' }),
    mends('a section number', '##4.2 Prices\n', '## 4.2 Prices\n'),
    suggests('seven marks', '####### Deep\n', { makeHeading: '###### Deep\n' }),
    mends('an indent', 'a\n\n  ## Title\n', 'a\n\n## Title\n', jekyll),
    mends('an indent in an item', '1. a\n\n    ## Title\n', '1. a\n\n   ## Title\n', jekyll),
    mends('a tab in an item', '- a\n\n\t## Title\n', '- a\n\n  ## Title\n', jekyll),
    mends('below text on pandoc', 'a\n## Title\n', 'a\n\n## Title\n', { target: 'pandoc' }),
    mends('an ID that touches', '## 价格{#cost}\n', '## 价格 {#cost}\n', jekyll),
    mends('an ID after a no-break space', '## Prix\u00A0{#cost}\n', '## Prix {#cost}\n', { target: 'mkdocs' }),
    mends('an ID with spaces inside', '## Prices { #cost }\n', '## Prices {#cost}\n', jekyll),
    mends('a no-break space after an ID', '## Prix {#cost}\u00A0\n', '## Prix {#cost}\n', { target: 'hugo' }),
    mends('an ID in a link', '- [Prices {#cost}](#cost)\n', '- [Prices](#cost)\n', { target: 'hugo' }),
  ],
});
