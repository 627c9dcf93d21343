import { BUILT_IN } from '../built-in.js';
import { ConfigError } from '../config/error.js';
import { toResult, type LintResult } from '../engine/messages.js';
import { encode } from '../files/decode.js';
import { toText } from '../files/read.js';
import type { FormatterContext } from '../report/context.js';
import { escapeControls } from '../report/escape.js';
import { runFiles, runText, type Run } from '../run/index.js';
import type { RunOptions } from '../run/options.js';
import type { Arguments } from './arguments.js';
import { fileDestination, lookOf, streamDestination, type Destination } from './destination.js';
import { baseContext, loadReporter, type Reporter } from './formatter.js';
import { maxWarningsOf, toRunOptions } from './run-options.js';
import { withSignalsBetweenWrites } from './signals.js';
import { summaryOf } from './summary.js';
import { notify, ProgressLine, tell, write } from './terminal.js';
import { timingTable } from './timing.js';
import { tuneV8 } from './v8-tuning.js';

/** Lints, reports, and gives the exit code. */
export async function lintCommand(args: Arguments): Promise<0 | 1> {
  if (args.has('stdin') && args.paths.length > 0) {
    throw new ConfigError('--stdin takes no files. Name the text with --stdin-filename.');
  }
  if (args.has('stdin-filename') && !args.has('stdin')) throw new ConfigError('--stdin-filename needs --stdin.');
  const options = toRunOptions(args);
  const maxWarnings = maxWarningsOf(args);
  const reporter = await loadReporter(args.last('format') ?? 'stylish', options.cwd);
  const outputFile = args.last('output-file');
  const file = outputFile === undefined ? undefined : fileDestination(outputFile);

  const show = (run: Run): Promise<0 | 1> => report(run, { args, options, maxWarnings, reporter, file });
  if (args.has('stdin')) return show(await lintStdin(args, options));
  const forFiles = { ...options, dropText: !reporter.showsText };
  if (args.has('watch')) return (await import('./watch.js')).watchCommand(args, forFiles, show);
  return show(await lintPaths(args.paths, forFiles));
}

interface Reporting {
  readonly args: Arguments;
  readonly options: RunOptions;
  readonly maxWarnings: number;
  readonly reporter: Reporter;
  readonly file: Destination | undefined;
}

async function report(run: Run, { args, options, maxWarnings, reporter, file }: Reporting): Promise<0 | 1> {
  for (const notice of run.notices) await notify(notice);

  // A diff leaves the files as they are, so their problems before the fixes decide the exit code.
  const counted = run.outcomes.map(({ result, change }) => (options.fix === 'diff' && change?.unfixed) || result);
  const foundWarnings = counted.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const maxWarningsExceeded = foundWarnings > maxWarnings ? { maxWarnings, foundWarnings } : undefined;
  const contextFor = (destination: Destination): FormatterContext => ({
    ...baseContext(options.cwd),
    rulesMeta: run.rulesMeta,
    ...lookOf(destination, args),
    maxWarningsExceeded,
  });

  const primary = file ?? streamDestination(process.stdout);
  if (args.has('diff')) await printDiff(run, primary, contextFor(primary));
  const isTaken = args.has('diff') || (args.has('stdin') && args.has('fix') && !file);
  const destination = isTaken ? streamDestination(process.stderr) : primary;
  const results = run.outcomes.map(({ result }) => (args.has('quiet') ? withoutWarnings(result) : result));
  // The table takes the place of a report for people, and stays out of one for programs.
  const tableAt = args.has('statistics') && (reporter.isForPeople ? destination : streamDestination(process.stderr));
  if (tableAt !== destination) await destination.write(await reporter.format(results, contextFor(destination)));
  if (tableAt) await tableAt.write((await import('../report/statistics.js')).statistics(results, contextFor(tableAt)));

  if (run.timings) await write(process.stderr, escapeControls(timingTable(run.timings, process.env.TIMING), '\n'));
  if (maxWarningsExceeded) await notify(`Too many warnings: ${foundWarnings} (maximum: ${maxWarnings}).`);
  if (reporter.isForPeople && !args.has('quiet')) {
    await tell(summaryOf(run, options, args.has('stdin') && args.has('fix')));
  }
  return maxWarningsExceeded || counted.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}

async function lintPaths(paths: readonly string[], options: RunOptions): Promise<Run> {
  const progress = new ProgressLine(process.stderr);
  try {
    return await runFiles(paths, options, BUILT_IN, {
      onProgress(done, total) {
        progress.update(done, total);
        tuneV8(done, total);
      },
      whileWriting(writeFiles) {
        progress.clear();
        return withSignalsBetweenWrites(writeFiles);
      },
    });
  } finally {
    progress.clear();
  }
}

async function lintStdin(args: Arguments, options: RunOptions): Promise<Run> {
  const bytes = Buffer.concat((await process.stdin.toArray()) as Buffer[]);
  const run = await runText(() => toText(bytes), args.last('stdin-filename'), options, BUILT_IN);
  if (args.has('fix')) {
    // An editor replaces its buffer with this, so a text that is ignored or cannot be linted comes back as it was.
    const { output } = run.outcomes[0].result;
    const fixed = output === undefined ? bytes : encode(output, toText(bytes).encoding);
    const { stdout } = process;
    await streamDestination(stdout).write(stdout.isTTY ? escapeControls(fixed.toString(), '\t\r\n') : fixed);
  }
  return run;
}

async function printDiff({ outcomes }: Run, destination: Destination, context: FormatterContext): Promise<void> {
  const { diff, diffForTerminal } = await import('../report/diff.js');
  const changes = outcomes.flatMap(({ result: { filePath }, change }) => (change ? { filePath, ...change } : []));
  if (destination.isTerminal) return destination.write(diffForTerminal(changes, context));
  const encoded = changes.map(({ filePath, before, after, encoding }) => ({
    filePath,
    before: encode(before, encoding),
    after: encode(after, encoding),
  }));
  return destination.write(diff(encoded, context));
}

function withoutWarnings(result: LintResult): LintResult {
  const isError = ({ severity }: { severity: number }): boolean => severity === 2;
  const { filePath, messages, suppressedMessages } = result;
  const errors = { messages: messages.filter(isError), suppressedMessages: suppressedMessages.filter(isError) };
  return toResult(filePath, errors, result);
}
