import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lintFiles } from '../../src/index.js';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from '../support/folder.js';

async function open(files, path, { text = 'Text.\n', named = undefined, targets = undefined } = {}) {
  const root = folderWith({ '.git': '', ...files });
  const namedPath = named === undefined ? undefined : join(root, named);
  return new SiteFinder().environmentOf(join(root, path), { namedPath, targets }, text);
}

const kindOf = async (files, path, how?) => (await open(files, path, how)).site.publisher.kind;
const present = (...names) => Object.fromEntries(names.map((name) => [name, '']));

describe('the files around a page', () => {
  const next = { 'package.json': '{ "dependencies": { "next": "15" } }' };
  it.each([
    [{}, 'docs/setup.md', 'github'],
    [present('docs/conf.py'), 'docs/setup.md', 'unknown'],
    [present('docs/conf.py'), 'docs/README.md', 'github'],
    [present('docs/conf.py'), 'notes/plan.md', 'github'],
    [present('docs/_sidebar.md'), 'docs/README.md', 'unknown'],
    [present('.gitbook.yaml'), 'README.md', 'github'],
    [present('.readthedocs.yaml'), 'docs/a.md', 'unknown'],
    [present('website/gatsby-config.js'), 'docs/a.md', 'unknown'],
    [present('website/gatsby-config.js'), 'rfcs/a.md', 'github'],
    [next, 'content/a.md', 'unknown'],
    [next, 'rfcs/a.md', 'github'],
    [present('go.mod'), 'vendor/a/README.md', 'none'],
    [present('go.mod'), 'docs/vendor/a.md', 'github'],
    [present('netlify.toml'), 'docs/guide/a.md', 'unknown'],
    [present('netlify.toml'), 'rfcs/a.md', 'github'],
    [present('docs/CNAME'), 'docs/a.md', 'unknown'],
    [present('Cargo.toml'), 'src/intro.md', 'unknown'],
    [present('hugo.toml'), 'layouts/shortcodes/a.md', 'unknown'],
    [present('hugo.toml'), 'archetypes/a.md', 'unknown'],
    [{}, '{{cookiecutter.name}}/docs/README.md', 'unknown'],
    [{ 'site/mkdocs.yml': 'docs_dir: ../manual' }, 'manual/a.md', 'site'],
    [present('_toc.yml'), 'part-one/a.md', 'unknown'],
    [
      Object.fromEntries([...'bcde'].map((name) => [`notes/${name}.md`, '---\ntitle: A\n---\n'])),
      'notes/a.md',
      'unknown',
    ],
    [{}, 'docs/a.mdx', 'site'],
  ])('%j, %s: %s', async (files, path, kind) => expect(await kindOf(files, path)).toBe(kind));

  it('lints the copy of a dependency that is named', async () => {
    expect(await kindOf(present('go.mod'), 'vendor/a/README.md', { named: 'vendor' })).toBe('github');
  });

  it('names the evidence, and no engine in its place', async () => {
    const { site, targets } = await open(present('docs/conf.py'), 'docs/a.md');
    expect(site.publisher.reason).toContain('docs/conf.py');
    expect(targets.map(({ label }) => label)).toEqual(['most engines']);
  });

  it.each(['manual/de/docs/a.md', 'manual/de/docs/gone.md', 'manual/v1.2/docs/a.md'])(
    'reads %s with the engine of the tree that it mirrors',
    async (path) => {
      const { site, targets } = await open(present('manual/en/mkdocs.yml', 'manual/en/docs/a.md'), path);
      expect([site.publisher.kind, site.generator, targets[0].name]).toEqual(['unknown', undefined, 'mkdocs']);
    },
  );
});

