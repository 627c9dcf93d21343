import { type LogOutputChannel, Uri, workspace } from 'vscode';
import {
  DocumentFormattingRequest,
  LanguageClient,
  type Middleware,
  RevealOutputChannelOn,
  State,
  TransportKind,
} from 'vscode-languageclient/node';
import type { Installation } from './installation.js';
import { PAGES } from './pages.js';

/** The answer to `mdproof/pageStatus`. */
export interface PageStatus {
  readonly state: 'checked' | 'ignored' | 'failed';
  readonly engines?: string;
  readonly publisher?: { readonly reason: string };
  /** Why the page is ignored, or has failed. */
  readonly reason?: string;
}

export interface ServerHost {
  readonly log: LogOutputChannel;
  ownerOf(page: Uri): Promise<Server | undefined>;
  onStatusChange(): void;
}

const STOPPED: PageStatus = { state: 'failed', reason: 'the server has stopped. Click to see its log.' };

/** One running `mdproof --lsp`. */
export class Server {
  private readonly client: LanguageClient;
  private started: Promise<void> | undefined;

  constructor(
    readonly installation: Installation,
    private readonly host: ServerHost,
  ) {
    const args = ['--lsp', ...(workspace.isTrusted ? [] : ['--untrusted'])];
    args.push(...workspace.getConfiguration('mdproof').get<string[]>('arguments', []));
    this.client = new LanguageClient(
      'mdproof',
      { module: installation.script, args, transport: TransportKind.stdio },
      {
        documentSelector: PAGES,
        outputChannel: host.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: this.keepToOwnPages(),
      },
    );
    this.client.onNotification('mdproof/status', () => host.onStatusChange());
    this.client.onDidChangeState(() => host.onStatusChange());
  }

  start(): void {
    this.host.log.info(`Starting ${this.installation.script}`);
    this.started = this.client.start().catch((error: unknown) => this.host.log.error(String(error)));
  }

  async statusOf(page: Uri): Promise<PageStatus | undefined> {
    if (this.client.state === State.Starting) return undefined;
    if (this.client.state === State.Stopped) return STOPPED;
    const uri = this.client.code2ProtocolConverter.asUri(page);
    // A server that ends before it answers changes its state, and is then asked again.
    return (
      (await this.client.sendRequest<PageStatus | null>('mdproof/pageStatus', { uri }).catch(() => null)) ?? undefined
    );
  }

  async stop(): Promise<void> {
    await this.started;
    await this.client.dispose().catch((error: unknown) => this.host.log.warn(String(error)));
  }

  /** A selector cannot leave out the folder of another installation, so each client takes all pages and sorts them here. */
  private keepToOwnPages(): Middleware {
    const ownerOf = async (params: unknown): Promise<Server | undefined> => {
      const uri = (params as { textDocument?: { uri: string } } | undefined)?.textDocument?.uri;
      return uri === undefined ? this : this.host.ownerOf(Uri.parse(uri));
    };
    return {
      sendNotification: async (type, next, params) => {
        if ((await ownerOf(params)) === this) await next(type, params);
      },
      sendRequest: async (type, params, token, next) => {
        const owner = await ownerOf(params);
        if (owner === this) return next(type, params, token);
        // VS Code asks every provider for actions and the like, but only one formatter.
        const { method } = DocumentFormattingRequest;
        const isFormatting = (typeof type === 'string' ? type : type.method) === method;
        return (owner && isFormatting ? owner.client.sendRequest(method, params, token) : null) as never;
      },
    };
  }
}
