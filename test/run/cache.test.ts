import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BROKEN, HTML_RULE, mdproof, MENDED, read } from '../support/command.js';
import { folderWith, writeFiles } from '../support/folder.js';

const CACHE = '.mdproofcache';

/** Its rule logs each page that is really linted. */
const SPY = `import { basename } from 'node:path';
import { WORD } from './word.mjs';
const create = ({ filename, document, report }) => {
  console.error('linted ' + basename(filename));
  if (document.text.includes(WORD)) report({ range: [0, 1], message: 'Found.' });
  return {};
};
export default { rules: { spy: { create } } };`;

const config = (more = '') => `plugins: { own: ./lint/spy.mjs }\nrules: { own/spy: warn }\n${more}`;

function site() {
  return folderWith({
    '.markdownlintrc': config(),
    'lint/spy.mjs': SPY,
    'lint/word.mjs': 'export const WORD = "nowhere";',
    'hugo.toml': 'baseURL = "/"\n[markup.goldmark.renderer]\nunsafe = true\n',
    'layouts/shortcodes/tag.html': '<span>tag</span>',
    'content/calls.md': '{{< tag >}}\n{{< tag >}}\n',
    'content/html.md': BROKEN,
    'content/refs.md': '[Setup]({{< ref "target.md#setup" >}})\n',
    'content/target.md': '## Setup\n',
  });
}

const ALL = ['calls.md', 'html.md', 'refs.md', 'target.md'];

/** Runs with the cache, checks that the report is that of a run without it, and tells which pages were linted. */
function run(folder: string, ...args: string[]) {
  const fresh = mdproof(folder, ['-f', 'json', ...args]);
  const { stdout, stderr, status } = mdproof(folder, ['-f', 'json', '--cache', ...args]);
  expect({ stdout, status }).toEqual({ stdout: fresh.stdout, status: fresh.status });
  const linted = [...new Set(stderr.match(/(?<=^linted ).*/gm))].sort();
  const ruleIds = JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
  return { linted, ruleIds, stderr };
}

function warmSite() {
  const folder = site();
  mdproof(folder, ['--cache']);
  return folder;
}

it('lints nothing twice', () => {
  const folder = site();
  expect(run(folder)).toMatchObject({ linted: ALL, ruleIds: [HTML_RULE] });
  expect(run(folder).linted).toEqual([]);
});

describe('a change', () => {
  it.each([
    ['to a page', { 'content/html.md': MENDED }, ['html.md'], []],
    ['to the text of a linked page', { 'content/target.md': '## Setup\n\nMore.\n' }, ['target.md'], [HTML_RULE]],
    [
      'to a linked heading',
      { 'content/target.md': '## Start\n' },
      ['refs.md', 'target.md'],
      [HTML_RULE, 'no-broken-ref'],
    ],
    [
      'to a template',
      { 'layouts/shortcodes/tag.html': '<div>tag</div>' },
      ['calls.md'],
      ['no-adjacent-shortcodes', HTML_RULE],
    ],
    ['that adds a page', { 'content/new.md': 'New.\n' }, ['new.md'], [HTML_RULE]],
    ['to the config', { '.markdownlintrc': config('extends: []') }, ALL, []],
    ['to what a plugin imports', { 'lint/word.mjs': 'export const WORD = "Note";' }, ALL, ['own/spy', HTML_RULE]],
  ])('%s lints the pages that depend on it', (_, files, linted, ruleIds) => {
    const folder = warmSite();
    writeFiles(folder, files);
    expect(run(folder)).toMatchObject({ linted, ruleIds });
  });

  it("to the site's config changes the result", () => {
    const folder = warmSite();
    writeFiles(folder, { 'hugo.toml': 'baseURL = "/"\n' });
    expect(run(folder).ruleIds).toContain('no-omitted-html');
  });

  it('that deletes a linked page is seen, even after a run on other pages', () => {
    const folder = warmSite();
    rmSync(join(folder, 'content/target.md'));
    expect(run(folder, 'content/calls.md').linted).toEqual([]);
    expect(run(folder)).toMatchObject({ linted: ['refs.md'], ruleIds: [HTML_RULE, 'no-broken-ref'] });
    expect(read(folder, CACHE)).not.toContain('target.md":{');
  });

  it('on the command line is seen', () => {
    expect(run(warmSite(), '--rule', `${HTML_RULE}=warn`).linted).toEqual(ALL);
  });
});

it('does not keep --fix from a page with a known fix', () => {
  const folder = warmSite();
  expect(mdproof(folder, ['--cache', '--fix', '--quiet']).stderr).toMatch(/^(?:linted html\.md\n)+$/);
  expect(read(folder, 'content/html.md')).toBe(MENDED);
  expect(run(folder).ruleIds).toEqual([]);
});

it("repeats a site's warning", () => {
  const folder = folderWith({ 'mkdocs.yml': 'site_name: [', 'docs/a.md': MENDED });
  const { stderr } = run(folder);
  expect(stderr).toContain('mkdocs.yml');
  expect(run(folder).stderr).toBe(stderr);
});

describe('a cache file that cannot be trusted', () => {
  it.each([
    ['cut short', (text: string) => text.slice(0, -20)],
    ['altered', (text: string) => text.replace('"severity":2', '"severity":1')],
    ['of another version', (text: string) => text.replace(/cache \d+/, 'cache 1')],
    ["another tool's", () => '[{"a":1}]'],
  ])('is rebuilt silently when it is %s', (_, damage) => {
    const folder = warmSite();
    writeFileSync(join(folder, CACHE), damage(readFileSync(join(folder, CACHE), 'utf8')));
    expect(run(folder).stderr).toBe(ALL.map((name) => `linted ${name}\n`).join(''));
    expect(run(folder).linted).toEqual([]);
  });

  it('is not used in a copy of the project', () => {
    const copy = folderWith();
    cpSync(warmSite(), copy, { recursive: true });
    expect(run(copy).linted).toEqual(ALL);
  });

  it('gives a notice, and the right report, when it cannot be written', () => {
    const folder = site();
    mkdirSync(join(folder, CACHE));
    expect(run(folder).stderr).toContain(`mdproof: Cannot write ${CACHE}`);
  });
});
