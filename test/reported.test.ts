import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lintText } from '../src/index.js';
import { folderWith } from './support/folder.js';

// The kinds of page that people have reported against Markdown linters and engines.

const hugoSite = folderWith({
  'hugo.toml': 'markup.goldmark.renderer.unsafe = true\n',
  'layouts/shortcodes/banner.html': '<section>{{ .Get 0 }}</section>',
  'layouts/shortcodes/aside.html': '<aside>{{ .Page.RenderString .Inner }}</aside>',
  'layouts/shortcodes/listing.html': '<pre>{{ .Inner }}</pre>',
});

async function check(page, target, presets = ['recommended']) {
  const filename = target === 'hugo' ? join(hugoSite, 'content/page.md') : undefined;
  const options = { filename, config: { extends: presets, target } };
  const { messages } = await lintText(page, options);
  const { output = page } = await lintText(page, { ...options, fix: true });
  return { rules: messages.map(({ ruleId }) => ruleId), output };
}

const WITH_STYLE = ['recommended', 'markdownlint'];
const lines = (...all) => `${all.join('\n')}\n`;

describe('a page that is right stays as it is', () => {
  it.each([
    {
      name: 'a shortcode in the address of a link',
      target: 'hugo',
      page: lines('---', 'tag: v3', '---', '', 'Fetch [the archive](https://example.org/{{< param "tag" >}}.zip).'),
    },
    {
      name: 'a body that its shortcode prints as it is',
      target: 'hugo',
      page: lines(
        '# Setup',
        '',
        '{{< listing >}}',
        '#include <stdio.h>',
        '<div>',
        '',
        '    <p>a</p>',
        '</div>',
        '{{< /listing >}}',
        '',
        '```c',
        'int a;',
        '```',
      ),
    },
    {
      name: 'a Liquid loop that makes the rows of a table',
      target: 'jekyll',
      page: lines(
        '# Team',
        '',
        '| Name | Role |',
        '| ---- | ---- |',
        '{% for p in site.data.team -%}',
        '| {{ p.name }} | {{ p.role }} |',
        '{% endfor %}',
      ),
    },
    {
      name: 'attribute lists under a heading and a fence',
      target: 'jekyll',
      page: lines('# Usage', '{: .no_toc}', '', '```js', 'run();', '```', '{: .copy}'),
    },
    {
      name: 'the bodies of an admonition and a tab, on a page that fences its code',
      target: 'mkdocs',
      page: lines(
        '# Usage',
        '',
        '```sh',
        'make',
        '```',
        '',
        '!!! warning',
        '',
        '    It is **slow**.',
        '',
        '=== "Linux"',
        '',
        '    Wait.',
      ),
    },
  ])('$name', async ({ page, target }) => {
    expect(await check(page, target)).toEqual({ rules: [], output: page });
    expect(await check(page, target, WITH_STYLE)).toEqual({ rules: [], output: page });
  });

  it('the markers and directives of other tools', async () => {
    const page = lines(
      '<!-- markdownlint-disable-next-line MD025 -->',
      '# Kit',
      '',
      '<!-- omit from toc -->',
      '## Sponsors',
      '',
      '<!-- SPONSORS:START -->',
      '<!-- prettier-ignore-start -->',
      '<div><img src="https://example.org/a.png" alt="A"></div>',
      '<!-- prettier-ignore-end -->',
      '<!-- SPONSORS:END -->',
    );
    expect(await check(page, 'github')).toEqual({ rules: [], output: page });
  });
});

describe('a style fix keeps what is around it', () => {
  it('a blank line in a quote gets its mark', async () => {
    const { output } = await check(
      lines('# A', '', '> Build it:', '> ```sh', '> make', '> ```', '> Then wait.'),
      'github',
      WITH_STYLE,
    );
    expect(output).toBe(lines('# A', '', '> Build it:', '>', '> ```sh', '> make', '> ```', '>', '> Then wait.'));
  });

  it('a byte order mark, and the front matter behind it', async () => {
    const start = lines('\uFEFF---', 'title: Kit', 'aliases:', '    - /old', '---', '', '## Use');
    expect((await check(`${start}Run it.\n`, 'hugo', WITH_STYLE)).output).toBe(`${start}\nRun it.\n`);
  });
});

