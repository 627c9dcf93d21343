import { commands, type ExtensionContext, type TextDocument, window, workspace } from 'vscode';
import { bundledInstallation } from './installation.js';
import { isPage } from './pages.js';
import { Servers } from './servers.js';
import { StatusBar } from './status-bar.js';

/** What package managers write at the end of an install, which may have brought another mdproof or plugin. */
const LOCK_FILES = '**/{package-lock.json,.package-lock.json,pnpm-lock.yaml,yarn.lock,bun.lock}';
const RESTART_DELAY_MS = 300;

let stop: (() => Promise<void>) | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel('mdproof', { log: true });
  const statusBar = new StatusBar((page) => servers.ownerOf(page));
  const showStatus = (): void => void statusBar.update();
  const createServers = (): Servers => new Servers(bundledInstallation(context.extensionPath), log, showStatus);
  let servers = createServers();

  const serve = (documents: readonly TextDocument[]): void => {
    for (const { uri } of documents.filter(isPage)) void servers.ownerOf(uri);
    showStatus();
  };

  // Causes come in bursts, as when a branch is checked out.
  let timer: NodeJS.Timeout | undefined;
  const restart = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      void servers.stop();
      servers = createServers();
      serve(workspace.textDocuments);
    }, RESTART_DELAY_MS);
  };
  stop = () => {
    clearTimeout(timer);
    return servers.stop();
  };

  const lockFiles = workspace.createFileSystemWatcher(LOCK_FILES);
  context.subscriptions.push(
    log,
    statusBar,
    lockFiles,
    lockFiles.onDidCreate(restart),
    lockFiles.onDidChange(restart),
    lockFiles.onDidDelete(restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('mdproof')) restart();
    }),
    workspace.onDidOpenTextDocument((document) => serve([document])),
    window.onDidChangeActiveTextEditor(showStatus),
    commands.registerCommand('mdproof.restart', restart),
    commands.registerCommand('mdproof.showOutput', () => log.show(true)),
    commands.registerCommand('mdproof.fixAll', () =>
      commands.executeCommand('editor.action.sourceAction', { kind: 'source.fixAll.mdproof', apply: 'first' }),
    ),
  );
  serve(workspace.textDocuments);
}

export async function deactivate(): Promise<void> {
  await stop?.();
}
