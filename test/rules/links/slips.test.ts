import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isSlipOf } from '../../../src/document/anchors/slips.js';
import { folderWith } from '../../support/folder.js';
import { judges, linkMessages, page } from '../../support/site-links.js';

describe('a slip of the hand', () => {
  it.each(['isntall', 'instal', 'insstall', 'inatall', 'Install', 'in-stall'])('makes %s of install', (written) =>
    expect(isSlipOf(written, 'install')).toBe(true),
  );

  it.each([
    ['install', 'install'],
    ['itnsall', 'install'],
    ['release-1', 'release-2'],
    ['python', 'python3'],
    ['option-a', 'option-b'],
    ['mysql', 'mssql'],
    ['faq', 'fqa'],
    ['七层负载均衡', '四层负载均衡'],
  ])('does not make %s of %s', (written, meant) => expect(isSlipOf(written, meant)).toBe(false));
});

describe('where the picture is incomplete', () => {
  it('a hook leaves mistyped paths of MkDocs reported', () =>
    judges({ 'mkdocs.yml': 'hooks: [h.py]', 'h.py': 'shutil.copy(a, b)' }, 'docs/index.md')(
      { 'docs/care/descale.md': '## Vinegar\n', 'docs/kettle.png': '' },
      ['gone.md', '/care/gone/', 'care/descale.md#vinegar'],
      {
        'care/desacle.md': 'care/descale.md',
        'crae/descale.md': 'care/descale.md',
        'care/Descale.md': 'care/descale.md',
        '/care/descal/': '/care/descale/',
        'ketle.png': 'kettle.png',
      },
    ));

  it('a plugin leaves a source path reported that is one folder off', () =>
    judges({ 'mkdocs.yml': 'plugins: [gen-files]' }, 'docs/care/deep/a.md')(
      { 'docs/care/deep/b.md': '', 'docs/care/deep/index.md': '', 'docs/c.md': '' },
      ['../index.md', 'c.md'],
      { '../b.md': 'b.md', '../c.md': '../../c.md' },
    ));

  it('computed permalinks leave mistyped URLs and anchors of Eleventy reported', () =>
    judges({ '.eleventy.js': '', '_data/permalink.js': '', 'guide/descale.md': '## Vinegar\n' }, 'guide/boil.md')(
      {},
      ['/guide/gone/', '/guide/descale/#gone', '../descale/'],
      { '/guide/desacle/': '/guide/descale/', '/guide/descale/#vinegra': '/guide/descale/#vinegar' },
    ));

  it('a shortcode that may print IDs leaves mistyped anchors reported', () =>
    judges({ 'hugo.toml': 'theme = "absent"' }, 'content/boil.md')(
      { 'content/boil.md': page('', '{{< chart "Safety nodes" >}}\n\n## Safety notes\n') },
      ['#gone', '#safety-nodes'],
      { '#safety-ntoes': '#safety-notes', '#Safety-Notes': '#safety-notes' },
    ));

  it('a template in a heading leaves its known words to compare with', () =>
    judges({ '_config.yml': '' }, 'a.md')(
      { 'a.md': page('', '## Output folder {% since 2 %}\n\n{% include toc.html %}\n') },
      ['#output-folder', '#gone'],
      { '#output-fodler': '#output-folder' },
    ));

  it('a ref is still compared with the pages beside it', async () => {
    const files = { 'hugo.toml': 'theme = "absent"', 'content/care/descale.md': page() };
    const text = '{{< ref "/care/desacle" >}} {{< ref "/care/gone" >}} {{< ref "/care/Descale.md" >}}';
    expect(await linkMessages(folderWith(files), 'content/a.md', { text: page('', text) })).toMatchObject([
      { suggestions: [{ fix: { text: '/care/descale' } }] },
    ]);
  });

  it('a redirect from the mistyped address settles it', () =>
    judges({ 'hugo.toml': 'theme = "absent"', 'content/descale.md': page() }, 'content/a.md')(
      { 'static/_redirects': '/desacle /descale/' },
      ['/desacle/'],
      { '/descael/': '/descale/' },
    ));

  it('a translation laid over another tree is checked against its own files', () =>
    judges({ 'en/mkdocs.yml': '', 'en/docs/index.md': '', 'en/docs/descale.md': '' }, 'sv/docs/index.md')(
      { '.git/HEAD': '', 'sv/docs/descale.md': '' },
      ['history.md', '/img/lid.png'],
      { 'desacle.md': 'descale.md' },
    ));
});

describe('on a page of an unknown tool', () => {
  const check = judges(
    {
      '.git/HEAD': '',
      'CHANGELOG.md': '',
      'site/gatsby-config.js': '',
      'site/static/img/kettle.png': '',
      'site/content/01-care/02-descale.md': '## Vinegar\n',
      'site/content/01-care/wraning.md': page('slug: warning'),
      'site/content/topics/index.md': '',
    },
    'site/content/01-care/boil.md',
  );

  it('says nothing of what may be made or mapped', () =>
    check({}, ['gone.md', '/gone/', '#gone', '../descale#gone', '/care/warning', '/topic/', 'changelog.md'], {}));

  it('reports what is mistyped, in whatever form it is written', () =>
    check({}, ['/care/descale/', '../descale/', 'descale.html'], {
      '02-desacle.md': '02-descale.md',
      '../desacle/': '../descale/',
      'descal.html': 'descale.html',
      '/manual/care/desscale': '/manual/care/descale',
      '/img/ketlte.png': '/img/kettle.png',
      '/care/descale#vinegra': '/care/descale#vinegar',
    }));

  it('does not name GitHub', async () => {
    const text = page('title: A', '## Vinegar\n\n[a](#vinegra)');
    const [{ message }] = await linkMessages(folderWith({}), 'a.md', { text });
    expect(message).toMatch(/^On most engines/);
  });
});

