import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SHORTCODE_RULES } from '../../rules/shortcodes/index.js';
import { applyFixes } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { SAFE_CONFIG, UNSAFE_CONFIG, settingsAt, shortcodeSite } from '../support/shortcode-site.js';
import { BuildFailure, runEngine } from './support/engines.js';
import { proves } from './support/proof.js';

const FAILED = 'the build failed';
const withFrontMatter = (page) => (page.startsWith('---') ? page : `---\n---\n${page}`);

/** What Hugo and the shortcode rules each make of one page of a small site. */
async function judge(page: string, files = {}, options = []) {
  const { root, filename } = shortcodeSite({ ...files, 'content/page.md': page });
  const { messages } = lint(page, await settingsAt(filename, page, Object.keys(SHORTCODE_RULES), options));
  try {
    runEngine('hugo', ['--source', root]);
  } catch (error) {
    if (error instanceof BuildFailure) return { messages, html: FAILED };
    throw error;
  }
  const isDraft = page.includes('draft: true');
  return { messages, html: isDraft ? '' : readFileSync(join(root, 'public/page/index.html'), 'utf8') };
}

/** The page shows the fault and gets one finding. Its fix, its first suggestion or `mended` ends both. */
function shows(rule: string, page: string, fault: string | RegExp, { files = {}, mended = '', options = [] } = {}) {
  it(`${rule}: ${JSON.stringify(page)}`, async () => {
    const text = withFrontMatter(page);
    const before = await judge(text, files, options);
    expect(before.html).toMatch(fault);
    expect(before.messages.map(({ ruleId }) => ruleId)).toEqual([rule]);

    const [{ fix, suggestions }] = before.messages;
    const after = await judge(
      mended ? withFrontMatter(mended) : applyFixes(text, [fix ?? suggestions[0].fix]),
      files,
      options,
    );
    expect(after.html).not.toBe(FAILED);
    expect(after.html).not.toMatch(fault);
    expect(after.messages).toEqual([]);
  });
}

proves('two blocks share a paragraph', {
  rule: 'no-adjacent-shortcodes',
  on: ['hugo'],
  page: '{{< card "a" >}}\n{{< card "b" >}}\n',
  hasFault: (html) => html.includes('<p><div'),
});

describe('faults that stop the build', () => {
  shows('valid-shortcode-syntax', '{{< note a=“b c” >}}d{{< /note >}}', FAILED);
  shows('valid-shortcode-syntax', '{{< box %}}\na\n{{% /box %}}', FAILED);
  shows('valid-shortcode-syntax', '{{< card a/b >}}', FAILED);
  shows('valid-shortcode-syntax', '{{< figure src=a>}}', FAILED);
  shows('valid-shortcode-syntax', '{{</* card */ >}}', FAILED);
  shows('no-unbalanced-shortcode', '{{< note >}}\na\n', FAILED);
  shows('no-unbalanced-shortcode', '{{< note >}}a{{< /nte >}}', FAILED);
  shows('no-unbalanced-shortcode', '{{< note >}}a{{< note >}}', FAILED);
  shows('no-unbalanced-shortcode', '{{< card >}}{{< /card >}}', FAILED);
  shows('no-unbalanced-shortcode', '{{< figure src="a" />}}', FAILED);
  shows('no-unbalanced-shortcode', 'a {{< /note >}}', FAILED);
  shows('no-unknown-shortcode', '{{< nte >}}a{{< /note >}}', FAILED);
  shows('no-unknown-shortcode', '{{< raw >}}{{< crd >}}{{< /raw >}}', FAILED);
});

describe('faults that show on the page', () => {
  const safe = { files: { 'config.toml': SAFE_CONFIG } };
  shows('valid-shortcode-syntax', '{{< figure src=“a.png” >}}', /%e2%80%9c/i);
  shows('valid-shortcode-syntax', '{{</* a */ >}} {{</* b */>}}', '{{&lt;/');
  shows('no-unbalanced-shortcode', '{{< box >}}{{< raw >}}a{{< /box >}}b{{< /raw >}}', '</pre>b', {
    mended: '{{< box >}}{{< raw >}}ab{{< /raw >}}{{< /box >}}',
  });
  shows('require-blank-line-around-shortcode', '{{< card "a" >}}\nText.\n', '<p><div');
  shows('require-blank-line-around-shortcode', '> a\n> {{< card >}}\n', '</div></p>');
  shows('require-blank-line-around-shortcode', '{{< card >}}\n---\n', '<h2');
  shows('require-blank-line-around-shortcode', '| a |\n| - |\n{{< card >}}\n', '<td><div');
  shows('require-blank-line-around-shortcode', '{{% box %}}\na\n{{% /box %}}\n**b**\n', '**b**');
  shows('valid-shortcode-body', '{{< box >}}\n**a**\n{{< /box >}}\n', '**a**');
  shows('valid-shortcode-body', '{{% panel %}}\n**a**\n{{% /panel %}}\n', '**a**');
  shows('valid-shortcode-body', '{{% card %}}\n', 'raw HTML omitted', safe);
  shows('valid-shortcode-body', '{{< note >}}a {{< badge >}}{{< /note >}}', 'raw HTML omitted', {
    ...safe,
    mended: '{{< note >}}a{{< /note >}}\n\n{{< badge >}}',
  });
  shows('valid-shortcode-body', '-   a\n\n    {{< note >}}\n    b\n    {{< /note >}}\n', '<code>');
  shows('valid-shortcode-body', '  {{< hint >}}\n      a\n  {{< /hint >}}\n', '<code>');
  shows('valid-shortcode-body', '{{% box %}}\n    a\n{{% /box %}}\n', '<code>');
  shows('valid-shortcode-body', '> {{< note >}}\n> a\n> {{< /note >}}\n', /<aside>\s*<blockquote>/);
  shows('valid-shortcode-body', '{{< note >}}`{{</* card */>}}`{{< /note >}}\n', 'class=', {
    mended: '{{< note >}}a{{< /note >}}\n\n`{{</* card */>}}`\n',
  });
  shows('valid-shortcode-body', '1. a\n\n   {{% box %}}\n   b\n   {{% /box %}}\n', /<\/ol>\s*<\/div>/, {
    mended: '1. a\n\n{{% box %}}\nb\n{{% /box %}}\n',
  });
  shows('valid-shortcode-body', '{{< lead >}}\na\n\nb\n{{< /lead >}}\n', '"lead"><p>', {
    mended: '{{< lead >}}a b{{< /lead >}}',
  });
  shows('valid-shortcode-body', '{{< note >}}\na\n{{< /note >}}\n', '<aside>a', {
    options: [{ loneParagraph: true }],
    mended: '{{< note >}}\na\n\nb\n{{< /note >}}\n',
  });
  shows('no-shortcode-in-front-matter', '---\ntitle: a {{< param v >}}\nv: 1\n---\n', 'param v', {
    files: { 'layouts/_default/single.html': '{{ .Title }}' },
    mended: '---\ntitle: a 1\n---\n',
  });
  shows('no-reference-across-shortcode', '{{< note >}}\n[a][b]\n{{< /note >}}\n\n[b]: u\n', '[a][b]');
  shows('no-reference-across-shortcode', '{{% note %}}a[^1]{{% /note %}}\n\n[^1]: b\n', '[^1]');
  shows('no-reference-across-shortcode', '[a]\n\n{{< note >}}\n[a]: u\n{{< /note >}}\n', '[a]');
});

