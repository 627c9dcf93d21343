import { describe, expect, it } from 'vitest';
import { editorIn } from '../support/editor.js';
import { folderWith } from '../support/folder.js';

const INSTALL = '---\ntitle: Install\n---\n\n## First steps\n\n## On Linux & BSD\n\n<a id="old"></a>\n';

const SITES = {
  github: {
    page: 'docs/a.md',
    'docs/my file.md': '',
    'docs/install.md': INSTALL,
    'docs/img/logo.png': '',
    'README.md': '',
  },
  hugo: {
    page: 'content/docs/a.md',
    'hugo.toml': 'baseURL = "https://example.org/base/"\n',
    'content/docs/install.md': INSTALL,
    'content/docs/draft.md': '---\ndraft: true\n---\n',
    'content/blog/post.md': '---\nslug: hello\n---\n',
    'static/img/logo.png': '',
    'content/docs/_index.md': '',
    'content/docs/plan.pdf': '',
    'layouts/shortcodes/note.html': '<div>{{ .Inner }}</div>',
  },
  mkdocs: { page: 'docs/guide/a.md', 'mkdocs.yml': 'site_name: A\n', 'docs/install.md': INSTALL },
  jekyll: { page: 'docs/a.md', '_config.yml': 'title: A\n', Gemfile: 'gem "jekyll"\n', 'docs/install.md': INSTALL },
  docusaurus: {
    page: 'docs/a.md',
    'docusaurus.config.js': "export default { baseUrl: '/', presets: [['classic', {}]] };",
    'docs/01-install.md': INSTALL,
  },
};

async function ask(method: string, site: keyof typeof SITES, marked: string) {
  const { page, ...files } = SITES[site];
  const head = '---\ntitle: A\n---\n\n';
  const editor = await editorIn(folderWith({ '.git/HEAD': '', [page]: head, ...files }));
  return { editor, page, head, answer: await editor.askAtCursor(method, page, head + marked) };
}

describe('completion', () => {
  it.each([
    ['github', '[a](‸)', ['img/', 'install.md', 'my%20file.md', 'img/logo.png']],
    ['github', '[a](./ins‸', ['./install.md']],
    ['github', '![a](img/‸)', ['img/logo.png']],
    ['github', '[a]: ../R‸', ['../README.md']],
    ['github', '<a href="ins‸">', ['install.md']],
    ['github', '[a](install.md#‸)', ['first-steps', 'on-linux--bsd', 'old']],
    ['github', '## Héllo\n\n[a](b.md) [a](#‸', ['héllo']],
    ['hugo', '[a](‸)', ['../', '../install/', '../plan.pdf', '../../blog/hello/', '../../blog/']],
    ['hugo', '[a](/base/docs‸)', ['/base/docs/', '/base/docs/install/', '/base/docs/plan.pdf']],
    ['hugo', '![a](/base/‸)', ['/base/img/logo.png']],
    ['hugo', '![a](/‸)', ['/base/img/logo.png']],
    ['hugo', '[a]({{< ref "‸" >}})', ['_index.md', 'install.md', '/blog/post.md']],
    ['hugo', '{{% relref "/doc‸', ['/docs/_index.md', '/docs/install.md']],
    ['hugo', '[a]({{< ref "install#f‸" >}})', ['first-steps', 'on-linux--bsd', 'old']],
    ['hugo', '[a]({{< ref "install" >}}#‸)', ['first-steps', 'on-linux--bsd', 'old']],
    ['mkdocs', '[a](‸)', ['../install.md']],
    ['mkdocs', '<a href="‸">', ['../../install/']],
    ['mkdocs', '[a](../install.md#‸)', ['first-steps', 'on-linux-bsd', 'old']],
    ['jekyll', '[a]({% link docs/‸ %})', ['docs/install.md']],
    ['jekyll', '[a]({{ site.baseurl }}/docs/‸)', ['/docs/install.html']],
    ['docusaurus', '[a](./‸)', ['./01-install.md']],
    ['docusaurus', '[a](/docs/‸)', ['/docs/install']],
  ] as const)('on %s, at %j', async (site, marked, expected) => {
    const { answer } = await ask('completion', site, marked);
    expect(answer.items.map(({ textEdit }) => textEdit.newText).sort()).toEqual([...expected].sort());
  });

  it.each([
    ['{{< no‸t >}}', '{{< note >}}'],
    ['{{< ‸ >}}', '{{< note >}}'],
    ['{{%‸', '{{% note'],
    ['{{< note >}}A{{< /‸ >}}', '{{< note >}}A{{< /note >}}'],
  ])('of a shortcode at %j', async (marked, expected) => {
    const { editor, page, head, answer } = await ask('completion', 'hugo', marked);
    expect(editor.applied(page, [answer.items[0].textEdit])).toBe(head + expected);
    expect(answer.items.map(({ label }) => label)).toContain('figure');
    expect(answer.items.map(({ label }) => label)).not.toContain('tweet');
  });

  it.each(['Text ‸', '`[a](‸)`', '```\n[a](‸\n```', '[a](https://‸)', '{{< ‸', '[a‸](b.md)'])(
    'gives nothing at %j',
    async (marked) => {
      expect((await ask('completion', 'github', marked)).answer).toBeNull();
    },
  );
});

describe('go to definition', () => {
  it.each([
    ['github', '[te‸xt](install.md#on-linux--bsd)', 'docs/install.md', 6],
    ['github', '[a](my%20fi‸le.md)', 'docs/my file.md', 0],
    ['github', '[a](<my fi‸le.md>)', 'docs/my file.md', 0],
    ['github', '![a](img/lo‸go.png)', 'docs/img/logo.png', 0],
    ['github', '[a](#t‸wo)\n\n## Two', 'docs/a.md', 6],
    ['github', '[a‸][B]\n\n[b]: install.md#old', 'docs/install.md', 8],
    ['hugo', '[a](/base/blog/hel‸lo/)', 'content/blog/post.md', 0],
    ['hugo', '[a‸]({{< ref "install#first-steps" >}})', 'content/docs/install.md', 4],
    ['hugo', '{{< No‸te a="b" >}}', 'layouts/shortcodes/note.html', 0],
    ['hugo', '![a](/base/img/lo‸go.png)', 'static/img/logo.png', 0],
    ['hugo', '[a](../pl‸an.pdf)', 'content/docs/plan.pdf', 0],
    ['jekyll', '[a]({% link docs/ins‸tall.md %}#first-steps)', 'docs/install.md', 4],
    ['docusaurus', '[a](/docs/ins‸tall#first-steps)', 'docs/01-install.md', 4],
  ] as const)('on %s, at %j', async (site, marked, file, line) => {
    const { editor, answer } = await ask('definition', site, marked);
    expect(answer).toMatchObject([{ uri: editor.uriOf(file), range: { start: { line } } }]);
  });

  it.each(['[a](go‸ne.md)', '[a](#go‸ne)', '{{< fig‸ure >}}', 'Te‸xt'])('gives nothing at %j', async (marked) => {
    expect((await ask('definition', 'hugo', marked)).answer).toBeNull();
  });

  it('and completion see the unsaved headings of another page', async () => {
    const editor = await editorIn(folderWith({ 'b.md': '# Old\n' }));
    await editor.type('b.md', 'Text\n\n# New\n');
    expect((await editor.askAtCursor('completion', 'a.md', '[a](b.md#‸)')).items).toMatchObject([{ label: 'new' }]);
    expect(await editor.askAtCursor('definition', 'a.md', '[a](b.md#new‸)')).toMatchObject([
      { range: { start: { line: 2 } } },
    ]);
  });
});
