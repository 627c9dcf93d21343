import { dirname, join } from 'node:path';
import { memoised } from '../document/memo.js';
import { pathInside, statOf } from '../files/paths.js';

export const BASELINE_NAME = '.mdproof-baseline.json';

/** `update` records every finding, and `prune` drops the entries that no finding needs. */
export type BaselineMode = 'apply' | 'update' | 'prune';

/** Tells which baseline file is for a page. */
export class BaselineLocator {
  readonly #cwd: string;
  readonly #mode: BaselineMode;

  readonly nearestTo = memoised((folder: string): string | undefined => {
    const path = join(folder, BASELINE_NAME);
    if (statOf(path)) return path;
    return dirname(folder) === folder ? undefined : this.nearestTo(dirname(folder));
  });

  constructor(cwd: string, mode: BaselineMode) {
    this.#cwd = cwd;
    this.#mode = mode;
  }

  /** The nearest above it. A page outside the working folder that has none takes the working folder's. */
  forPage(filePath: string): string | undefined {
    return this.nearestTo(dirname(filePath)) ?? this.nearestTo(this.#cwd);
  }

  /** Where the page's entries go. An update starts a file in the working folder, unless a nearer one would hide that. */
  destinationOf(filePath: string): string | undefined {
    if (this.#mode !== 'update') return this.forPage(filePath);
    const nearest = this.nearestTo(dirname(filePath));
    const isHidden = nearest && (pathInside(this.#cwd, nearest) !== undefined || !pathInside(this.#cwd, filePath));
    return isHidden ? nearest : join(this.#cwd, BASELINE_NAME);
  }
}