describe('pages that are fine', () => {
  it.each([
    ['{{< box >}}{{< raw >}}a{{< /box >}}{{< /raw >}}', '<pre>a</pre>'],
    ['{{< note >}}**a**{{% /note %}}', '<strong>'],
    ['{{< note >}}{{< badge >}}{{< / >}}', 'badge'],
    ['{{% panel %}}\n\na\n{{% /panel %}}\n**b**\n', '<strong>'],
    ['-   a\n\n    {{< hint >}}\n    **b**\n    {{< /hint >}}\n', '<strong>'],
    ['{{% box %}}\n[a]\n{{% /box %}}\n\n[a]: u\n', 'href'],
    ['{{% box %}}\n{{< plain >}}**a**{{< /plain >}}\n{{% /box %}}\n', '<strong>'],
    ['---\ndraft: true\n---\n{{< tweet 1 >}}', ''],
  ])('%j', async (page, shown) => {
    const { html, messages } = await judge(withFrontMatter(page));
    expect(html).not.toBe(FAILED);
    expect(html).toContain(shown);
    expect(messages).toEqual([]);
  });
});

describe('where templates are found', () => {
  const config = (text) => ({ 'config.toml': UNSAFE_CONFIG + text });
  const mount = (source, target) => `[[module.mounts]]\nsource = "${source}"\ntarget = "${target}"\n`;
  const theme = { 'themes/t/layouts/shortcodes/a.html': 'a' };
  it.each([
    ['a theme', { ...theme, ...config('theme = "t"') }, true],
    ['a theme that is not used', theme, false],
    ['a theme of a theme', { ...theme, ...config('theme = ["u"]'), 'themes/u/config.toml': 'theme = "t"' }, true],
    ['an import', { ...theme, ...config('[[module.imports]]\npath = "t"') }, true],
    ['a disabled import', { ...theme, ...config('[[module.imports]]\npath = "t"\ndisable = true') }, false],
    ['a theme named in the config folder', { ...theme, 'config/_default/config.toml': 'theme = "t"' }, true],
    [
      'another themes folder',
      { 'x/t/layouts/shortcodes/a.html': 'a', ...config('theme = "t"\nthemesDir = "x"') },
      true,
    ],
    [
      'a theme whose mounts leave out its layouts',
      { ...theme, ...config('theme = "t"'), 'themes/t/x/a.txt': '', 'themes/t/config.toml': mount('x', 'static') },
      false,
    ],
    ['a mount', { 'x/a.html': 'a', ...config(mount('x', 'layouts/shortcodes') + mount('layouts', 'layouts')) }, true],
    [
      'a mount that replaces the layouts',
      { 'layouts/shortcodes/a.html': 'a', 'x/_default/single.html': '', ...config(mount('x', 'layouts')) },
      false,
    ],
    [
      'a project template over a theme’s',
      { ...theme, ...config('theme = "t"'), 'layouts/shortcodes/a.html': '{{ .Inner }}' },
      false,
    ],
    ['.Inner in a comment', { 'layouts/shortcodes/a.html': '{{/* .Inner */}}{{ ".Inner" }} .Inner' }, true],
    [
      '.Inner in a partial',
      { 'layouts/shortcodes/a.html': '{{ partial "p" . }}', 'layouts/partials/p.html': '{{ .Inner }}' },
      true,
    ],
    [
      '.Inner in a dead branch',
      { 'layouts/shortcodes/a.html': '{{ $c := . }}{{ if false }}{{ $c.Inner }}{{ end }}' },
      false,
    ],
  ])('%s', async (_name, files, builds) => {
    const { html, messages } = await judge(withFrontMatter('{{< a >}}'), files);
    expect(html !== FAILED).toBe(builds);
    expect(messages).toHaveLength(builds ? 0 : 1);
  });
});
