import { describe, expect, it } from 'vitest';
import { BROKEN, HTML_RULE, mdproof, MENDED, read } from '../support/command.js';
import { folderWith } from '../support/folder.js';

const FILES = {
  '.git/HEAD': '',
  '.gitignore': 'build\nnode_modules\n',
  '.markdownlintrc': 'ignores: [old.md]',
  'README.md': BROKEN,
  'old.md': BROKEN,
  'build/a.md': BROKEN,
  'build/deep/b.md': BROKEN,
  'node_modules/x/README.md': BROKEN,
  'site/mkdocs.yml': 'site_name: Site',
  'site/docs/a.md': MENDED,
  'site/docs/b.md': MENDED,
  'test/fixtures/case.md': BROKEN,
  'test/fixtures/binary.md': '\0',
};
const SUMMARY = `Checked 3 pages: 2 for MkDocs and 1 for GitHub.
Left out 5 pages: 2 as test data, 2 ignored by .gitignore and 1 ignored by the config.
`;

describe('the summary', () => {
  it('counts the pages by engine, and those left out by cause, also from workers and the cache', () => {
    const folder = folderWith(FILES);
    expect(mdproof(folder, ['--cache', '--concurrency', '2']).stderr).toBe(SUMMARY);
    expect(mdproof(folder, ['--cache', '-f', 'pretty']).stderr).toBe(SUMMARY);
    expect(mdproof(folder, ['--quiet']).stderr).toBe('');
    expect(mdproof(folder, ['-f', 'unix']).stderr).toBe('');
  });

  it('says what --fix changed, or would', () => {
    const folder = folderWith({ 'a.md': `${BROKEN}\n${BROKEN}`, 'b.md': BROKEN, 'c.md': '\0' });
    expect(mdproof(folder, ['--fix-dry-run']).stderr).toMatch(/\nWould fix 3 problems in 2 files\.\n$/);
    expect(mdproof(folder, ['--fix']).stderr).toBe(
      'Checked 2 pages for GitHub.\nLeft out 1 page that could not be linted.\nFixed 3 problems in 2 files.\n',
    );
  });

  it('has one hint for the pages of an unknown engine', () => {
    const page = '# Title {#id}\n\n::: tip\nText\n:::\n';
    const { stderr } = mdproof(folderWith({ '.git/HEAD': '', 'docs/a.md': page, 'docs/b.md': page }));
    expect(stderr).toMatch(
      /^The engine of docs\/a\.md and 1 other page is unknown: .* set "target" .*\nChecked 2 pages for an unknown engine\.\n$/,
    );
  });

  it("says that markdownlint's config is not read without the preset", () => {
    const { stderr } = mdproof(folderWith({ '.markdownlint.json': '{}', 'a.md': '' }));
    expect(stderr).toContain('.markdownlint.json was not read');
  });
});

describe('naming a file', () => {
  it('gives a notice if it is ignored, and lints test data', () => {
    const { stdout, stderr } = mdproof(folderWith(FILES), ['old.md', 'test/fixtures/case.md']);
    expect(stderr).toMatch(/^mdproof: "old\.md" is ignored by the config, and was not linted\.\nChecked 1 page for/);
    expect(stdout).toContain(HTML_RULE);
  });

  it.each([
    [['--hook'], {}],
    [[], { PRE_COMMIT: '1' }],
  ])('is not what a hook does: %j %j', (args, env) => {
    const folder = folderWith(FILES);
    expect(mdproof(folder, [...args, '--fix', 'old.md', 'test/fixtures/case.md'], { env })).toMatchObject({
      status: 0,
      stderr: 'Checked 0 pages.\nLeft out 2 pages: 1 as test data and 1 ignored by the config.\nFixed nothing.\n',
    });
    expect(read(folder, 'test/fixtures/case.md')).toBe(BROKEN);
  });
});

it('--print-config shows who publishes a page, and why', () => {
  const printed = JSON.parse(mdproof(folderWith(FILES), ['--print-config', 'test/fixtures/case.md']).stdout);
  expect(printed.publisher).toEqual({ kind: 'none', reason: expect.stringContaining('test data') });
});
