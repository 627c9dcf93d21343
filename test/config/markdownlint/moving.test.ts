import { describe, expect, it } from 'vitest';
import { lintFiles } from '../../../dist/index.js';
import { BROKEN, HTML_RULE, mdproof, namesOf, read } from '../../support/command.js';
import { folderWith } from '../../support/folder.js';

const CLI2 = '.markdownlint-cli2.jsonc';
const ONLY_MD026 = { default: false, MD026: true };
const PAGES = ['README.md', 'site/a.md', 'site/pages/b.md', 'site/pages/old/c.md'];

function project(cli2: object, more = {}) {
  const pages = Object.fromEntries(PAGES.map((name) => [name, '## Title.\n']));
  const files = {
    '.markdownlintrc': 'extends: [markdownlint]',
    [CLI2]: JSON.stringify({ config: ONLY_MD026, ...cli2 }),
  };
  return folderWith({ ...pages, ...files, ...more });
}
const failing = async (cwd: string, patterns: string[] = [], options = {}) =>
  namesOf(
    cwd,
    (await lintFiles(patterns, { cwd, ...options })).filter(({ errorCount }) => errorCount > 0),
  );

describe('globs', () => {
  const globs = ['!site/**', 'site/pages/**/*.md', '#site/pages/old'];

  it('apply in order, and choose the pages when no path is named', async () => {
    const cwd = project({ globs });
    expect(namesOf(cwd, await lintFiles([], { cwd }))).toEqual(['site/pages/b.md']);
    expect(await failing(cwd, ['**/*.md'])).toEqual(['README.md', 'site/pages/b.md']);
    expect(await failing(project({ globs: ['!site'] }))).toEqual(['README.md']);
  });

  it('keep only the style rules off the other pages, also in a hook, and the summary says so', () => {
    const cwd = project(
      { globs },
      { '.markdownlintrc': 'extends: [recommended, markdownlint]', 'README.md': `# A.\n\n${BROKEN}` },
    );
    const { stdout, stderr } = mdproof(cwd, ['--hook', ...PAGES]);
    expect(stdout).toContain(HTML_RULE);
    expect(stdout).toContain('no-trailing-punctuation');
    expect(stdout.split('site/pages/b.md')[0]).not.toContain('no-trailing-punctuation');
    expect(stderr).toContain('keep its rules off 1 page');
    expect(stderr).toContain("Left out 2 pages ignored by markdownlint's config");
  });

  it('count in a file that --config names', async () => {
    const config = 'ci/strict.markdownlint-cli2.jsonc';
    const cwd = project({}, { [config]: JSON.stringify({ globs: ['site/**'], ignores: ['**/b.md'] }) });
    const results = await lintFiles([], { cwd, config });
    const styled = results.filter(({ messages }) =>
      messages.some(({ ruleId }) => ruleId === 'no-trailing-punctuation'),
    );
    expect(namesOf(cwd, styled)).toEqual(['site/a.md', 'site/pages/old/c.md']);
  });
});

it('the first override that matches counts', async () => {
  const overrides = [
    { filter: ['site/pages/**', '!**/c.md'], config: { MD026: false }, combine: 'merge' },
    { filter: ['**/b.md', '**/c.md'], config: { default: false, MD041: true }, combine: 'replace' },
  ];
  const results = await lintFiles([], { cwd: project({ overrides }) });
  expect(results.map(({ messages }) => messages.map(({ ruleId }) => ruleId).join())).toEqual([
    'no-trailing-punctuation',
    'no-trailing-punctuation',
    '',
    'first-line-heading',
  ]);
});

it('settings without effect give one short notice, and --print-config lists them', () => {
  const custom = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`our-rule-${at}`, true]));
  const cwd = project(
    { customRules: ['./a.js'], config: custom },
    { 'site/.markdownlint.json': '{ "nested-rule": true }' },
  );
  const { stderr } = mdproof(cwd, ['--quiet']);
  expect(stderr).toMatch(
    /^mdproof: \.markdownlint-cli2\.jsonc: .{1,150} and \d+ more, which --print-config PAGE lists\.\n$/,
  );
  const { withoutEffect } = JSON.parse(mdproof(cwd, ['--print-config', 'site/a.md']).stdout);
  expect(Object.values(withoutEffect).flat()).toHaveLength(32);
});

it('--init finds nested configs, and claims only those that a run reads', () => {
  const cwd = folderWith({
    '.gitignore': 'vendor',
    '.markdownlint.cjs': 'throw new Error("ran")',
    'site/.markdownlint.json': '{}',
    'site/.markdownlint.yaml': '',
    'site/a.md': '',
    'vendor/.markdownlint.json': '{}',
    'vendor/a.md': '',
  });
  const { stdout } = mdproof(cwd, ['--init']);
  expect(stdout).toContain('which follows your site/.markdownlint.json.\n');
  expect(stdout).toMatch(/^\.markdownlint\.cjs: .*no effect.*JavaScript/m);
  expect(read(cwd, '.markdownlintrc')).toContain('["recommended", "markdownlint"]');
});