describe('what a Docusaurus site leaves out', () => {
  const files = {
    'docusaurus.config.js': "export default { i18n: { defaultLocale: 'en', locales: ['en', 'fr'] } }",
    'versions.json': '["2.0"]',
    ...present('docs/a.md', 'versioned_docs/version-2.0/a.md', 'i18n/fr/code.json', 'i18n/de/code.json'),
  };
  const docs = 'docusaurus-plugin-content-docs';
  it.each([
    [`i18n/fr/${docs}/current/a.md`, 'site'],
    [`i18n/fr/${docs}/version-2.0/a.md`, 'site'],
    [`i18n/fr/${docs}/current/_part.md`, 'site'],
    ['docs/version-1.0/a.md', 'site'],
    ['docs/templates/a-template.mdx', 'site'],
    ['docs/_templates/a.md', 'none'],
    ['docs/guide/_template.mdx', 'none'],
    ['templates/page-template.mdx', 'none'],
    [`i18n/de/${docs}/current/a.md`, 'none'],
    [`i18n/fr/${docs}/current/gone.md`, 'none'],
    [`i18n/fr/${docs}/version-1.0/a.mdx`, 'none'],
    ['versioned_docs/version-1.0/a.md', 'none'],
  ])('%s: %s', async (path, kind) => expect(await kindOf(files, path)).toBe(kind));

  it('is a page when it is named', async () => {
    const path = `i18n/de/${docs}/current/a.md`;
    expect(await kindOf(files, path, { named: path })).toBe('site');
  });
});

it.each([
  ['mdxTextExpression', 0],
  ['heading', 1],
])('takes an object for a marker where a plugin of the site visits %s: %i', async (type, count) => {
  const cwd = folderWith({
    'docusaurus.config.js':
      "import badges from './badges.js';\nexport default { presets: [['classic', { docs: { remarkPlugins: [badges] } }]] };",
    'badges.js': `export default function badges() { return (tree) => visit(tree, '${type}'); }`,
    'docs/a.mdx': '## Setup {{optional}}\n',
  });
  const [{ messages }] = await lintFiles(['docs/a.mdx'], { cwd });
  expect(messages).toHaveLength(count);
});

it.each([
  ['^2.1.0', 0],
  ['^6.0.0', 1],
])('reads underscores beside letters as gatsby-transformer-remark %s does', async (version, count) => {
  const cwd = folderWith({
    '.git': '',
    'package.json': JSON.stringify({ dependencies: { gatsby: '*', 'gatsby-transformer-remark': version } }),
    'content/a.md': '现在用_npm run server_来启动。\n',
  });
  const [{ messages }] = await lintFiles(['content/a.md'], { cwd });
  expect(messages).toHaveLength(count);
});

describe('a tree with no configuration', () => {
  const tree = (link, pages = 'abcdef') => ({
    ...present(...[...'abcdef'].flatMap((name) => [`book/${name}1.md`, `book/${name}2.md`])),
    ...Object.fromEntries([...pages].map((name) => [`book/${name}.md`, `${link(`${name}1`)} ${link(`${name}2`)}\n`])),
  });
  it.each([
    ['[a](/guide/NAME)', 'unknown'],
    ['<img src="/assets/NAME.png">', 'unknown'],
    ['[a](NAME#b)', 'unknown'],
    ['[a](./NAME.html)', 'unknown'],
    ['[a](../NAME/)', 'unknown'],
    ['![a](NAME.png){:width=500}', 'unknown'],
    ['\n:::tip\nNAME\n:::\n', 'unknown'],
    ['<div markdown="1">NAME</div>', 'unknown'],
    ['[a](info:NAME)', 'unknown'],
    ['[a](NAME.md)', 'github'],
    ['[a](/book/NAME.md)', 'github'],
    ['[a](/guide/NAME) [b](NAME.md)', 'github'],
    ['[a](gone-NAME.md) [b](mailto:NAME) [c](//NAME.org)', 'github'],
    ['`[a](/guide/NAME)`', 'github'],
    ['\n~~~\n[a](/guide/NAME)\n~~~\n', 'github'],
  ])('whose pages link as %j: %s', async (link, kind) => {
    const files = tree((name) => link.replaceAll('NAME', name));
    expect(await kindOf(files, 'book/part/new.md')).toBe(kind);
    expect(await kindOf(files, 'notes/new.md')).toBe('github');
  });

  it('is not judged by the slips of one page', async () => {
    const files = tree((name) => [...'wxyz'].map((end) => `[a](/${name}${end})`).join(' '), 'a');
    expect(await kindOf(files, 'book/a.md')).toBe('github');
  });

  it('is a site when its sections have index pages and no README', async () => {
    const sections = present('a/index.md', 'b/index.md', 'c/index.md');
    expect(await kindOf(sections, 'a/one/article.md')).toBe('unknown');
    expect(await kindOf(sections, 'notes/a.md')).toBe('github');
    expect(await kindOf({ ...sections, 'a/README.md': '' }, 'a/one/article.md')).toBe('github');
  });
});

