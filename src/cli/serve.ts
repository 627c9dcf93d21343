import { resolve } from 'node:path';
import { Writable } from 'node:stream';
import { BUILT_IN } from '../built-in.js';
import { ConfigError } from '../config/error.js';
import { messageOf } from '../files/errors.js';
import { serve } from '../lsp/server.js';
import type { Arguments } from './arguments.js';
import { readVersion, ruleDocsUrl } from './package.js';
import { toRunOptions } from './run-options.js';
import { notify } from './terminal.js';

/** Runs the language server until the editor ends it, and gives the exit code. */
export async function serveCommand(args: Arguments): Promise<number> {
  if (args.paths.length > 0) throw new ConfigError('--lsp takes no files. The editor says which are open.');
  const given = toRunOptions(args);
  const config = typeof given.config === 'string' ? resolve(given.config) : given.config;
  const output = takeStandardOutput();
  const release = keepProcessAlive();
  try {
    return await serve(process.stdin, output, {
      options: { ...given, config, isHook: false, cache: false },
      builtIn: BUILT_IN,
      version: readVersion(),
      ruleDocsUrl,
    });
  } finally {
    release();
  }
}

/** One stray byte of a plugin would break the protocol, so all other writes go to standard error. */
function takeStandardOutput(): Writable {
  const { stdout, stderr } = process;
  const send = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // The editor has gone, and standard input is about to end.
  for (const stream of [stdout, stderr]) stream.on('error', () => undefined);
  return new Writable({ write: (chunk: Buffer, _, done) => void send(chunk, () => done()) });
}

/** A plugin can fail in a timer or a promise, or call `process.exit`. */
function keepProcessAlive(): () => void {
  const exit = process.exit.bind(process);
  process.removeAllListeners('uncaughtException');
  process.on('uncaughtException', (error) => void notify(`A plugin or a config failed: ${messageOf(error)}`));
  process.exit = () => {
    throw new Error('it called process.exit()');
  };
  return () => {
    process.exit = exit;
  };
}
