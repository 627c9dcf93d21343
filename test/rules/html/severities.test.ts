import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lintFiles, lintText } from '../../../src/index.js';
import { folderWith } from '../../support/folder.js';

const TABLE = '| a |\n| - |\n| b |\n';
const severitiesOf = ({ messages }) => messages.map(({ severity }) => (severity === 2 ? 'error' : 'warning'));

describe('an error is a fault that the reader sees', () => {
  it.each([
    ['<div>a</div>\n# B\n', 'github', 'jekyll'],
    [`<div>a</div>\n${TABLE}`, 'jekyll', 'mkdocs'],
    [`<img src="https://a.io/b">\n${TABLE}`, 'mkdocs', 'classic'],
    ['<br>\n- a\n', 'mkdocs', 'jekyll'],
    [`${TABLE}<div>a</div>\n`, 'jekyll', 'github'],
    ['a\n<div>b</div>\n', 'pandoc', 'hugo'],
    ['a\n\n  <div>b</div>\n', 'classic', 'github'],
    ['<div>\n\n    <p>a</p>\n\n</div>\n', 'hugo', 'jekyll'],
    ['<div>\n\na</div>\n', 'vitepress', 'github'],
    ['a\n\n</div>\n', 'hugo', 'github'],
    ['<a name="a">\n\n# B\n', 'hugo', 'github'],
    ['a <hr>\n', 'jekyll', 'github'],
  ])('%j is an error on %s and a warning on %s', async (page, shows, hides) => {
    const on = async (target) => severitiesOf(await lintText(page, { config: { target } }));
    expect([await on(shows), await on(hides)]).toEqual([['error'], ['warning']]);
  });

  it.each([
    ['<p align="center">\n\na\n\n</p>\n', '<p>\n\na\n\n</p>\n'],
    ['<p align="center">\n<h1>A</h1>\n</p>\n', '<p align="center">\n<h1 align="center">A</h1>\n</p>\n'],
    ['Press <div>a</div> now\n', 'Press <div>a</div>\n'],
    ['<details>\n\na\n', '<table><tr><td><b id="a">a</td></tr></table>\n'],
    ['A\n\n    <div>a</div>\n', 'Write this:\n\n    <div>a</div>\n'],
  ])('on GitHub %j is an error and %j a warning', async (...pages) => {
    const results = await Promise.all(pages.map((page) => lintText(page)));
    expect(results.map(severitiesOf)).toEqual([['error'], ['warning']]);
  });
});

describe('on a page whose engine is unknown', () => {
  async function findingsIn(page: string) {
    const cwd = folderWith({ '.git/HEAD': '', 'docs/conf.py': 'extensions = ["myst_parser"]\n', 'docs/a.md': page });
    const [{ messages }] = await lintFiles([join(cwd, 'docs/a.md')], { cwd });
    expect(messages.map(({ message }) => message).join()).not.toContain('GitHub');
    return messages.map(({ ruleId, severity }) => `${ruleId} ${severity}`);
  }

  it.each([
    '<Hint>\nSave **often**.\n</Hint>\n## Next\n',
    '<Tabs>\n\n    <div>a</div>\n\n</Tabs>\n',
    'Text\n<code-group>\n\na\n\n</code-group>\n',
    '<div className="a">b</div>\n# C\n',
    '{items.map((item) => (\n<div>a</div>\n))}\n',
    'A <span style={{ top: 1 }}>b</span>, a <Link>c</Link> and <sup />.\n',
    '<div>\n**a**\n</div>\n',
    '<iframe src="https://a.io"></iframe>\n',
    'A <img src="https://a.io/b", alt="c">\n',
    '<!-- a --> **b**\n',
    '[](start)\n\n{# a b #}\n\n{/* c */}\n',
  ])('leaves %j alone', async (page) => {
    expect(await findingsIn(page)).toEqual([]);
  });

  it.each([
    ['<div>a</div>\n# B\n', 'require-blank-line-around-html-block 1'],
    ['<div>\n\n    <p>a</p>\n\n</div>\n', 'no-indented-html-block-tags 1'],
    ['<!-- TODO: ask the team -->\n', 'prefer-portable-comment 1'],
    ['<details>\n\na\n', 'no-unbalanced-html 2'],
    ['A List<T>.\n', 'no-unknown-html-tag 2'],
    ['<!-- a\n\nb\n', 'no-broken-comment 2'],
  ])('reports %j', async (page, finding) => {
    expect(await findingsIn(page)).toEqual([finding]);
  });
});

it.each([
  ['', ['no-markdown-in-html-block', 'no-unknown-html-tag']],
  ['[preprocessor.notes]\n', ['no-unknown-html-tag']],
])('leaves tags with a capital to the preprocessors of a book (%j)', async (config, ruleIds) => {
  const cwd = folderWith({
    'book.toml': `[book]\n${config}`,
    'src/SUMMARY.md': '- [A](a.md)\n',
    'src/a.md': '<Note kind="a">\n**b**\n</Note>\n\nA Vec<T>.\n',
  });
  const [{ messages }] = await lintFiles([join(cwd, 'src/a.md')], { cwd });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(ruleIds);
});
