import { Worker } from 'node:worker_threads';
import type { ThreadSummary } from './linter.js';
import type { Outcome } from './outcome.js';
import type { Job, WorkerMessage } from './worker-job.js';

/** One worker thread, as the main thread sees it. */
export class LintWorker {
  readonly #worker: Worker;
  /** Undefined if the thread failed. */
  readonly summary: Promise<ThreadSummary | undefined>;
  hasWorked = false;

  constructor(job: Job, onOutcome: (index: number, outcome: Outcome) => void) {
    // The bundle lies flat in dist/.
    this.#worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: job });
    this.summary = new Promise((resolve) => {
      this.#worker.on('message', (message: WorkerMessage) => {
        if ('summary' in message) return resolve(message.summary);
        this.hasWorked = true;
        onOutcome(message.index, message.outcome);
      });
      // The main thread lints what a failed worker leaves, and so meets and reports any fault that is real.
      this.#worker.on('error', () => undefined);
      this.#worker.on('exit', () => resolve(undefined));
    });
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}
