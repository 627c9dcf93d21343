import type { BaselineMode } from '../baseline/locate.js';
import type { ConfigOptions } from '../config/configuration.js';

/** What to do with fixes: write them to the files, give them as `output`, or give both versions for a diff. */
export type FixMode = 'write' | 'compute' | 'diff';

/** All that a run is told. Unless `config` holds a plugin it is plain data, which a worker thread can be sent. */
export interface RunOptions extends ConfigOptions {
  readonly fix?: FixMode | undefined;
  /** Leave the fixes of warnings out, as `--quiet` does. */
  readonly fixErrorsOnly?: boolean | undefined;
  /** Leave `source` and `output` out of the results, for a reporter that does not show them. */
  readonly dropText?: boolean | undefined;
  readonly ignorePatterns?: readonly string[] | undefined;
  readonly errorOnUnmatchedPattern?: boolean | undefined;
  /** A commit hook passes the files, so nobody has named them. */
  readonly isHook?: boolean | undefined;
  /** The default is `apply`. */
  readonly baseline?: BaselineMode | 'off' | undefined;
  readonly cache?: boolean | undefined;
  /** The number of threads, the main one included. By default workers start when the work pays for them. */
  readonly concurrency?: number | undefined;
  readonly shard?: Shard | undefined;
  readonly timing?: boolean | undefined;
  /** How long a page may take when a plugin's rule is on. For a server, where nobody can press Ctrl-C. */
  readonly pluginSeconds?: number | undefined;
}

/** Part `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}
