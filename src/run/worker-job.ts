import type { MessagePort } from 'node:worker_threads';
import type { BuiltInRules } from '../config/catalogue.js';
import type { FoundFile } from '../files/discover.js';
import { Linter, type ThreadSummary } from './linter.js';
import type { RunOptions } from './options.js';
import type { Outcome } from './outcome.js';

/** What a worker thread is given. */
export interface Job {
  readonly options: RunOptions;
  readonly files: readonly FoundFile[];
  /** Shared by all threads. It has a 1 for each file that one of them has taken. */
  readonly taken: Int32Array;
  /** Where this thread starts. Neighbours link to the same pages, so threads that keep apart read less twice. */
  readonly first: number;
}

export type WorkerMessage = { readonly index: number; readonly outcome: Outcome } | { readonly summary: ThreadSummary };

/** Takes files one at a time until none is left, so that no thread waits while another has a queue. */
export function* takeFiles({ files, taken, first }: Job): Generator<[index: number, file: FoundFile]> {
  for (let count = 0; count < files.length; count++) {
    const index = (first + count) % files.length;
    if (Atomics.exchange(taken, index, 1) === 0) yield [index, files[index] as FoundFile];
  }
}

/** A worker's whole life. It loads the configs and plugins for itself, since code cannot cross threads. */
export async function doJob(job: Job, builtIn: BuiltInRules, port: MessagePort): Promise<void> {
  const post = (message: WorkerMessage): void => port.postMessage(message);
  const linter = new Linter(job.options, builtIn);
  for (const [index, { path, namedPath }] of takeFiles(job)) {
    // A plugin that cannot load in a thread ends the worker here, and does not become a fault of the page.
    await linter.prepare(path);
    post({ index, outcome: await linter.lintFile(path, namedPath) });
  }
  post({ summary: linter.summary() });
}