describe('the bodies of paired tags', () => {
  const lines = async (files, name: string, body: string) =>
    (await linkMessages(folderWith(files), name, { text: page('', body) })).map(({ line, column }) => [line, column]);

  it('are checked in Liquid, however deep', async () => {
    const body = '{% tabs a %}\n{% tab b %}\n\nSee [a](/gone.html) and [b](#gone).\n\n{% endtab %}\n{% endtabs %}\n';
    expect(await lines({ '_config.yml': '', Gemfile: '' }, 'a.md', body)).toEqual([
      [8, 9],
      [8, 29],
    ]);
  });

  it.each([
    '{% highlight md %}\n[a](/gone.html)\n{% endhighlight %}',
    '{% comment %}\n[a](/gone.html)\n{% endcomment %}',
    '{% tab a %}\n```\n[a](/gone.html)\n```\ncalls[0](x)\n{% endtab %}',
    '<!--\n{% tab a %}\n[a](/gone.html)\n{% endtab %}\n-->',
  ])('are left alone in %j', async (body) =>
    expect(await lines({ '_config.yml': '', Gemfile: '' }, 'a.md', body)).toEqual([]),
  );

  it('are checked in a shortcode, unless they may be code', async () => {
    const body = '{{< note >}}[a](#gone){{< /note >}}\n\n{{< tab lang="md" >}}[a](#gone){{< /tab >}}\n';
    expect(await lines({ 'hugo.toml': 'theme = "absent"' }, 'content/a.md', body)).toEqual([[5, 17]]);
  });
});

describe('a suggestion', () => {
  it('stays in the language of the page', async () => {
    const site = { '_config.yml': '', Gemfile: '', 'logo.md': page(), 'fr/logo.md': page(), 'de/team/mail.md': page() };
    await judges(site, 'de/a.md')({ 'de/a.md': page() }, [], { '/de/logo.html': null, 'mail.html': 'team/mail.html' });
    await judges({ '.git/HEAD': '', 'docs/en/logo.md': '' }, 'docs/de/a.md')({}, [], { 'logo.md': null });
  });

  it('is not one of several files of that name', () =>
    judges({ '.git/HEAD': '', 'one/charter.md': '', 'two/charter.md': '' }, 'three/a.md')({}, [], {
      'charter.md': null,
    }));

  it('takes the brackets off a URL', () =>
    judges({}, 'README.md')({}, [], { '(https://example.org/a)': 'https://example.org/a' }));
});

describe('the edge of the repository', () => {
  const FILES = { 'other/secret.md': '## Password\n', 'repo/.git/HEAD': '', 'repo/docs/a.md': '' };

  it('ends a link on GitHub, unless that leads to another page there', () =>
    judges(FILES, 'repo/README.md')(
      {},
      ['../../issues/new', '../main/a.md', '../v2.1/docs', '../../../tool', '../../../../team/tool/blob/main/a.md'],
      {
        '../other/secret.md': null,
        '../other': null,
        '../../docs/a.md': 'docs/a.md',
        '../../../README.md': 'README.md',
      },
    ));

  it('is not crossed by a path that only looks like a page of GitHub', () =>
    judges(FILES, 'repo/docs/b.md')({}, [], { '../releases/one.md': null, '../gone/a.md': 'a.md' }));

  it('is not crossed through a symbolic link or a mount', async () => {
    const mount = '[[module.mounts]]\nsource = "content"\ntarget = "content"\n';
    const root = folderWith({ ...FILES, 'repo/hugo.toml': `${mount}${mount.replace('"content"', '"../other"')}` });
    symlinkSync(join(root, 'other'), join(root, 'repo/out'), 'junction');
    expect(await linkMessages(root, 'repo/README.md', { text: '[a](out/secret.md#pasword)' })).toEqual([]);
    expect(await linkMessages(root, 'repo/content/a.md', { text: '[a](/secret/#pasword)' })).toEqual([]);
  });
});

describe('on GitHub', () => {
  it('a build may make what git ignores', () =>
    judges({ '.git/HEAD': '', '.gitignore': 'coverage/\n*.svg\n', 'kettle.svg': '' }, 'README.md')(
      {},
      ['coverage/index.html', 'chart.svg'],
      { 'ketlte.svg': 'kettle.svg', 'report/index.html': null },
    ));

  it('a script may fill in a placeholder', () =>
    judges({ '.git/HEAD': '', 'CODE_OF_CONDUCT.md': '' }, 'README.md')(
      {},
      ['PAGE_URL', 'DOCS_ROOT/a.md', 'v/__VERSION__/a.md', 'a/@VERSION@'],
      { CODE_OF_CONDUCT: 'CODE_OF_CONDUCT.md', LICENSE: null },
    ));
});
