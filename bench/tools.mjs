import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BenchError } from './measure.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = here('../dist/cli.js');
const PEERS = here('node_modules');

export function checkInstalled() {
  if (!existsSync(CLI)) throw new BenchError('mdproof is not built. Run `npm run build`.');
  if (!existsSync(join(PEERS, 'rumdl')))
    throw new BenchError('The other linters are missing. Run `npm install --no-save --prefix bench`.');
}

const expectPages = (found, pages) => (found === pages ? undefined : `it linted ${found} of ${pages} pages`);

/** In each of these, `site` is `{ cwd, pages }`: a folder, and how many pages a tool must lint there. */
export function mdproof({ cwd, pages }, args = [], name = 'mdproof') {
  const findFault = (report) => {
    if (!report.startsWith('[')) return 'it printed no report';
    const results = JSON.parse(report);
    const refused = results.flatMap(({ messages }) => messages).find(({ fatal }) => fatal);
    if (refused) return `it refused a page: ${refused.message}`;
    return expectPages(results.filter(({ filePath }) => filePath.endsWith('.md')).length, pages);
  };
  return { name, cwd, command: [process.execPath, CLI, ...args], check: { args: ['--format', 'json'], findFault } };
}

export function markdownlint({ cwd, pages }) {
  const findFault = (report) => expectPages(Number(/^Linting: (\d+)/m.exec(report)?.[1] ?? 0), pages);
  const command = [process.execPath, join(PEERS, 'markdownlint-cli2/markdownlint-cli2-bin.mjs'), '**/*.md'];
  return { name: 'markdownlint-cli2', cwd, command, check: { findFault } };
}

/** The `rumdl` command of the npm package is a Node script that starts the native program. Both are measured. */
export function rumdl({ cwd }, form, paths = ['.']) {
  const native = () => join(PEERS, '@rumdl', readdirSync(join(PEERS, '@rumdl')).sort()[0], 'rumdl');
  const program = form === 'native' ? [native()] : [process.execPath, join(PEERS, 'rumdl/bin/rumdl')];
  const findFault = (report) => (/\d+ files?\b/.test(report.slice(-500)) ? undefined : 'it printed no summary');
  const command = [...program, 'check', '--no-cache', '--no-config', ...paths];
  return { name: `rumdl (${form})`, cwd, command, check: { findFault } };
}

/** It prints its own figures. */
export function editorSession({ cwd }, page, edits) {
  return { name: 'the editor', cwd, command: [process.execPath, here('editor-session.mjs'), CLI, page, String(edits)] };
}

export function bareNode({ cwd }) {
  return { name: 'node', cwd, command: [process.execPath, '-e', '0'] };
}
