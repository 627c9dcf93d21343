import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { BROKEN, COMMAND, HTML_RULE, MENDED, read } from '../support/command.js';
import { folderWith, writeFiles } from '../support/folder.js';
import { repeatUntil, until } from './support/vscode-controls.js';
import { openVsCode } from './support/vscode.js';

const leaveMark = (name: string) => `require('node:fs').writeFileSync(${JSON.stringify(join(marks, name))}, '');\n`;
const hasRun = (name: string) => existsSync(join(marks, name));
const marks = folderWith();

const INSTALLED = 'node_modules/mdproof/dist/cli.js';
const RUN_THIS_BUILD = `import(${JSON.stringify(pathToFileURL(COMMAND))});\n`;
const FOLDERS = ['plain', 'site', 'configured', 'outdated'];

const workspace = folderWith({
  'all.code-workspace': JSON.stringify({ folders: FOLDERS.map((path) => ({ path })) }),
  'plain/quick.md': BROKEN,
  'plain/saved (é) #1.md': BROKEN,
  'plain/component.mdx': '# Title\n\nOne<br>two\n',
  'site/hugo.toml': 'title = "Site"\n[markup.goldmark.renderer]\nunsafe = true\n',
  'site/content/post.md': BROKEN,
  [`site/${INSTALLED}`]: leaveMark('installed') + RUN_THIS_BUILD,
  'configured/mdproof.config.cts': `${leaveMark('config')}export default { target: 'mkdocs' as string };\n`,
  'configured/guide.md': BROKEN,
  'outdated/old.md': BROKEN,
  [`outdated/${INSTALLED}`]: "console.log('Usage: mdproof [--fix] [files]');\n",
});

let code: Awaited<ReturnType<typeof openVsCode>>;

beforeAll(async () => {
  code = await openVsCode(join(workspace, 'all.code-workspace'), {
    'editor.codeActionsOnSave': { 'source.fixAll.mdproof': 'explicit' },
    'editor.defaultFormatter': 'mdproof.mdproof',
    'files.defaultLanguage': 'markdown',
  });
  await code.run('View: Focus Problems');
});

afterEach(async ({ task }) => {
  if (task.result?.state !== 'fail') return;
  const path = join(tmpdir(), `mdproof-vscode-${task.id}.png`);
  await code.page.screenshot({ path });
  console.error(`The window at the failure: ${path}`);
});

afterAll(() => code?.close());

const expectStatus = (pattern: RegExp) => until(async () => expect(await code.status()).toMatch(pattern));
const expectMended = async () => expect(await code.text()).toBe(MENDED);
const expectProblems = (page: string, rules: string[]) =>
  until(async () => expect(await code.rulesReportedIn(page)).toEqual(rules));

// A start of VS Code is slow, so the tests share one window and go in order.
describe('before the workspace is trusted', () => {
  it('shows a finding and the engine, and applies the quick fix', async () => {
    await code.open('quick.md');
    await expectProblems('quick.md', [HTML_RULE]);
    await expectStatus(/mdproof: GitHub/);
    await code.quickFix(2, 'Fix this');
    await until(expectMended);
    await expectProblems('quick.md', []);
  });

  it('fixes on save', async () => {
    await code.open('saved (é) #1.md');
    await expectProblems('saved (é) #1.md', [HTML_RULE]);
    await repeatUntil(code.save, () => expect(read(workspace, 'plain/saved (é) #1.md')).toBe(MENDED));
  });

  it('checks MDX', async () => {
    await code.open('component.mdx');
    await expectProblems('component.mdx', ['valid-mdx']);
    await expectStatus(/mdproof: MDX/);
  });

  it('runs neither the config nor the mdproof of the workspace', async () => {
    await code.open('guide.md');
    await expectProblems('guide.md', [HTML_RULE]);
    await code.expand('content');
    await code.open('post.md');
    await expectProblems('post.md', [HTML_RULE]);
    await expectStatus(/mdproof: Hugo.*bundled.*not trusted/s);
    expect(['config', 'installed'].filter(hasRun)).toEqual([]);
  });
});

describe('once it is trusted', () => {
  beforeAll(() => code.trustWorkspace());

  it('runs the config, in TypeScript, with the bundled mdproof', async () => {
    await code.open('guide.md');
    await expectStatus(/mdproof: MkDocs.*bundled/s);
    expect(hasRun('config')).toBe(true);
  });

  it("uses the project's own mdproof, and no other for its pages", async () => {
    await code.open('post.md');
    await expectStatus(/mdproof: Hugo.*project's mdproof/s);
    await expectProblems('post.md', [HTML_RULE]);
    expect(hasRun('installed')).toBe(true);
    await repeatUntil(() => code.run('Format Document'), expectMended);
  });

  it('passes over an mdproof without --lsp, until it is upgraded', async () => {
    await code.open('old.md');
    await expectStatus(/mdproof: GitHub.*bundled/s);
    await expectProblems('old.md', [HTML_RULE]);
    writeFiles(workspace, { [`outdated/${INSTALLED}`]: RUN_THIS_BUILD });
    await code.run('mdproof: Restart');
    await expectStatus(/mdproof: GitHub.*project's mdproof/s);
  });

  it('checks and fixes an untitled page', async () => {
    await code.startUntitledPage(BROKEN);
    await expectProblems('Untitled-1', [HTML_RULE]);
    await repeatUntil(() => code.run('mdproof: Fix All Problems in This Page'), expectMended);
  });
});