describe('a page that renders wrongly is reported once', () => {
  it.each([
    {
      name: 'a heading that touches a closing tag',
      target: 'github',
      rule: 'require-blank-line-around-html-block',
      page: lines('<p align="center">', '<i>Fast</i>', '</p>', '# Kit'),
      fixed: lines('<p align="center">', '<i>Fast</i>', '</p>', '', '# Kit'),
    },
    {
      name: 'Markdown behind a comment that starts its line',
      target: 'github',
      rule: 'no-broken-comment',
      page: lines('<!-- status -->**Passed** today.'),
      fixed: lines('<!-- status -->', '**Passed** today.'),
    },
    {
      name: 'a comment among the rows of a table',
      target: 'github',
      rule: 'no-broken-comment',
      page: lines('| Port | Use |', '| ---- | --- |', '<!-- legacy -->', '| 21 | FTP |'),
      fixed: lines('| Port | Use |', '| ---- | --- |', '| 21 <!-- legacy --> | FTP |'),
    },
    {
      name: 'a blank line in an indented HTML table',
      target: 'github',
      rule: 'no-blank-line-in-html-block',
      page: lines('<table>', '    <tr><th>Port</th></tr>', '', '    <tr><td>21</td></tr>', '</table>'),
      fixed: lines('<table>', '    <tr><th>Port</th></tr>', '    <tr><td>21</td></tr>', '</table>'),
    },
    {
      name: 'a placeholder that reads as a tag',
      target: 'github',
      rule: 'no-unknown-html-tag',
      page: lines('Log in as <username> now.'),
      mended: lines('Log in as `<username>` now.'),
    },
    {
      name: 'text that touches a block shortcode',
      target: 'hugo',
      rule: 'require-blank-line-around-shortcode',
      page: lines('{{< banner "New" >}}', 'Read on.'),
      fixed: lines('{{< banner "New" >}}', '', 'Read on.'),
    },
    {
      name: 'the body of a shortcode, indented with its list item',
      target: 'hugo',
      rule: 'valid-shortcode-body',
      page: lines('1.  Unpack', '', '    {{< aside >}}', '    Keep the *box*.', '    {{< /aside >}}'),
      mended: lines('1.  Unpack', '', '    {{< aside >}}Keep the *box*.{{< /aside >}}'),
    },
    {
      name: 'Markdown in an element, on kramdown',
      target: 'jekyll',
      rule: 'no-markdown-in-html-block',
      page: lines('<section id="faq">', '', 'Ask *early*.', '', '</section>'),
      fixed: lines('<section id="faq" markdown="1">', '', 'Ask *early*.', '', '</section>'),
    },
    {
      name: 'a workflow sample that Liquid runs',
      target: 'jekyll',
      rule: 'no-live-template-in-code',
      page: lines('Add:', '', '```yml', 'os: ${{ matrix.os }}', '```'),
      fixed: lines(
        'Add:',
        '',
        '<!-- {% raw %} -->',
        '',
        '```yml',
        'os: ${{ matrix.os }}',
        '```',
        '',
        '<!-- {% endraw %} -->',
      ),
    },
    {
      name: 'an HTML block in an admonition',
      target: 'mkdocs',
      rule: 'valid-mkdocs-block',
      page: lines('!!! info', '    <section markdown="1">', '    *First*', '', '    Second', '    </section>'),
      fixed: lines('!!! info', '    <section>', '', '    *First*', '', '    Second', '', '    </section>'),
    },
  ])('$name', async ({ target, rule, page, fixed, mended }) => {
    expect(await check(page, target)).toEqual({ rules: [rule], output: fixed ?? page });
    expect((await check(fixed ?? mended, target)).rules).toEqual([]);
  });
});

it('a link to a page that is gone, which Hugo follows though it is commented out', async () => {
  const { rules, output } = await check(lines('Read on.', '', '<!-- [v1]({{< ref "v1.md" >}}) -->'), 'hugo');
  expect(rules).toContain('no-live-template-in-code');
  expect(output).toBe(lines('Read on.', '', '<!-- [v1]({{</* ref "v1.md" */>}}) -->'));
  expect((await check(output, 'hugo')).rules).toEqual([]);
});
