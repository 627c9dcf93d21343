import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { BROKEN, HTML_RULE, MENDED, mdproof, resultsOf, WARNED } from '../support/command.js';
import { editorIn, eventually } from '../support/editor.js';
import { folderWith } from '../support/folder.js';

const OFF = JSON.stringify({ rules: { [HTML_RULE]: 'off' } });

describe('the command as a server', () => {
  it("gives the command's findings, without those of the baseline, each with its rule's page", async () => {
    const root = folderWith({ 'a.md': '[old](gone.md)\n' });
    mdproof(root, ['--update-baseline']);
    const text = `[old](gone.md)\r\n\r\n😀 [new](lost.md)\r\n\r\n${WARNED}`;
    const [{ messages }] = JSON.parse(
      mdproof(root, ['-f', 'json', '--stdin', '--stdin-filename', 'a.md'], { input: text }).stdout,
    );
    const editor = await editorIn(root, { flags: ['--stdio', `--clientProcessId=${process.pid}`] });
    await editor.type('a.md', text);

    expect(messages).toHaveLength(2);
    expect(editor.diagnostics('a.md')).toEqual(
      messages.map(({ ruleId, message, severity, line, column, endLine, endColumn }) => ({
        source: 'mdproof',
        code: ruleId,
        codeDescription: { href: expect.stringMatching(`/docs/rules/${ruleId}.md$`) },
        message,
        severity: 3 - severity,
        range: {
          start: { line: line - 1, character: column - 1 },
          end: { line: endLine - 1, character: endColumn - 1 },
        },
      })),
    );
    await editor.connection.sendRequest('shutdown');
    await editor.connection.sendNotification('exit');
    expect(await editor.exited).toBe(0);
  });

  it('outlives a plugin that prints, throws, fails later or exits', async () => {
    const plugin = `process.stdout.write('loaded'); console.log('loaded');
      export default { rules: { bad: { create({ document: { text } }) {
        process.stdout.write('Content-Length: 1');
        setTimeout(() => { throw new Error('later'); });
        Promise.reject(new Error('rejected'));
        if (text.includes('throw')) throw new Error('thrown');
        if (text.includes('exit')) process.exit(3);
        return {};
      } } } };`;
    const config = JSON.stringify({ plugins: { p: './p.mjs' }, rules: { 'p/bad': 'error' } });
    const editor = await editorIn(folderWith({ 'p.mjs': plugin, '.markdownlintrc': config }), { flags: [] });
    await editor.type('a.md', 'throw\n');
    expect(editor.diagnostics('a.md')).toMatchObject([{ message: 'Rule "p/bad" failed: thrown' }]);
    await editor.type('a.md', 'exit\n');
    expect(editor.diagnostics('a.md')).toMatchObject([{ message: 'Rule "p/bad" failed: it called process.exit()' }]);
    await editor.type('a.md', BROKEN);
    expect(editor.codes('a.md')).toEqual([HTML_RULE]);
  });

  it("runs none of the workspace's code with --untrusted, and still reads configs that are data", async () => {
    const code = `import { writeFileSync } from 'node:fs'; writeFileSync('ran', ''); export default { rules: {} };`;
    const root = folderWith({
      'module/mdproof.config.mjs': code,
      'typed/mdproof.config.ts': code,
      'data/code.mjs': code,
      'imported/.markdownlintrc': '{ "$import": "../data/code.mjs" }',
      'data/.markdownlintrc': JSON.stringify({
        extends: ['recommended', './code.mjs'],
        plugins: { p: './code.mjs', q: 'not-installed' },
        rules: { 'p/rule': 'error', [HTML_RULE]: 'warn' },
      }),
      'data/a.md': BROKEN,
    });
    const editor = await editorIn(root, { flags: ['--untrusted'] });
    const pages = ['module/a.md', 'typed/a.md', 'imported/a.md', 'data/a.md'];
    for (const name of pages) await editor.type(name, BROKEN);
    expect(pages.map((name) => editor.diagnostics(name).map(({ severity }) => severity))).toEqual([[1], [1], [1], [2]]);
    expect(mdproof(root, ['--untrusted', 'data']).stderr).toContain('code.mjs was not run');
    expect(existsSync(join(root, 'ran'))).toBe(false);
    expect(resultsOf(root, ['--untrusted', 'data'])[0].warningCount).toBe(1);
  });
});

describe('pages', () => {
  it('follows edits, and clears the findings of a page that is closed', async () => {
    const editor = await editorIn(folderWith());
    await editor.type('a.md', MENDED);
    expect(editor.codes('a.md')).toEqual([]);
    const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
    await editor.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: editor.uriOf('a.md'), version: 2 },
      contentChanges: [{ range, text: '' }],
    });
    await eventually(() => editor.codes('a.md')).toEqual([HTML_RULE]);
    await editor.close('a.md');
    await eventually(() => editor.codes('a.md')).toEqual([]);
  });

  it.each(['untitled:Untitled-1', 'a b#c%20[d]?.md', 'ünï 😀/-x.MD', 'no-extension'])('lints %s', async (name) => {
    const editor = await editorIn(folderWith());
    await editor.type(name, BROKEN);
    expect(editor.codes(name)).toEqual([HTML_RULE]);
  });

  it('leaves out other languages and ignored pages', async () => {
    const editor = await editorIn(folderWith({ '.gitignore': 'out\n' }));
    await editor.type('a.html', BROKEN, 'html');
    await editor.type('out/a.md', BROKEN);
    expect([editor.codes('a.html'), editor.codes('out/a.md')]).toEqual([undefined, []]);
    expect(await editor.status('out/a.md')).toMatchObject({ state: 'ignored', reason: 'it is ignored by .gitignore' });
  });

  it('tells the engine and the publisher once', async () => {
    const editor = await editorIn(folderWith({ 'hugo.toml': 'title = "A"\n', 'content/a.md': MENDED }));
    await editor.type('content/a.md');
    await editor.type('content/a.md', 'Text\n');
    expect(editor.sent('mdproof/status')).toMatchObject([
      { state: 'checked', engines: 'Hugo', publisher: { kind: 'site' } },
    ]);
  });

  it('lints each workspace folder with its own settings, as folders come and go', async () => {
    const root = folderWith({ 'one/.markdownlintrc': OFF, 'two/b.md': '' });
    const editor = await editorIn(root, { folders: [join(root, 'one'), join(root, 'two')] });
    const pages = ['one/a.md', 'two/a.md', 'outside.md', 'untitled:1'];
    for (const name of pages) await editor.type(name, BROKEN);
    expect(pages.map((name) => editor.codes(name).length)).toEqual([0, 1, 1, 0]);
    const removed = [{ name: 'one', uri: pathToFileURL(join(root, 'one')).href }];
    await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added: [], removed } });
    await eventually(() => pages.map((name) => editor.codes(name).length)).toEqual([0, 1, 1, 1]);
  });
});
