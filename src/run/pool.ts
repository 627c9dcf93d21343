import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FoundFile } from '../files/discover.js';
import type { Linter, ThreadSummary } from './linter.js';
import type { RunOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { takeFiles, type Job } from './worker-job.js';
import type { LintWorker } from './workers.js';

/** Before this, the time goes into compiling code, and says little about the work that is left. */
const WARM_UP_MS = 400;
/** A worker needs about half a second to reach full speed, so each thread must have a few times that to do. */
const WORK_PER_THREAD_MS = 1200;
/** For its first seconds, a thread keeps a second core busy with V8's optimising compiler. */
const LONG_WORK_MS = 15_000;
/** Each thread holds its own code and site model, which is tens of megabytes. */
const MAX_AUTO_THREADS = 4;
/** The core rules are so fast that below this, a worker saves a second or two and nearly doubles the memory. */
const LIGHT_FILES_PER_THREAD = 5000;
/** A bound on `--concurrency`, so that a slip of the finger cannot use up the memory. */
const MAX_THREADS_PER_CORE = 4;
const FILES_PER_TURN = 32;

export interface Pace {
  readonly elapsedMs: number;
  readonly filesDone: number;
  readonly filesLeft: number;
  /** Whether only core rules are on, which parse little of a page. */
  readonly isLight: boolean;
}

/** How many threads would pay by now, the main one included. */
export function threadsThatPay({ elapsedMs, filesDone, filesLeft, isLight }: Pace, cores: number): number {
  if (elapsedMs < WARM_UP_MS || filesDone === 0) return 1;
  const byTime = ((elapsedMs / filesDone) * filesLeft) / WORK_PER_THREAD_MS;
  const byFiles = isLight ? filesLeft / LIGHT_FILES_PER_THREAD : filesLeft;
  const usableCores = byTime * WORK_PER_THREAD_MS > LONG_WORK_MS ? cores : Math.floor(cores / 2);
  return Math.max(1, Math.floor(Math.min(byTime, byFiles, usableCores, MAX_AUTO_THREADS)));
}

/** A config that holds a plugin holds functions, which cannot be sent to a thread. */
function canBeSent(options: RunOptions): boolean {
  try {
    structuredClone(options);
    return true;
  } catch {
    return false;
  }
}

/**
 * Lints files on the main thread, and on workers too if they are asked for or would pay. Gives each worker's summary,
 * or undefined for one that failed after it had linted something.
 */
export async function lintAll(
  linter: Linter,
  files: readonly FoundFile[],
  isLight: boolean,
  onOutcome: (outcome: Outcome) => void,
): Promise<(ThreadSummary | undefined)[]> {
  const { options } = linter;
  const job: Job = { options, files, cursor: new Int32Array(new SharedArrayBuffer(4)) };
  const pending = new Set(files.keys());
  const { promise: allDone, resolve: finish } = withResolver();
  const accept = (index: number, outcome: Outcome): void => {
    pending.delete(index);
    onOutcome(outcome);
    if (pending.size === 0) finish();
  };

  const workers: LintWorker[] = [];
  const cores = availableParallelism();
  const mostThreads = Math.min(files.length, cores * MAX_THREADS_PER_CORE);
  const start = performance.now();
  let mayStart = files.length > 1 && canBeSent(options);
  for (const [index, { path, namedPath }] of takeFiles(job)) {
    const pace = { elapsedMs: performance.now() - start, filesDone: index, filesLeft: files.length - index, isLight };
    const threads = mayStart ? Math.min(options.concurrency ?? threadsThatPay(pace, cores), mostThreads) : 1;
    if (threads > 1) {
      const module = await import('./workers.js');
      while (workers.length < threads - 1) workers.push(new module.LintWorker(job, accept));
      mayStart = false;
    }
    accept(index, await linter.lintFile(path, namedPath));
    // Linting never waits, so without this neither the workers' messages nor a caller's timers would get a turn.
    if (workers.length > 0 || index % FILES_PER_TURN === FILES_PER_TURN - 1) await nextTurn();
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
