import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SHORTCODE_RULES } from '../../../rules/shortcodes/index.js';
import { lint } from '../../../src/engine/lint.js';
import { SiteFinder } from '../../../src/site/index.js';
import { folderWith } from '../../support/folder.js';
import { page } from '../../support/site-links.js';

async function faultsOf(files, name: string, body: string, fields = '') {
  const filename = join(folderWith({ 'hugo.toml': '', ...files }), name);
  const text = page(fields, body);
  const environment = await new SiteFinder().environmentOf(filename, {}, text);
  const rules = Object.entries(SHORTCODE_RULES).map(([id, rule]) => ({
    id,
    rule,
    severity: 2,
    options: rule.meta.defaultOptions ?? [],
  }));
  return lint(text, { ...environment, filename, rules }).messages.map(({ messageId }) => messageId);
}

describe('a template below a section', () => {
  const SITE = { 'layouts/docs/_shortcodes/note.html': '<div>Note</div>' };

  it('serves the pages of that section or type alone', async () => {
    expect(await faultsOf(SITE, 'content/Docs/deep/a.md', '{{< note >}}')).toEqual([]);
    expect(await faultsOf(SITE, 'content/docs/_index.md', '{{< note >}}')).toEqual([]);
    expect(await faultsOf(SITE, 'content/blog/a.md', '{{< note >}}', 'type: docs')).toEqual([]);
    expect(await faultsOf(SITE, 'content/docsy/a.md', '{{< note >}}')).toEqual(['unknown']);
  });

  it('may serve a page whose type comes from above', async () => {
    const files = { ...SITE, 'content/_index.md': page('cascade:\n  type: docs') };
    expect(await faultsOf(files, 'content/blog/a.md', '{{< note >}}')).toEqual([]);
  });

  it("replaces the theme's only there", async () => {
    const files = { ...SITE, 'hugo.toml': 'theme = "t"', 'themes/t/layouts/_shortcodes/note.html': '<b>Note</b>' };
    expect(await faultsOf(files, 'content/blog/a.md', 'See {{< note >}}')).toEqual([]);
    expect(await faultsOf(files, 'content/docs/a.md', 'See {{< note >}}')).toEqual(['before']);
  });
});

describe('a Markdown template', () => {
  const SITE = { 'layouts/shortcodes/note.md': '**Note**' };

  it('needs the % form', async () => {
    expect(await faultsOf(SITE, 'content/a.md', '{{< note >}}')).toEqual(['markdownTemplate']);
    expect(await faultsOf(SITE, 'content/a.md', '{{% note %}}')).toEqual([]);
  });

  it.each([
    { 'layouts/shortcodes/note.html': 'Note' },
    { 'hugo.toml': 'theme = "absent"' },
    { 'netlify.toml': 'HUGO_VERSION = "0.120.4"' },
  ])('does not with %j', async (more) =>
    expect(await faultsOf({ ...SITE, ...more }, 'content/a.md', '{{< note >}}')).toEqual([]),
  );
});

describe('without the templates', () => {
  const on = (body: string) => faultsOf({ 'hugo.toml': 'theme = "absent"' }, 'content/a.md', body);

  it('a closing tag with an earlier name closes the open call, and the build passes', async () => {
    expect(await on('{{% intro %}}a{{% /intro %}}\n\n{{% panel %}}b{{% /intro %}}')).toEqual(['otherName']);
    expect(await on('{{% intro %}}a{{% /intro %}}\n\nb{{% /intro %}}')).toEqual(['stray']);
  });

  it('a closing tag may hold a line break', async () => expect(await on('{{< a >}}b{{< /a\n>}}')).toEqual([]));

  it('brackets in a tab may be code', async () => {
    const tabs = (tab: string) => `{{< tabs >}}\n${tab}\n{{< /tabs >}}\n\n[grid]: /grid/`;
    expect(await on(tabs('{{< tab >}}\nx = [grid][];\n{{< /tab >}}'))).toEqual([]);
    expect(await on(tabs('{{% tab lang="c" %}}\nx = [grid][];\n{{% /tab %}}'))).toEqual([]);
    expect(await on(tabs('{{% tab %}}\nSee [grid][].\n{{% /tab %}}'))).toEqual(['outside']);
  });
});

describe('a draft', () => {
  const on = (body: string) => faultsOf({ 'layouts/shortcodes/note.md': '' }, 'content/a.md', body, 'draft: true');

  it('stops the build with a call that Hugo cannot read', async () =>
    expect(await on('{{< other >}}\n\n{{% note , %}}\n\n{{< /figure >}}')).toHaveLength(3));

  it('does not with one that fails only when it runs', async () =>
    expect(await on('{{< tweet 1 >}}\n\n{{< note >}}')).toEqual([]));
});
