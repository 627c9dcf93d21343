import {
  CodeActionKind,
  createProtocolConnection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
// The usual `createConnection` ends the process by itself.
import { createConnection } from 'vscode-languageserver/lib/common/server.js';
import type { BuiltInRules } from '../config/catalogue.js';
import { memoised } from '../document/memo.js';
import type { RunOptions } from '../run/options.js';
import { codeActions, FIX_ALL } from './code-actions.js';
import { completions } from './completions.js';
import { cursorAt } from './cursor.js';
import { definitions } from './definitions.js';
import { findingsOf, type Presentation } from './diagnostics.js';
import { EditorView } from './editor-view.js';
import { fixAll } from './fix-all.js';
import { OpenPages } from './open-pages.js';
import { pathOf } from './page.js';
import { statusOf, type Checked, type Workspace } from './workspace.js';

export interface ServerSetup {
  /** For every workspace folder, which takes the place of `cwd`. */
  readonly options: RunOptions;
  readonly builtIn: BuiltInRules;
  readonly version: string;
  readonly ruleDocsUrl: Presentation['ruleDocsUrl'];
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  documentFormattingProvider: true,
  completionProvider: { triggerCharacters: ['(', '/', '#', '"', '<', '%', ' '] },
  definitionProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves one editor until it says `exit` or closes the input. Gives the exit code that the protocol asks for. */
export function serve(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  setup: ServerSetup,
): Promise<number> {
  return new Promise((resolve) => {
    const exit = (code: number): void => {
      pages.stop();
      resolve(code);
    };
    const watchDog = { shutdownReceived: false, initialize: () => undefined, exit };
    const connection = createConnection((logger) => createProtocolConnection(input, output, logger), watchDog);
    const presentation = { ruleDocsUrl: memoised(setup.ruleDocsUrl), errorsOnly: setup.options.fixErrorsOnly === true };
    const view = new EditorView(connection, presentation);
    const pages = new OpenPages(setup.options, setup.builtIn, view);
    input.on('end', () => exit(watchDog.shutdownReceived ? 0 : 1));
    connection.onShutdown(() => pages.stop());
    connection.onInitialize((params) => {
      followWorkspace(connection, params, pages);
      return { capabilities: CAPABILITIES, serverInfo: { name: 'mdproof', version: setup.version } };
    });
    followDocuments(connection, pages, view);
    answerRequests(connection, pages, presentation);
    connection.listen();
  });
}

function followWorkspace(connection: Connection, params: InitializeParams, pages: OpenPages): void {
  const pathsOf = (folders: readonly { uri: string }[]): string[] =>
    folders.flatMap(({ uri }) => pathOf(uri.replace(/(?<=[^/:])\/$/, '')) ?? []);
  // Older editors give no list of folders.
  const { rootUri } = params as { rootUri?: string | null };
  let folders = pathsOf(params.workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
  pages.setFolders(folders);

  connection.onInitialized(() => {
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = pathsOf(event.removed);
      folders = [...folders.filter((folder) => !removed.includes(folder)), ...pathsOf(event.added)];
      pages.setFolders(folders);
    });
    // The server watches by itself, as some editors report their own writes alone. An editor may see more on a mount.
    if (!params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: '**/*' }];
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  });
}

function followDocuments(connection: Connection, pages: OpenPages, view: EditorView): void {
  const noteChange = ({ uri }: { uri: string }): void => {
    const path = pathOf(uri);
    if (path !== undefined) pages.noteChange(path);
  };
  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => pages.edit(document));
  documents.onDidSave(({ document }) => noteChange(document));
  documents.onDidClose(({ document }) => {
    pages.close(document);
    view.clear(document.uri);
  });
  documents.listen(connection);
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(noteChange));
}

function answerRequests(connection: Connection, pages: OpenPages, presentation: Presentation): void {
  const ifChecked = <Item>(
    { textDocument }: { textDocument: { uri: string } },
    answer: (checked: Checked, workspace: Workspace) => Promise<Item>,
  ): Promise<Item | null> =>
    pages.ask(textDocument.uri, (result, workspace) => (result.state === 'checked' ? answer(result, workspace) : null));

  connection.onCodeAction((params) =>
    ifChecked(params, (checked, workspace) =>
      codeActions(params, findingsOf(checked, presentation), checked, workspace),
    ),
  );
  connection.onDocumentFormatting((params) => ifChecked(params, fixAll));
  connection.onCompletion((params) =>
    ifChecked(params, async (...page) => completions(await cursorAt(params.position, ...page))),
  );
  connection.onDefinition((params) =>
    ifChecked(params, async (...page) => definitions(await cursorAt(params.position, ...page))),
  );
  connection.onRequest('mdproof/pageStatus', ({ uri }: { uri: string }) => pages.ask(uri, statusOf));
}
