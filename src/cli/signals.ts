import { setImmediate as nextTurn } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Without a handler, a signal ends the process in the middle of a write, and leaves its temporary file. A handler runs
 * only between two writes. It is set for no longer, so that Ctrl-C still stops a rule that never returns.
 */
export async function withSignalsBetweenWrites<Value>(write: () => Promise<Value>): Promise<Value> {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    release();
    // Dying of the signal, unlike an exit code, also ends the loop of a shell that called us.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await write();
  } finally {
    // A signal that came during the last write is read in the next turn but one at the latest.
    await nextTurn();
    await nextTurn();
    release();
  }
}
