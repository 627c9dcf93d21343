import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { BUILT_IN } from '../../src/built-in.js';
import { serve } from '../../src/lsp/server.js';
import { COMMAND, INHERITED_ENV, read } from './command.js';

/** Waits for what a watcher brings. The limit only stops a hang. */
export const eventually = <Value>(get: () => Value) => expect.poll(get, { timeout: 60_000, interval: 10 });

interface Setup {
  /** Starts the built command with these flags, in place of a server in this process. */
  flags?: string[];
  folders?: string[];
  capabilities?: object;
}

function startServer(cwd: string, flags: string[] | undefined) {
  if (flags) {
    const child = spawn(process.execPath, [COMMAND, '--lsp', ...flags], { cwd, env: INHERITED_ENV });
    child.stderr.resume();
    return { input: child.stdin, output: child.stdout, exited: new Promise((done) => child.on('exit', done)) };
  }
  const [input, output] = [new PassThrough(), new PassThrough()];
  const setup = { options: { cwd }, builtIn: BUILT_IN, version: '0', ruleDocsUrl: () => undefined };
  return { input, output, exited: serve(input, output, setup) };
}

/** A client that speaks the protocol. Pages go by their path in the folder, or by a URI. */
export async function editorIn(root: string, { flags, folders = [root], capabilities = {} }: Setup = {}) {
  const { input, output, exited } = startServer(root, flags);
  const connection = createMessageConnection(output, input);
  const documents = new Map<string, TextDocument>();
  const published = new Map();
  const received: { method: string; params }[] = [];
  connection.onRequest((method, params) => void received.push({ method, params }));
  connection.onNotification((method, params) => {
    received.push({ method, params });
    if (method === 'textDocument/publishDiagnostics') published.set(params.uri, params);
  });
  connection.listen();
  onTestFinished(async () => {
    input.end();
    await exited;
    connection.dispose();
  });

  const uriOf = (name: string) => (/^[a-z]+:/.test(name) ? name : pathToFileURL(join(root, name)).href);
  const workspaceFolders = folders.map((folder) => ({ name: folder, uri: pathToFileURL(folder).href }));
  await connection.sendRequest('initialize', { processId: null, rootUri: null, workspaceFolders, capabilities });
  await connection.sendNotification('initialized', {});
  const ask = (method: string, name: string, params = {}) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params });

  const editor = {
    connection,
    exited,
    uriOf,
    ask,
    sent: (method: string) => received.filter((each) => each.method === method).map(({ params }) => params),
    diagnostics: (name: string) => published.get(uriOf(name))?.diagnostics,
    codes: (name: string) => editor.diagnostics(name)?.map(({ code }) => code),
    status: (name: string) => connection.sendRequest('mdproof/pageStatus', { uri: uriOf(name) }),
    /** Opens a page or replaces its text, and waits until the server has linted it. */
    async type(name: string, text = read(root, name), languageId = 'markdown') {
      const uri = uriOf(name);
      const version = (documents.get(uri)?.version ?? 0) + 1;
      documents.set(uri, TextDocument.create(uri, languageId, version, text));
      await (version === 1
        ? connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version, text } })
        : connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version },
            contentChanges: [{ text }],
          }));
      await editor.status(name);
    },
    close(name: string) {
      documents.delete(uriOf(name));
      return connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
    },
    actions: (name: string, range = editor.diagnostics(name)[0].range, only?: string[]) =>
      ask('codeAction', name, { range, context: { diagnostics: [], only } }),
    /** The text that some edits, or those of an action, would give. */
    applied: (name: string, edits) =>
      TextDocument.applyEdits(documents.get(uriOf(name)), edits.edit?.changes[uriOf(name)] ?? edits),
    /** Types a text in which `‸` marks the cursor, and asks there. */
    async askAtCursor(method: string, name: string, marked: string) {
      await editor.type(name, marked.replace('‸', ''));
      return ask(method, name, { position: documents.get(uriOf(name)).positionAt(marked.indexOf('‸')) });
    },
  };
  return editor;
}
