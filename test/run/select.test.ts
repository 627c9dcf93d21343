import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lintFiles, lintText } from '../../dist/index.js';
import { BROKEN, namesOf } from '../support/command.js';
import { folderWith } from '../support/folder.js';

const pages = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));
const linted = async (cwd: string, patterns: string[] = [], options = {}) =>
  namesOf(cwd, await lintFiles(patterns, { cwd, ...options }));

/** A hook names each file, and must skip the same ones as a walk. */
async function expectLinted(others: Record<string, string | Buffer>, kept: string[], skipped: string[]) {
  const cwd = folderWith({ ...others, ...pages(...kept, ...skipped) });
  expect(await linted(cwd)).toEqual(kept);
  expect(await linted(cwd, [...kept, ...skipped])).toEqual(kept);
}

describe('a folder', () => {
  it('gives each kind of Markdown file, in dot folders too', async () => {
    const found = ['.github/a.md', 'B.MD', 'c.markdown', 'd.mdown', 'e.mkd', 'f.md/g.md', 'h.mdx'];
    expect(await linted(folderWith(pages(...found, 'i.txt')))).toEqual(found);
  });

  it('never gives what is in .git or node_modules', async () => {
    await expectLinted({}, ['a.md'], ['.git/b.md', 'x/node_modules/y/c.md']);
  });

  it('ends in spite of loops, and gives a linked file once, by its real name', async () => {
    const cwd = folderWith(pages('docs/index.md'));
    const elsewhere = folderWith(pages('far.md'));
    symlinkSync('..', join(cwd, 'docs/loop'));
    symlinkSync('docs/index.md', join(cwd, 'README.md'));
    symlinkSync('missing.md', join(cwd, '.#dangling.md'));
    symlinkSync(join(elsewhere, 'far.md'), join(cwd, 'near.md'));
    symlinkSync(elsewhere, join(cwd, 'shelf'));
    expect(await linted(cwd)).toEqual(['docs/index.md', 'near.md']);
    expect(await linted(cwd, ['**/*.md'])).toEqual(['docs/index.md', 'near.md']);
    expect(await linted(cwd, ['README.md', 'shelf'])).toEqual(['README.md', 'shelf/far.md']);
  });

  it('gives a notice when all of it is ignored', async () => {
    const notices: string[] = [];
    const cwd = folderWith({ '.gitignore': 'build', 'build/a.md': '' });
    expect(await linted(cwd, ['build'], { onNotice: (notice) => notices.push(notice) })).toEqual([]);
    expect(notices).toEqual(['"build" has no Markdown files that are not ignored.']);
  });
});

describe('a glob', () => {
  const cwd = folderWith(pages('a.md', 'docs/b.md', 'docs/c.png', 'docs/d.txt', 'docs/api/e.md', 'web/api/f.md'));

  it.each([
    [['docs/*'], ['docs/b.md']],
    [['docs/**'], ['docs/api/e.md', 'docs/b.md']],
    [['**/*.txt'], ['docs/d.txt']],
    [['*/api'], ['docs/api/e.md', 'web/api/f.md']],
    [['{a,docs/b}.md'], ['a.md', 'docs/b.md']],
    [
      ['**/*.md', '!**/api'],
      ['a.md', 'docs/b.md'],
    ],
    [['!docs'], ['a.md', 'web/api/f.md']],
  ])('%j gives %j', async (patterns, expected) => {
    expect(await linted(cwd, patterns)).toEqual(expected);
  });
});

describe('test data', () => {
  const files = { '.git/HEAD': '', 'pkg/testdata/x/a.md': BROKEN, 'pkg/testdata/x/b.md': BROKEN };
  const cwd = folderWith(files);

  it.each([
    [[], 0],
    [['pkg'], 0],
    [['**/*.md'], 0],
    [['pkg/*/x/a.md'], 0],
    [['pkg/testdata'], 2],
    [['pkg/testdata/**/*.md'], 2],
    [['.', 'pkg/testdata/x/a.md'], 1],
    [['pkg/testdata/x', '.'], 2],
  ])('under %j has %i errors, whatever the cache has seen', async (patterns, expected) => {
    const results = await lintFiles(patterns, { cwd, cache: true });
    expect(results.filter(({ errorCount }) => errorCount > 0)).toHaveLength(expected);
  });

  it('is named by the working folder, and by a filename', async () => {
    expect(await lintFiles([], { cwd: join(cwd, 'pkg/testdata') })).toMatchObject([
      { errorCount: 1 },
      { errorCount: 1 },
    ]);
    expect((await lintText(BROKEN, { cwd, filename: 'pkg/testdata/c.md' })).errorCount).toBe(1);
  });
});

