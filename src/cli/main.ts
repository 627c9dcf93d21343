#!/usr/bin/env node
import { ConfigError } from '../config/error.js';
import { messageOf } from '../files/errors.js';
import { escapeControls } from '../report/escape.js';
import { Arguments } from './arguments.js';
import { lookOf, streamDestination } from './destination.js';
import { lintCommand } from './lint.js';
import { readVersion } from './package.js';
import { toRunOptions } from './run-options.js';
import { layOut, write } from './terminal.js';

/** The text of a command that prints something and lints nothing. It is safe for a terminal. */
async function lookUp(args: Arguments): Promise<string | undefined> {
  if (args.has('help')) return (await import('./help.js')).helpText();
  if (args.has('version')) return `${readVersion()}\n`;
  if (args.has('init')) return layOut(await (await import('./init.js')).init(toRunOptions(args)), process.stdout);
  const [rule, file] = [args.last('explain'), args.last('print-config')];
  if (rule === undefined && file === undefined && !args.has('list-rules')) return undefined;

  const { explainRule, listRules, printConfig } = await import('./look-up.js');
  const options = toRunOptions(args);
  if (file !== undefined) return printConfig(file, options);
  const look = lookOf(streamDestination(process.stdout), args);
  return rule === undefined ? listRules(options, args.last('format'), look) : explainRule(rule, options, look);
}

async function main(argv: readonly string[]): Promise<number> {
  try {
    const args = new Arguments(argv);
    const text = await lookUp(args);
    if (text === undefined && args.has('lsp')) return await (await import('./serve.js')).serveCommand(args);
    if (text === undefined) return await lintCommand(args);
    await write(process.stdout, text);
    return 0;
  } catch (error) {
    await write(process.stderr, describeFailure(error)).catch(() => undefined);
    return 2;
  }
}

function describeFailure(error: unknown): string {
  const isExpected = error instanceof ConfigError;
  const trace = process.env.MDPROOF_DEBUG && error instanceof Error ? (error.cause ?? error) : undefined;
  const lines = [
    `mdproof: ${isExpected ? '' : 'Unexpected failure: '}${messageOf(error)}`,
    trace instanceof Error ? trace.stack : isExpected ? undefined : 'Set MDPROOF_DEBUG=1 for a stack trace.',
  ];
  return `${escapeControls(lines.filter(Boolean).join('\n'), '\n')}\n`;
}

// Standard output carries the report alone, whatever a plugin or a config logs.
console.log = console.info = console.debug = console.error;
// A plugin can fail outside any call of ours, in a timer or a promise. Node's exit code for that would be 1.
process.on('uncaughtException', (error) => {
  process.stderr.write(describeFailure(error));
  process.exit(2);
});

// Only a promise of a plugin or a formatter that never settles can let the process run dry. That must not pass for 0.
process.on('beforeExit', () => {
  throw new ConfigError('A config, a plugin or a formatter waits for something that never happens.');
});

// All output has been taken by now, so nothing is cut. Exiting also ends whatever a plugin left running.
void main(process.argv.slice(2)).then((code) => process.exit(code));