describe('the text of a page', () => {
  it.each([
    '+++\nsummary = "A"\n+++',
    '## Title {#id}',
    '## Title {/*id*/}',
    ':::tip\nText.\n:::',
    '!!! note "Title"',
    "import Tabs from './tabs';",
    '<Hint>\nText.\n</Hint>',
    '<Chart data={rows} />',
    '{% include a.html %}',
    'Text.\n{: .lead }',
    '(label)=\n# Title',
    '---\nlayout: post\n---',
  ])('%j points to another engine', async (text) => {
    expect(await kindOf({}, 'docs/a.md', { text })).toBe('unknown');
    expect(await kindOf({}, 'README.md', { text })).toBe('github');
  });

  it.each(['```md\n:::tip\n```', 'Write `{% raw %}`.', '<Center>\n\n</Center>', '<Your name>', '---\nname: a\n---'])(
    '%j does not',
    async (text) => expect(await kindOf({}, 'docs/a.md', { text })).toBe('github'),
  );
});

it.each([
  ['.claude/agents/review.md', 'Write about <TOPIC>.', 'unknown'],
  ['AGENTS.md', '<rules>\nBe brief.\n</rules>', 'unknown'],
  ['AGENTS.md', 'Run `make <target>`.<br>', 'github'],
  ['SKILL.md', '---\nargument-hint: <topic>\n---\n', 'github'],
  ['docs/review.md', 'Write about <TOPIC>.', 'github'],
])('takes tags for markup in a prompt alone: %s, %j', async (path, text, kind) => {
  expect(await kindOf({}, path, { text })).toBe(kind);
});

describe('test data', () => {
  it.each([
    [{}, 'pkg/testdata/README.md', 'none'],
    [{}, 'src/__snapshots__/a.md', 'none'],
    [{ 'src/test/java/A.java': '' }, 'src/test/resources/a.md', 'none'],
    [{}, 'test/fixtures/a.md', 'none'],
    [{}, 'render/a.golden.md', 'none'],
    [present('tests/run.py'), 'tests/input.md', 'none'],
    [present('tests/run.py'), 'tests/README.md', 'github'],
    [present('tests/run.py'), 'tests/books/one/README.md', 'none'],
    [present('Cargo.toml'), 'test_site/content/a.md', 'none'],
    [present('tests/fixtures/site/mkdocs.yml'), 'tests/fixtures/site/docs/a.md', 'none'],
    [{}, 'docs/fixtures/a.md', 'github'],
    [present('package.json'), 'docs/tests/a.md', 'github'],
    [present('package.json'), 'spec/a.md', 'github'],
    [{ 'mkdocs.yml': 'docs_dir: book' }, 'book/snapshots/a.md', 'site'],
  ])('%j, %s: %s', async (files, path, kind) => expect(await kindOf(files, path)).toBe(kind));

  it.each([
    ['.', 'none'],
    ['lib', 'none'],
    ['lib/test', 'github'],
    ['lib/test/fixtures/one', 'github'],
    ['lib/test/fixtures/one/a.md', 'github'],
  ])('reached by naming %s: %s', async (named, kind) => {
    expect(await kindOf({}, 'lib/test/fixtures/one/a.md', { named })).toBe(kind);
  });

  const files = { '.git': '', 'test/fixtures/a.md': '<div>a</div>\n# Title\n\n\nText.\n' };
  const run = async (config) => {
    const results = await lintFiles([], { cwd: folderWith(files), config, fix: true });
    expect(results.filter(({ output }) => output !== undefined)).toEqual([]);
    return results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
  };

  it('gets the findings of style rules alone, and no fix', async () => {
    expect(await run({})).toEqual([]);
    expect(await run({ rules: { MD012: 'error' } })).toEqual(['no-multiple-blanks']);
  });

  it('is reported when a target is set, and still not fixed', async () => {
    expect(await run({ target: 'github' })).toEqual(['require-blank-line-around-html-block']);
  });
});

