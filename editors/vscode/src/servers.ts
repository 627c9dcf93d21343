import { dirname } from 'node:path';
import { type LogOutputChannel, type Uri, workspace } from 'vscode';
import { type Installation, ProjectInstallations } from './installation.js';
import { Server, type ServerHost } from './server.js';

/** Starts a server for each installation that a page needs. A page keeps its server until they are all stopped. */
export class Servers implements ServerHost {
  private readonly projects: ProjectInstallations;
  private readonly byFolder = new Map<string | undefined, Promise<Server | undefined>>();
  private readonly byScript = new Map<string, Server>();
  private isStopped = false;

  constructor(
    private readonly bundled: Installation,
    readonly log: LogOutputChannel,
    readonly onStatusChange: () => void,
  ) {
    this.projects = new ProjectInstallations(log);
  }

  ownerOf(page: Uri): Promise<Server | undefined> {
    const folder = projectFolderOf(page);
    const owner = this.byFolder.get(folder) ?? this.startFor(folder);
    this.byFolder.set(folder, owner);
    return owner;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all([...this.byScript.values()].map((server) => server.stop()));
  }

  private async startFor(folder: string | undefined): Promise<Server | undefined> {
    const installation = (folder === undefined ? undefined : await this.projects.nearest(folder)) ?? this.bundled;
    if (this.isStopped) return undefined;
    const running = this.byScript.get(installation.script);
    if (running) return running;
    const server = new Server(installation, this);
    // It is listed first, because starting changes its status at once, and the status bar then asks for it.
    this.byScript.set(installation.script, server);
    server.start();
    return server;
  }
}

/** Where the search for the page's own mdproof starts. There is none outside the folders that the user trusts. */
function projectFolderOf(page: Uri): string | undefined {
  if (!workspace.isTrusted) return undefined;
  if (page.scheme === 'untitled')
    return workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file')?.uri.fsPath;
  return workspace.getWorkspaceFolder(page) && dirname(page.fsPath);
}
