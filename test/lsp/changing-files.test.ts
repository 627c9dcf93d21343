import fs, { renameSync, rmSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { FolderWatcher } from '../../src/run/live/folder-watcher.js';
import { FILE_SYSTEM } from '../../src/site/file-source.js';
import { BROKEN, HTML_RULE, mdproof, PLUGIN } from '../support/command.js';
import { editorIn, eventually } from '../support/editor.js';
import { folderWith, writeFiles } from '../support/folder.js';

const LINK = 'no-broken-link';
const HUGO = { 'hugo.toml': 'title = "A"\n', 'layouts/shortcodes/other.html': '', 'content/b.md': '## One\n' };

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

async function editorWith(files: Record<string, string>, page: string, setup = {}) {
  const root = folderWith({ '.git/HEAD': '', ...files });
  const editor = await editorIn(root, setup);
  await editor.type(page);
  return {
    root,
    editor,
    write: (changed: Record<string, string>) => writeFiles(root, changed),
    becomes: (...codes: string[]) => eventually(() => editor.codes(page)).toEqual(codes),
  };
}

describe('an open page follows', () => {
  it('the unsaved text of a page that it links to, until that is closed', async () => {
    const { editor, becomes } = await editorWith({ 'a.md': '[a](b.md#one)\n', 'b.md': '# One\n' }, 'a.md');
    await becomes();
    await editor.type('b.md', '# Two\n');
    await becomes(LINK);
    await editor.close('b.md');
    await becomes();
  });

  it('the unsaved front matter of another page', async () => {
    const { editor, becomes } = await editorWith({ ...HUGO, 'content/a.md': '[a](../b/)\n' }, 'content/a.md');
    await becomes();
    await editor.type('content/b.md', '---\nslug: moved\n---\n');
    await becomes(LINK);
  });

  it('files and folders that change, come, go and come back', async () => {
    const { root, write, becomes } = await editorWith({ 'a.md': '[a](x/y/b.md#one)\n' }, 'a.md');
    await becomes(LINK);
    write({ 'x/y/b.md': '# One\n' });
    await becomes();
    renameSync(join(root, 'x'), join(root, 'z'));
    await becomes(LINK);
    write({ 'x/y/b.md': '# One\n' });
    await becomes();
    write({ 'x/y/b.md': '# Two\n' });
    await becomes(LINK);
    rmSync(join(root, 'x'), { recursive: true });
    write({ 'x/y/b.md': '# One\n' });
    await becomes();
    rmSync(join(root, 'x/y/b.md'));
    await becomes(LINK);
  });

  it('the file behind a symbolic link', async () => {
    const { root, editor, write, becomes } = await editorWith(
      { 'a.md': '[a](b.md#one)\n', 'far/b.md': '# One\n' },
      'a.md',
    );
    symlinkSync('far/b.md', join(root, 'b.md'));
    await becomes();
    write({ 'far/b.md': '# Two\n' });
    await becomes(LINK);
    await editor.type('far/b.md', '# One\n');
    await becomes();
  });

  it('files where the system gives no watches', async () => {
    const watch = vi.spyOn(fs, 'watch').mockImplementation(() => {
      throw new Error('ENOSPC');
    });
    syncBuiltinESMExports();
    const { write, becomes } = await editorWith({ 'a.md': '[a](b.md#one)\n', 'b.md': '# One\n' }, 'a.md');
    write({ 'b.md': '# Other\n' });
    await becomes(LINK);
    expect(watch).toHaveBeenCalled();
  });

  it('a template, saved or not', async () => {
    const template = 'layouts/shortcodes/note.html';
    const { editor, write, becomes } = await editorWith({ ...HUGO, 'content/a.md': '{{< note >}}\n' }, 'content/a.md');
    await becomes('no-unknown-shortcode');
    write({ [template]: 'Note' });
    await becomes();
    write({ [template]: '{{ .Inner }}' });
    await becomes('no-unbalanced-shortcode');
    await editor.type(template, 'Note', 'html');
    await becomes();
  });

  it("a site's configuration, and says once that it is broken", async () => {
    const { editor, write } = await editorWith({ 'docs/a.md': 'Text\n' }, 'docs/a.md');
    write({ 'mkdocs.yml': 'site_name: A\n' });
    await eventually(() => editor.sent('mdproof/status').at(-1).engines).toBe('MkDocs');
    write({ 'mkdocs.yml': 'site_name: [\n' });
    await eventually(() => editor.sent('window/showMessage')).toMatchObject([
      { type: 2, message: expect.stringContaining('mkdocs.yml') },
    ]);
  });

  it('the baseline and .gitignore', async () => {
    const { root, write, becomes } = await editorWith({ 'a.md': BROKEN }, 'a.md');
    mdproof(root, ['--update-baseline']);
    await becomes();
    rmSync(join(root, '.mdproof-baseline.json'));
    await becomes(HTML_RULE);
    write({ '.gitignore': 'a.md\n' });
    await becomes();
  });

  it('a config that breaks, with one message for all pages, and is mended', async () => {
    const files = {
      'a.md': BROKEN,
      '.markdownlintrc': '{ "extends": ["./shared/base.json"] }',
      'shared/base.json': '{}',
    };
    const { editor, write, becomes } = await editorWith(files, 'a.md');
    await editor.type('b.md', BROKEN);
    write({ 'shared/base.json': '{ "rules": ' });
    await becomes();
    await editor.type('b.md', `${BROKEN}\nMore\n`);
    expect(await editor.status('a.md')).toMatchObject({ state: 'failed' });
    write({ 'shared/base.json': '{}' });
    await becomes(HTML_RULE);
    expect(editor.sent('window/showMessage')).toEqual([{ type: 1, message: expect.stringContaining('base.json') }]);
  });

  it.each([
    ['mjs', 'export default', "import word from './word.mjs'; export default"],
    ['cjs', 'module.exports =', "const word = require('./word.cjs'); module.exports ="],
  ])('a plugin in .%s, and a module that it imports', async (type, exports, start) => {
    const plugin = PLUGIN.replace('export default', start).replace("word: 'TODO'", 'word');
    const config = JSON.stringify({ plugins: { p: `./lint/p.${type}` }, rules: { 'p/no-todo': 'error' } });
    const files = {
      'a.md': 'FIXME\n',
      '.markdownlintrc': config,
      [`lint/p.${type}`]: plugin,
      [`lint/word.${type}`]: `${exports} 'TODO';`,
    };
    const { write, becomes } = await editorWith(files, 'a.md', { flags: [] });
    await becomes();
    write({ [`lint/word.${type}`]: `${exports} 'FIXME';` });
    await becomes('p/no-todo');
    write({ [`lint/p.${type}`]: plugin.replace('at >= 0', 'false') });
    await becomes();
  });

  it("the editor's reports of files, where the server sees none", async () => {
    vi.spyOn(FolderWatcher.prototype, 'add').mockImplementation(() => undefined);
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const { editor, write, becomes } = await editorWith({ 'a.md': '[a](x/b.md)\n' }, 'a.md', { capabilities });
    expect(editor.sent('client/registerCapability')).toHaveLength(1);
    await becomes(LINK);
    write({ 'x/b.md': '' });
    await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{ uri: editor.uriOf('x/b.md'), type: 1 }],
    });
    await becomes();
  });
});

it('keeps the site while the bodies of pages are edited', async () => {
  const { editor, becomes } = await editorWith({ ...HUGO, 'content/a.md': '[a](../b/#one)\n' }, 'content/a.md');
  const listing = vi.spyOn(FILE_SYSTEM, 'listing');
  const text = vi.spyOn(FILE_SYSTEM, 'text');
  await editor.type('content/a.md', 'See [a](../b/#one)\n');
  await editor.type('content/b.md', '## Two\n');
  await becomes(LINK);
  expect(text.mock.calls.filter(([path]) => path.endsWith('hugo.toml'))).toEqual([]);
  expect(listing.mock.calls.filter(([path]) => path.includes('layouts'))).toEqual([]);
});
