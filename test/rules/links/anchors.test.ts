import { expect, it } from 'vitest';
import { messagesOf } from '../../support/lint.js';

const isReported = (target: string, page: string, id: string) =>
  messagesOf(`${page}\n\n[a](#${id})\n`, { target, rules: ['no-broken-link'] }).length > 0;

it.each([
  ['github', '## 🚀 Launch', '-launch', 'launch'],
  ['github', '## :rocket: Launch', 'rocket-launch', 'launch'],
  ['github', '## Größe', 'gr%C3%B6%C3%9Fe', 'grosse'],
  ['github', '## A\r\n\r\n## A\r\n', 'a-1', 'a-2'],
  ['github', '## `a_b()` _c_ [d](https://example.org)', 'a_b-c-d', 'a_b-_c_-d'],
  ['github', '## `<T>` &amp; \\_x', 't--_x', '--_x'],
  ['github', '## [1.0] - now\n\n[1.0]: https://example.org', '10---now', '10-now'],
  ['github', '## Title ![badge](https://example.org/a.svg)', 'title-', 'title-badge'],
  ['github', '## Title {#own}', 'title-own', 'own'],
  ['github', '- ## Listed', 'listed', '-listed'],
  ['github', 'Two\nlines\n===', 'two-lines', 'two'],
  ['github', '<h2 align="center">Raw <b>title</b></h2>', 'raw-title', 'center'],
  ['github', '<a name="Spot"></a> `<a id="code">`', 'spot', 'code'],
  ['github', '# A\n\n#Tight', 'a', 'tight'],
  ['github', '# A\n\n~~~~\n~~~\n\n# Code\n~~~~', 'a', 'code'],
  ['github', '# A\n\n<!--\n\n# Old\n\n-->', 'a', 'old'],
  ['github', '---\na: b\n\n# note\n---\n# A', 'a', 'note'],
  ['hugo', '## 安装 {#装}', '装', '安装'],
  ['hugo', '## Title {.wide}', 'title', 'title-wide'],
  ['hugo', '## X {#a}\n\n## A', 'a-1', 'x'],
  ['hugo', '## Install {{< param "v" >}} now', 'install-2-now', 'upgrade'],
  ['hugo', 'Text {{< anchor "spot" >}} here.', 'spot', 'other'],
  ['hugo', '{{< tab >}}\n## Inside\n{{< /tab >}}', 'inside', 'outside'],
  ['hugo', '{{< tabs >}}\nText\n{{< /tabs >}}', 'tabs-1', 'other'],
  ['jekyll', 'Text\n{: #spot}', 'spot', 'text'],
  ['jekyll', '<div markdown="1">\n\n## 1. Step\n\n</div>', 'step', 'stop'],
  ['jekyll', '{% for a in b %}\n## Release {{ a }}\n{% endfor %}', 'release-3', 'other'],
  ['jekyll', '{:auto_ids}\nTerm\n: Meaning', 'term', 'meaning'],
  ['jekyll', '---\nsections:\n  - id: pricing\n---', 'pricing', 'other'],
  ['mkdocs', '#Tight', 'tight', 'loose'],
  ['mkdocs', '## :material-cog: Setup', 'setup', 'cog'],
  ['mkdocs', '!!! note\n\n    ## Inside', 'inside', 'note'],
  ['mkdocs', '<!-- md:option cache.size -->', '+cache.size', 'cache'],
  ['mkdocs', '## Setup\n\n=== ":material-linux: On Linux"\n\n    Text', 'setup-on-linux', 'setup-on-mac'],
  ['pandoc', '## 3. Héllo, C++ 2.0', 'héllo-c-2.0', '3-héllo-c-20'],
  ['eleventy', '## Q & A: café', 'q-and-a-cafe', 'questions'],
  ['eleventy', "{% api 'mix($a, $b)' %}\nText\n{% endapi %}", 'mix', 'blend'],
  ['commonmark', '## Hello, world', 'hello_world', 'hello'],
])('on %s, %j has #%s and not #%s', (target, page, present, absent) => {
  expect(isReported(target, page, present)).toBe(false);
  expect(isReported(target, page, absent)).toBe(true);
});

it.each([
  ['hugo', '{{% include "part" %}}'],
  ['jekyll', '{% include part.md %}'],
  ['jekyll', '<script src="https://example.org/api.js"></script>'],
  ['mkdocs', '--8<-- "part.md"'],
  ['mkdocs', '::: package.module'],
])('on %s, %j may bring any anchor', (target, page) => {
  expect(isReported(target, page, 'anything')).toBe(false);
  expect(isReported(target, `\`\`\`\n${page}\n\`\`\``, 'anything')).toBe(true);
});
