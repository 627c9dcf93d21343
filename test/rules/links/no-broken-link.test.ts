import { describe, expect, it } from 'vitest';
import { folderWith } from '../../support/folder.js';
import { messagesOf } from '../../support/lint.js';
import { deadLinks, linkMessages } from '../../support/site-links.js';

const REPOSITORY = {
  '.git/HEAD': '',
  'README.md': '# Tool\n',
  LICENSE: '',
  'docs/README.md': '## Contents\n',
  'docs/install.md': '## From source\n\n```sh\n# Build\n```\n',
  'docs/My Notes (old).md': '',
  'docs/café.md': '',
  'docs/img/shot.png': '',
  'src/main.c': '',
};

/** The source of each finding on a README with this text. */
async function reported(text: string, targets = undefined) {
  const messages = await linkMessages(folderWith(REPOSITORY), 'README.md', { text, targets });
  const lines = text.split(/\r\n?|\n/);
  return messages.map(({ line, column, endColumn }) => lines[line - 1].slice(column - 1, endColumn - 1));
}

describe('what counts as a link', () => {
  it.each([
    '[a](gone.md)',
    '![a](gone.md "Title")',
    '[a](<gone.md>)',
    '[a](\n  gone.md\n)',
    '[![a](LICENSE)](gone.md)',
    '> - [a](gone.md)\r\n',
    '| a |\n| - |\n| [a](gone.md) |',
    '# [a](gone.md)',
    '[a][Label]\n\n[label]: gone.md',
    '[label][]\n\n[label]:\n  <gone.md> "Title"',
    '[label]: see here.\nAnd more.\n\n[label]: gone.md',
    '![label]\n\n[label]: gone.md\n[label]: lost.md',
    'a[^1]\n\n[^1]: See [b](gone.md).',
    '<a href="gone.md">a</a>',
    "<p align=center>\n  <IMG width=9 SRC='gone.md'>\n</p>",
    '<img src=gone.md>',
  ])('checks %j', async (text) => expect(await reported(text)).toEqual(['gone.md']));

  it.each([
    '`[a](gone.md)`',
    '```\n[a](gone.md)\n```',
    '    [a](gone.md)',
    '<!-- [a](gone.md) <img src="gone.png"> -->',
    '<div>\n[a](gone.md)\n</div>',
    '\\[a](gone.md)',
    '[a](gone file.md)',
    '$$\nf[a](x)\n$$',
    '[unused]: gone.md',
    '[//]: gone.md',
    '`[label]`\n\n[label]: gone.md',
    '[label](LICENSE) [label][other]\n\n[label]: gone.md\n[other]: LICENSE',
    'a[^1]\n\n[^1]: gone.md',
    '---\nsee: "[a](gone.md)"\n---',
    'Set src="gone.png" there.',
    '<!-- ALL-CONTRIBUTORS-LIST:START -->\n\n[💬](#question-a "Answers")\n\n<!-- ALL-CONTRIBUTORS-LIST:END -->',
    '[💬](#question-a "Answers") <a href="#content-b" title="Content">🖋</a>',
    '<img data-src="gone.png">',
    '<a href="#panel" data-bs-toggle="tab">a</a>',
    '<base href="https://example.org/">\n\n[a](gone.md)',
    '[a](https://example.org/gone) [b](//example.org/x) [c](mailto:a@example.org) [d]()',
    '[a]({{ page.url }}) [b]({url}) [c]($BASE/x) [d](%s) [e](@/x.md)',
    '<a href="&#109;ailto:a@example.org">a</a>',
  ])('leaves %j alone', async (text) => expect(await reported(text)).toEqual([]));
});