it('reads an .mdx file as MDX whatever target is set for the Markdown', async () => {
  const { targets, dialect } = await open(present('hugo.toml'), 'content/a.mdx', { targets: ['hugo'] });
  expect([targets[0].name, dialect.mdx !== undefined]).toEqual(['mdx', true]);
});

describe('the tools of a repository', () => {
  it.each([
    [{ 'pyproject.toml': "pattern = '(.+)<!--\\s*package ends here\\s*-->'" }, true],
    [{ '.github/workflows/release.yml': 'marker: package ends here' }, true],
    [{ 'notes.txt': 'package ends here', 'package.json': '"a package ends hereafter"' }, false],
  ])('%j quotes a comment: %s', async (files, expected) => {
    expect((await open(files, 'docs/a.md')).site.rootConfigQuotes(' package ends here ')).toBe(expected);
  });

  it.each([
    [{}, undefined],
    [{ 'package.json': '{ "devDependencies": { "prettier": "^3" } }' }, '"'],
    [{ 'package.json': '{ "prettier": { "singleQuote": true } }' }, "'"],
    [{ 'package.json': '{ "prettier": "@team/prettier-config" }' }, 'unknown'],
    [{ '.prettierrc': 'singleQuote: true', 'docs/.prettierrc': '{}' }, '"'],
    [{ '.oxfmtrc.json': '{ "singleQuote": true }' }, "'"],
    [{ 'prettier.config.js': 'export default { ...base };' }, 'unknown'],
  ])('%j formats titles with %s', async (files, quote) => {
    expect((await open(files, 'docs/a.md')).site.formatterQuote()).toBe(quote);
  });

  it('makes the copy of a dependency read-only, and not a chapter on vendors', async () => {
    expect((await open(present('app/go.mod'), 'app/vendor/a/README.md')).isReadOnly).toBe(true);
    expect((await open(present('go.mod'), 'docs/vendor/a.md')).isReadOnly).toBe(false);
  });

  it.each([
    ['src/generated/a.md', true],
    ['api.generated.md', true],
    ['generated-columns/a.md', false],
  ])('takes %s for generated by its path: %s', async (path, isReadOnly) => {
    expect((await open({}, path)).isReadOnly).toBe(isReadOnly);
  });

  it('makes a file read-only that .gitattributes calls generated', async () => {
    const files = { '.gitattributes': 'api/** linguist-generated=true\napi/intro.md -linguist-generated\n' };
    expect((await open(files, 'api/a.md')).isReadOnly).toBe(true);
    expect((await open(files, 'api/intro.md')).isReadOnly).toBe(false);
  });
});

it('decodes a site configuration as it does a page', async () => {
  const config = Buffer.from('\uFEFFdocs_dir: bücher\n', 'utf16le');
  expect(await kindOf({ 'mkdocs.yml': config }, 'bücher/a.md')).toBe('site');
});

it('inherits no configuration from outside the repository', async () => {
  const root = folderWith({
    'base.yml': 'docs_dir: book',
    'project/.git': '',
    'project/mkdocs.yml': 'INHERIT: ../base.yml',
  });
  const finder = new SiteFinder();
  const { site } = await finder.environmentOf(join(root, 'project/docs/a.md'), {}, 'Text.');
  expect([site.generator, site.markdownExtensions()]).toEqual(['mkdocs', undefined]);
  expect(Object.keys(finder.disk.readings())).not.toContain(`read ${join(root, 'base.yml')}`);
});