describe('.gitignore', () => {
  it('counts in each folder, the nearest first', async () => {
    const files = { '.gitignore': '*.gen.md\nbuild/\n/top.md\n', 'a/.gitignore': '!keep.gen.md\n!build/\nlocal.md\n' };
    const kept = ['BUILD/x.md', 'a/build/x.md', 'a/keep.gen.md', 'a/top.md', 'local.md'];
    await expectLinted(files, kept, ['top.md', 'build/x.md', 'a/x.gen.md', 'a/local.md', 'a/build/x.gen.md']);
  });

  it('may have a byte order mark and CRLF', async () => {
    await expectLinted({ '.gitignore': Buffer.from('\uFEFFa.md\r\nb.md\r\n', 'utf16le') }, ['c.md'], ['a.md', 'b.md']);
  });

  it('counts above the working folder only in a repository', async () => {
    const files = { '.gitignore': 'a.md', ...pages('docs/a.md', 'docs/b.md') };
    expect(await linted(join(folderWith(files), 'docs'))).toEqual(['a.md', 'b.md']);
    expect(await linted(join(folderWith({ ...files, '.git/HEAD': '' }), 'docs'))).toEqual(['b.md']);
  });

  it('does not hide the working folder, or a folder outside it that is named', async () => {
    const root = folderWith({
      '.git/HEAD': '',
      '.gitignore': 'tmp',
      'tmp/.gitignore': 'b.md',
      ...pages('tmp/a.md', 'tmp/b.md', 'x/c.md'),
    });
    expect(await linted(join(root, 'tmp'))).toEqual(['a.md']);
    expect(await linted(join(root, 'x'), ['../tmp'])).toEqual(['../tmp/a.md']);
  });
});

describe('ignores', () => {
  it.each([
    [['a.md'], ['x/a.md'], ['a.md']],
    [['**/a.md'], ['b.md'], ['a.md', '.x/a.md']],
    [
      ['x', './y/', '/z/**'],
      ['w/x/a.md', 'xx/a.md'],
      ['x/a.md', 'y/b/a.md', 'z/a.md'],
    ],
    [['x/**', '!x/y/keep.md'], ['x/y/keep.md'], ['x/a.md', 'x/y/a.md', 'x/z/keep.md']],
    [['[id].md', 'x/*.{md,mkd}'], ['x/y/a.md'], ['[id].md', 'x/a.md', 'x/b.mkd']],
  ])('%j keeps %j and skips %j', async (ignores, kept, skipped) => {
    await expectLinted({ '.markdownlintrc': JSON.stringify({ ignores }) }, kept, skipped);
  });

  it('hides a folder with any config in it', async () => {
    await expectLinted(
      { '.markdownlintrc': 'ignores: [vendor/**]', 'vendor/x/.markdownlintrc': '{ broken' },
      ['a.md'],
      ['vendor/x/a.md'],
    );
  });

  it("starts from the config's folder, wherever the run does", async () => {
    const root = folderWith({ '.markdownlintrc': 'ignores: [docs/a.md]', ...pages('docs/a.md', 'docs/b.md') });
    expect(await linted(join(root, 'docs'))).toEqual(['b.md']);
  });

  it('of a named config does not hide the folder of that config', async () => {
    const cwd = folderWith({ 'site/config.yml': 'ignores: [site]', ...pages('site/a.md', 'site/site/a.md') });
    expect(await linted(cwd, [], { config: 'site/config.yml' })).toEqual(['site/a.md']);
  });

  it('is added to by patterns from the working folder, which reach outside it too', async () => {
    const cwd = join(folderWith(pages('here/a.md', 'here/b.md', 'far/a.md', 'far/c.md', 'far/d.md')), 'here');
    const ignorePatterns = ['a.md', '**/c.md', '../far/d.md'];
    expect(await linted(cwd, ['.', '../far'], { ignorePatterns })).toEqual(['../far/a.md', 'b.md']);
  });
});
