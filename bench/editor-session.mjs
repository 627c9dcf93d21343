// Types into a page through the language server. Prints the median time from an edit to its findings, and the server's
// memory, after a tenth of the edits and after all. Arguments: the command's script, the page, the number of edits.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node.js';

/** While it is typed, this has a link, a call and a tag that are unfinished or lead nowhere. */
const TYPED = 'See **this** [page](../page-1/#step-1), [that]({{< ref "page-2.md" >}}) or <kbd>`Esc`</kbd>. ';

const [command, page, edits] = process.argv.slice(2);
const server = spawn(process.execPath, [command, '--lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
server.on('exit', (code) => process.exit(code ?? 1));
const connection = createMessageConnection(server.stdout, server.stdin);
connection.listen();

const uri = pathToFileURL(page).href;
const text = readFileSync(page, 'utf8');
const lines = text.split('\n');
const line = lines.findIndex((each, at) => at > lines.length / 2 && each.startsWith('## ')) + 2;

function answerTo(method, params) {
  return new Promise((resolve, reject) => {
    connection.onNotification('textDocument/publishDiagnostics', ({ version, diagnostics }) => {
      const refusal = diagnostics.find(({ code }) => code === undefined);
      if (refusal) reject(new Error(refusal.message));
      else if (version === params.textDocument.version) resolve(diagnostics);
    });
    connection.sendNotification(method, params);
  });
}

function megabytes() {
  const status = `/proc/${server.pid}/status`;
  const kilobytes = existsSync(status)
    ? /VmRSS:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)], { encoding: 'utf8' });
  return Number(kilobytes) / 1024;
}

await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL('.').href, capabilities: {} });
await connection.sendNotification('initialized', {});
const found = await answerTo('textDocument/didOpen', {
  textDocument: { uri, languageId: 'markdown', version: 0, text },
});
if (found.length === 0) throw new Error('The faults of the page were not found.');

const times = [];
const figures = [];
for (let version = 1; version <= edits; version++) {
  // Each time the sentence is done, its first letter replaces it.
  const at = (version - 1) % TYPED.length;
  const end = at === 0 && version > 1 ? TYPED.length : at;
  const range = { start: { line, character: at }, end: { line, character: end } };
  const start = performance.now();
  await answerTo('textDocument/didChange', {
    textDocument: { uri, version },
    contentChanges: [{ range, text: TYPED[at] }],
  });
  times.push((performance.now() - start) / 1000);
  if (version === edits / 10 || version === Number(edits)) {
    const seconds = times.toSorted((a, b) => a - b)[times.length >> 1];
    figures.push({ name: `${version} edits`, seconds, megabytes: megabytes() });
  }
}
console.log(JSON.stringify(figures));
await connection.sendRequest('shutdown');
await connection.sendNotification('exit');
