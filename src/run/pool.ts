import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FoundFile } from '../files/discover.js';
import type { Linter, ThreadSummary } from './linter.js';
import type { RunOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { estimateBytes, threadsThatPay } from './thread-count.js';
import { takeFiles, type Job } from './worker-job.js';
import type { LintWorker } from './workers.js';

/** A bound on `--concurrency`, so that a slip of the finger cannot use up the memory. */
const MAX_THREADS_PER_CORE = 4;
const FILES_PER_TURN = 32;

/** A config that holds a plugin holds functions, which cannot be sent to a thread. */
function canBeSent(options: RunOptions): boolean {
  try {
    structuredClone(options);
    return true;
  } catch {
    return false;
  }
}

function threadCount({ options, files }: Job, hasPlugins: boolean): number {
  if (files.length < 2 || !canBeSent(options)) return 1;
  const cores = availableParallelism();
  const wanted =
    options.concurrency ?? threadsThatPay({ pages: files.length, bytes: estimateBytes(files), hasPlugins }, cores);
  return Math.min(wanted, files.length, cores * MAX_THREADS_PER_CORE);
}

/**
 * Lints files on the main thread, and on workers too if they are asked for or would pay. Gives each worker's summary,
 * or undefined for one that failed after it had linted something.
 */
export async function lintAll(
  linter: Linter,
  files: readonly FoundFile[],
  hasPlugins: boolean,
  onOutcome: (outcome: Outcome) => void,
): Promise<(ThreadSummary | undefined)[]> {
  const { options } = linter;
  const job: Job = { options, files, taken: new Int32Array(new SharedArrayBuffer(4 * files.length)), first: 0 };
  const pending = new Set(files.keys());
  const { promise: allDone, resolve: finish } = withResolver();
  const accept = (index: number, outcome: Outcome): void => {
    pending.delete(index);
    onOutcome(outcome);
    if (pending.size === 0) finish();
  };

  const workers: LintWorker[] = [];
  const threads = threadCount(job, hasPlugins);
  for (let thread = 1; thread < threads; thread++) {
    const first = Math.floor((thread * files.length) / threads);
    workers.push(new (await import('./workers.js')).LintWorker({ ...job, first }, accept));
  }
  let linted = 0;
  for (const [index, { path, namedPath }] of takeFiles(job)) {
    accept(index, await linter.lintFile(path, namedPath));
    // Linting never waits, so without this neither the workers' messages nor a caller's timers would get a turn.
    if (++linted % FILES_PER_TURN === 0) await nextTurn();
  }

  await Promise.race([allDone, Promise.all(workers.map(({ summary }) => summary))]);
  const summaries = await Promise.all(workers.filter(({ hasWorked }) => hasWorked).map(({ summary }) => summary));
  await Promise.all(workers.map((worker) => worker.stop()));
  for (const [index, { path, namedPath }] of files.entries())
    if (pending.has(index)) accept(index, await linter.lintFile(path, namedPath));
  return summaries;
}

function withResolver(): { promise: Promise<void>; resolve: () => void } {
  let resolve = (): void => undefined;
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}
