import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CHECKOUT, succeed, USER_ENV } from '../../integrations/support/commands.js';
import { folderWith } from '../../support/folder.js';
import { controlsOf, PATIENCE, until } from './vscode-controls.js';

const EXTENSION = join(CHECKOUT, 'editors/vscode');
const { chromium } = createRequire(join(EXTENSION, 'package.json'))('playwright-core');

/** Nothing may take the focus, write a file or ask the network by itself. */
const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'editor.scrollBeyondLastLine': false,
  'editor.suggestOnTriggerCharacters': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'workbench.editor.untitled.labelFormat': 'name',
  'workbench.enableExperiments': false,
  'workbench.reduceMotion': 'on',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
};

const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Packs the extension, installs it in a new code-server, and opens the workspace file there in Chromium. */
export async function openVsCode(workspace: string, settings: object) {
  const home = folderWith({ 'data/User/settings.json': JSON.stringify({ ...QUIET_SETTINGS, ...settings }) });
  const env = { HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}' };
  const flags = [
    ...['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')],
    ...['--disable-telemetry', '--disable-update-check'],
  ];
  const vsix = join(home, 'mdproof.vsix');
  succeed(CHECKOUT, [process.execPath, join(EXTENSION, 'pack.mjs'), vsix]);
  succeed(home, ['code-server', ...flags, '--install-extension', vsix], env);

  const serving = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-proxy'];
  const server = spawn('code-server', [...flags, ...serving], {
    cwd: home,
    env: { ...USER_ENV, ...env },
    detached: true,
  });
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (output += chunk));
  const exited = once(server, 'exit');

  let browser;
  const close = async () => {
    await browser?.close();
    // The whole group, or an extension host would wait hours for the browser to come back.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    await exited;
  };
  try {
    const address = await until(() => {
      const [found] = /http:\/\/127\.0\.0\.1:[1-9]\d*\//.exec(output) ?? [];
      if (!found) throw new Error(`code-server is not listening:\n${output}`);
      return found;
    });
    const executablePath = succeed(home, ['sh', '-c', 'command -v chromium']).trim();
    browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS, timeout: PATIENCE });
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE);
    await page.goto(`${address}?workspace=${encodeURIComponent(workspace)}`);
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return { ...controlsOf(page), page, close };
  } catch (error) {
    await close();
    throw error;
  }
}
