import { expect, it } from 'vitest';
import { folderWith } from '../../support/folder.js';
import { messagesOf } from '../../support/lint.js';
import { deadLinks, linkMessages } from '../../support/site-links.js';

const HERE = 'content/docs/here.md';
const SITE = {
  'hugo.toml': '',
  [HERE]: '## Intro\n',
  'content/docs/_index.md': '',
  'content/docs/install.md': '## Usage\n',
  'content/docs/leaf/index.md': '',
  'content/docs/soon.md': '+++\ndraft = true\n+++\n',
  'content/docs/deep/twin.md': '',
  'content/blog/twin.md': '',
  'content/blog/v1.2.md': '',
};

const call = (path: string) => `{{< ref "${path}" >}}`;

async function check(more, fine: string[], dead: Record<string, string | null>) {
  const expected = Object.entries(dead).map(([path, mended]) => [call(path), mended && call(mended)]);
  const found = await deadLinks({ ...SITE, ...more }, HERE, [...fine, ...Object.keys(dead)].map(call));
  expect(found).toEqual(Object.fromEntries(expected));
}

const messagesOn = async (text: string, more = {}) =>
  (await linkMessages(folderWith({ ...SITE, ...more }), HERE, { text })).map(({ message }) => message);

it('accepts what any version of Hugo finds', () =>
  check(
    {},
    [
      'install',
      './install.md#usage',
      '/Docs/Install/',
      '/docs/_index',
      'leaf.md',
      '/blog',
      '/',
      '/v1.2.md',
      'v1.2',
      '#intro',
      '',
      '/tags/a',
    ],
    {},
  ));

it('suggests the nearest page or anchor', () =>
  check({}, [], {
    'instal.md#usage': 'install.md#usage',
    '../install': 'install',
    '/blog/install.md': '/docs/install.md',
    'leef/index.md': 'leaf/index.md',
    'install#usages': 'install#usage',
    '#intros': '#intro',
    twin: '/docs/deep/twin',
    deep: null,
    soon: null,
  }));

it('says why the page is not found', async () => {
  expect(await messagesOn(['gone', 'twin', 'soon'].map(call).join('\n'))).toEqual([
    'Hugo finds no page "gone", and the build fails. Give the path of a content file.',
    expect.stringContaining('Several pages are named "twin"'),
    expect.stringContaining('"soon" is a draft'),
  ]);
});

it.each([
  '{{% relref "gone" %}}',
  '{{<ref gone>}}',
  '{{< relref path="gone" outputFormat="rss" >}}',
  '```\n{{< ref `gone` >}}\n```',
  '{{< note >}}{{< ref "gone" >}}{{< /note >}}',
  '[a]({{< ref "install" >}}#gone)',
])('reads %j', async (text) => expect(await messagesOn(text)).toEqual([expect.stringContaining('gone"')]));

it('reports a call in a comment where Hugo runs it', async () => {
  const text = `<!-- See [the old page](${call('retired.md')}). -->\n`;
  const unsafe = { 'hugo.toml': 'markup.goldmark.renderer.unsafe = true' };
  expect(await messagesOn(text, unsafe)).toEqual([expect.stringContaining('even inside a comment')]);
  expect(await messagesOn(text)).toEqual([]);
  expect(await messagesOn('<!-- {{</* ref "retired.md" */>}} -->', unsafe)).toEqual([]);
});

it('leaves a malformed call to the rule for syntax', async () => {
  expect(await messagesOn('{{< ref "gone" %}}')).toEqual([]);
});

it('stays in one language', async () => {
  const more = { 'hugo.toml': 'languages = { en = {}, de = {} }', 'content/docs/nur.de.md': '' };
  expect(await messagesOn('{{< ref path="nur" lang="de" >}}', more)).toEqual([]);
  expect(await messagesOn('{{< ref "nur" >}} {{< ref path="install" lang="de" >}}', more)).toHaveLength(2);
  expect(await messagesOn('{{< ref path="install" lang="fr" >}}', more)).toHaveLength(1);
});

it('follows mounts', () => {
  const mounts = '{ source = "content", target = "content" }, { source = "NEWS.md", target = "content/news.md" }';
  const absent = '{ source = "node_modules/x", target = "content/x" }';
  return check({ 'hugo.toml': `module.mounts = [${mounts}, ${absent}]`, 'NEWS.md': '' }, ['/news', '/x/any'], {
    '/docs/instal': '/docs/install',
  });
});

it('reports only a slip of the hand when a module may bring pages', () =>
  check({ 'hugo.toml': 'module.imports = [{ path = "example.org/more" }]' }, ['/docs/extra', 'extra.md'], {
    instal: 'install',
    'install#gone': null,
  }));

it.each([
  ['in a draft', { [HERE]: '---\ndraft: true\n---\n' }],
  ['in a headless page', { [HERE]: '---\nheadless: true\n---\n' }],
  ['with a content adapter', { 'content/docs/_content.gotmpl': '' }],
  ['with a template of that name', { 'layouts/shortcodes/ref.html': '' }],
])('is silent %s', (_, more) => check(more, ['gone'], {}));

it('has no pages to look for in text with no file', () => {
  expect(messagesOf(call('gone'), { target: 'hugo', rules: ['no-broken-ref'] })).toEqual([]);
});