describe('on GitHub', () => {
  it('accepts what leads somewhere', async () => {
    const addresses = [
      ...['docs/install.md', './docs/../docs/install.md', '/docs/install.md', 'docs', 'docs/', '.', 'LICENSE'],
      ...['docs/My%20Notes%20(old).md', '<docs/My Notes (old).md>', 'docs/caf%C3%A9.md', 'docs/install\\.md'],
      ...['docs/install.md#from-source', 'docs/install.md#From-Source', 'docs/install.md#user-content-from-source'],
      ...['docs#contents', 'docs#readme', 'docs/install.md#L3-L5', 'docs/install.md?plain=1#x', 'src/main.c#L10'],
      ...['docs/img/shot.png?raw=true', 'docs/img/shot.png#gh-dark-mode-only', '#', '#top', '#tool', '?tab=readme'],
      ...['../../issues', '../../pull/12', '/../../wiki/Home', '../next/README.md', '../../../other', '../..'],
    ];
    expect(await deadLinks(REPOSITORY, 'README.md', addresses)).toEqual({});
  });

  it('reports the rest, each with what was most likely meant', async () => {
    const expected = {
      'docs/instal.md#from-source': 'docs/install.md#from-source',
      'Docs/Install.md': 'docs/install.md',
      'docs/install': 'docs/install.md',
      'install.md': 'docs/install.md',
      '/install.md': '/docs/install.md',
      '../LICENSE.md': null,
      'docs\\install.md': 'docs/install.md',
      'docs/img/shot.jpg': 'docs/img/shot.png',
      'docs/My%20Notes.md': null,
      'docs/install.md#from-sorce': 'docs/install.md#from-source',
      'docs/install.md#build': null,
      'docs#content': 'docs#contents',
      'README.md#tools': 'README.md#tool',
      'www.example.org/a': 'https://www.example.org/a',
      'team@example.org': 'mailto:team@example.org',
      '%E0%A4': null,
    };
    expect(await deadLinks(REPOSITORY, 'README.md', Object.keys(expected))).toEqual(expected);
  });

  it('says where the link leads and what to do', async () => {
    const text = '[a](../instal.md)\n[b](../install.md#x)\n';
    const messages = await linkMessages(folderWith(REPOSITORY), 'docs/img/new.md', { text });
    expect(messages.map(({ message }) => message)).toEqual([
      'On GitHub this leads to "docs/instal.md", which does not exist. Did you mean "../install.md"?',
      'On GitHub "../install.md" has no anchor "#x", so the link does not jump to its section. Use the ID of one of its headings.',
    ]);
  });

  it('takes the anchors of the page from the text in hand', async () => {
    expect(await reported('# New\n\n[a](#new) [b](README.md#new) [c](#tool)')).toEqual(['#tool']);
  });

  it('cannot judge a path from the root outside a repository', async () => {
    expect(await deadLinks({}, 'a/b.md', ['/gone.md', '../../issues', 'gone.md'])).toEqual({ 'gone.md': null });
  });

  it('leaves issue templates and empty submodules alone', async () => {
    const files = { ...REPOSITORY, '.gitmodules': '[submodule "x"]\n\tpath = vendor/x\n' };
    expect(await deadLinks(files, '.github/pull_request_template.md', ['../blob/main/x.md', 'x'])).toEqual({});
    expect(await deadLinks(files, 'README.md', ['vendor/x/README.md', 'vendor/y'])).toEqual({ 'vendor/y': null });
  });

  it('does not fail on a link to a page that is past a limit', async () => {
    expect(await deadLinks({ 'deep.md': `${'>'.repeat(500)} a\n` }, 'a.md', ['deep.md#x'])).toEqual({});
  });
});

describe('pages of other tools', () => {
  const addresses = ['./install', '/docs/install', 'install.html', 'install.md#fromsource', 'install.md#x', 'gone.md'];
  const sure = ['./isntall', 'install.md#from-suorce'];
  addresses.push(...sure);

  it.each([
    ['a configuration file', { 'docusaurus.config.js': '' }],
    ['a folder', { 'docs/.vitepress/config.ts': '' }],
    ['a wiki', { 'docs/_Sidebar.md': '' }],
    ['front matter', { 'docs/page.md': '---\ntitle: A\n---\n' }],
  ])('are known by %s', async (_, marks) => {
    const files = { ...REPOSITORY, ...marks };
    expect(Object.keys(await deadLinks(files, 'docs/page.md', addresses))).toEqual(sure);
    expect(Object.keys(await deadLinks(files, 'docs/page.md', addresses, ['github']))).toEqual(addresses);
  });

  it('do not include the README beside the configuration', async () => {
    const files = { ...REPOSITORY, 'docusaurus.config.js': '' };
    expect(await deadLinks(files, 'README.md', ['docs/install'])).toEqual({ 'docs/install': 'docs/install.md' });
  });
});

describe('with no file', () => {
  const on = (text: string, target) =>
    messagesOf(text, { target, rules: ['no-broken-link'] }).map((each) => each.message);

  it('checks only the fragments of the page', () => {
    expect(on('# A\n\n[a](gone.md) [b](#a) [c](#b)', 'github')).toEqual([expect.stringContaining('"#b"')]);
  });

  it('names the targets on which the link is dead', () => {
    expect(on('# É\n\n[a](#é)', ['github', 'hugo', 'mkdocs'])).toEqual([expect.stringMatching(/^On MkDocs this page/)]);
  });
});
