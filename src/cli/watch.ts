import { setTimeout as sleep } from 'node:timers/promises';
import { BUILT_IN } from '../built-in.js';
import { ConfigError } from '../config/error.js';
import { count } from '../report/words.js';
import type { Run } from '../run/index.js';
import { WatchedRun } from '../run/live/watched-run.js';
import type { RunOptions } from '../run/options.js';
import { UnmatchedError } from '../run/select.js';
import type { Arguments } from './arguments.js';
import { withSignalsBetweenWrites } from './signals.js';
import { notify, tell, write } from './terminal.js';

/** An editor saves in several steps, and a checkout writes many files. */
const SETTLE_MS = 50;
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Reports, and again after each change that matters. Only a signal or wrong usage ends it. */
export async function watchCommand(
  args: Arguments,
  options: RunOptions,
  show: (run: Run) => Promise<unknown>,
): Promise<never> {
  let wake = (): void => undefined;
  const run = new WatchedRun(args.paths, options, BUILT_IN, () => wake());
  const startScreen = async (): Promise<void> => {
    if (process.stdout.isTTY && process.env.TERM !== 'dumb') await write(process.stdout, CLEAR_SCREEN);
  };
  let lastFault: string | undefined;
  for (;;) {
    const changed = new Promise<void>((resolve) => (wake = resolve));
    try {
      const round = await run.next(withSignalsBetweenWrites);
      if (round) {
        lastFault = undefined;
        await startScreen();
        await show(round);
        await tell([`Linted ${count(round.lintedCount, 'page')}. Watching for changes; Ctrl-C stops.`]);
      }
    } catch (error) {
      if (!(error instanceof ConfigError) || error instanceof UnmatchedError) throw error;
      if (error.message !== lastFault) {
        await startScreen();
        await notify(error.message);
        await tell(['Watching for changes; Ctrl-C stops.']);
      }
      lastFault = error.message;
    }
    await changed;
    await sleep(SETTLE_MS);
  }
}