describe('what is not known to fail is a warning', () => {
  const hugo = { 'hugo.toml': '[markup.goldmark.renderer]\nunsafe = true', 'content/b.md': '' };
  it.each([
    [hugo, 'content/a.md', '<!-- {{< relref "b" >}} -->\n', 'no-live-template-in-code', 1],
    [hugo, 'content/a.md', '<!-- {{< relref "gone" >}} -->\n', 'no-live-template-in-code', 2],
    [hugo, 'content/a.md', '---\ntitle: @a/b\n---\n', 'valid-front-matter', 2],
    [{}, 'a.md', '<details><summary>A</summary><p/>\n\nb\n\n</details>\n', 'no-unbalanced-html', 1],
    [{}, 'docs/a.md', '---\ntitle: @a/b\n---\n', 'valid-front-matter', 1],
  ])('%j, %s, %j', async (files, path, text, ruleId, severity) => {
    const cwd = folderWith({ '.git': '', ...files, [path]: text });
    const [result] = await lintFiles([path], { cwd });
    expect(result.messages).toMatchObject([{ ruleId, severity }]);
  });
});

it.each([
  [{ 'mkdocs.yml': 'plugins: [offline]' }, '<a href="b/">b</a>', 1],
  [{ 'mkdocs.yml': 'plugins:\n- offline:\n    enabled: !ENV [OFFLINE, false]' }, '<a href="../b/">b</a>', 0],
  [{ 'docs/conf.py': '' }, '## Timeouts\n\nSee [it](#timeout).', 1],
  [{ 'docs/conf.py': '' }, '## Timeouts\n\nSee [](#timeout).', 0],
])('judges a link by the build that is published: %j, %j', async (files, text, count) => {
  const cwd = folderWith({ '.git': '', ...files, 'docs/a.md': text, 'docs/b.md': '' });
  const [result] = await lintFiles(['docs/a.md'], { cwd });
  expect(result.messages).toHaveLength(count);
});

it.each([
  ['/demo/', 0],
  ['/gone/', 1],
])('cannot tell what a folder beside the input of Eleventy becomes: %s', async (url, count) => {
  const config = { 'eleventy.config.js': "export default { dir: { input: 'docs' } };" };
  const cwd = folderWith({ '.git': '', ...config, 'demo/index.md': '', 'docs/a.md': `[a](${url})\n` });
  const [result] = await lintFiles(['docs/a.md'], { cwd });
  expect(result.messages).toHaveLength(count);
});

it.each([
  ['{ "marker": "The list goes here" }', true],
  ['[{"filePath":"a.md","source":"The list goes here"}]', false],
])('does not take a saved report for a tool that reads a comment: %s', async (text, isQuoted) => {
  expect((await open({ 'out.json': text }, 'a.md')).site.rootConfigQuotes('The list goes here')).toBe(isQuoted);
});

it.each([
  ['web/img/a.png', 'unknown'],
  ['public/img/a.png', 'unknown'],
  ['img/a.png', 'github'],
  ['other/img/a.png', 'github'],
])('finds the root of a site where the image of a page lies: %s', async (image, kind) => {
  expect(await kindOf(present(image), 'web/news/a.md', { text: '![a](/img/a.png)\n' })).toBe(kind);
});

it.each([
  ['{{ .Content }}', 2],
  ['{{ readFile .Params.source | markdownify }}', 0],
  ['{{ .Content }}{{ readFile "content/manual/b.md" | markdownify }}', 1],
  ['{{ range .CurrentSection.Pages }}<div>{{ .Content }}</div>{{ end }}', 1],
])('finds the anchors of pages that a layout joins: %s', async (layout, count) => {
  const pages = { 'content/manual/a.md': '[a](#setup) [b](#gone)\n', 'content/manual/b.md': '## Setup\n' };
  const cwd = folderWith({ '.git': '', 'hugo.toml': '', 'layouts/manual/single.html': layout, ...pages });
  const [result] = await lintFiles(['content/manual/a.md'], { cwd });
  expect(result.messages).toHaveLength(count);
});

it.each([
  ['0.52', true],
  ['0.120.0', false],
])('knows whether Hugo %s keeps raw HTML', async (version, keeps) => {
  const files = { 'hugo.toml': '', 'netlify.toml': `HUGO_VERSION = "${version}"`, 'content/a.md': '' };
  expect((await open(files, 'content/a.md')).site.rendersRawHtml()).toBe(keeps);
});
