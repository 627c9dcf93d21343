import { StatusBarAlignment, ThemeColor, type Uri, window, workspace } from 'vscode';
import type { Installation } from './installation.js';
import { isPage } from './pages.js';
import type { PageStatus, Server } from './server.js';

/** Names the engine of the page in the active editor. */
export class StatusBar {
  private readonly item = window.createStatusBarItem('engine', StatusBarAlignment.Right);
  private updates = 0;

  constructor(private readonly ownerOf: (page: Uri) => Promise<Server | undefined>) {
    this.item.name = 'mdproof';
    this.item.command = 'mdproof.showOutput';
  }

  async update(): Promise<void> {
    const update = ++this.updates;
    const document = window.activeTextEditor?.document;
    if (!document || !isPage(document)) return this.item.hide();
    const server = await this.ownerOf(document.uri);
    const status = await server?.statusOf(document.uri);
    if (update !== this.updates) return;
    this.item.text = textOf(status);
    this.item.tooltip = server && tooltipOf(status, server.installation);
    this.item.backgroundColor =
      status?.state === 'failed' ? new ThemeColor('statusBarItem.warningBackground') : undefined;
    this.item.show();
  }

  dispose(): void {
    this.item.dispose();
  }
}

function textOf(status: PageStatus | undefined): string {
  if (!status) return '$(loading~spin) mdproof';
  const label = status.state === 'checked' ? (status.engines ?? 'checked') : status.state;
  return `${workspace.isTrusted ? '' : '$(shield) '}mdproof: ${label}`;
}

function tooltipOf(status: PageStatus | undefined, { script, isBundled }: Installation): string {
  const reason = status?.reason ?? status?.publisher?.reason;
  return [
    reason && `Why: ${reason}`,
    isBundled ? 'Using the bundled mdproof.' : `Using the project's mdproof: ${script}`,
    !workspace.isTrusted && 'The workspace is not trusted, so config modules and plugins are not run.',
  ]
    .filter(Boolean)
    .join('\n');
}
