import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConfigError } from '../config/error.js';
import { causeOf, codeOf } from '../files/errors.js';
import { pathFrom, pathInside, shownPath, statOf } from '../files/paths.js';
import { writeWhole } from '../files/write.js';
import type { Entry } from './entry.js';
import { formatBaseline, type Pages } from './file.js';
import { readBaseline } from './index.js';
import { BASELINE_NAME, BaselineLocator, type BaselineMode } from './locate.js';

const LOCK_RETRY_MS = 25;
const LOCK_RETRIES = 200;

export interface BaselineChange {
  readonly cwd: string;
  readonly mode: BaselineMode;
  /** Every page of the run, with its entries if they are to change. */
  readonly pages: ReadonlyMap<string, readonly Entry[] | undefined>;
  /** For a page that has entries and was not in the run: whether it would have been, if it were still a page. */
  readonly isGone: (filePath: string) => Promise<boolean>;
}

export interface SavedBaseline {
  readonly path: string;
  readonly entryCount: number;
  /** How many entries went with their page. */
  readonly orphanCount: number;
}

/** Writes the entries of a run's pages, and keeps those of all others. Throws a `ConfigError`. */
export async function saveBaselines(change: BaselineChange): Promise<SavedBaseline[]> {
  const { cwd, mode, pages } = change;
  const locator = new BaselineLocator(cwd, mode);
  const destinations = new Map(Array.from(pages.keys(), (page) => [page, locator.destinationOf(page)]));
  const own = mode === 'update' && pages.size === 0 ? join(cwd, BASELINE_NAME) : undefined;
  const paths = new Set([...destinations.values(), own ?? (mode === 'prune' ? locator.nearestTo(cwd) : undefined)]);

  const saved: SavedBaseline[] = [];
  for (const path of [...paths].filter((each) => each !== undefined).sort()) {
    const folder = dirname(path);
    const revise = async (): Promise<void> => {
      // It is read again, since another shard may have written it meanwhile.
      const content = statOf(path) ? readBaseline(path, cwd, mode) : inherited(locator.nearestTo(folder), change);
      let orphanCount = 0;
      for (const [name, entries] of content) {
        const page = resolve(folder, name);
        const isOrphan = pages.has(page) ? destinations.get(page) !== path : await change.isGone(page);
        if (!isOrphan) continue;
        orphanCount += entries.length;
        content.delete(name);
      }
      for (const [page, entries] of pages) {
        if (entries && destinations.get(page) === path) content.set(pathFrom(folder, page), entries);
      }
      writeIfChanged(path, formatBaseline(content));
      saved.push({ path, orphanCount, entryCount: [...content.values()].reduce((sum, { length }) => sum + length, 0) });
    };
    try {
      await whileLocked(path, revise);
    } catch (error) {
      if (error instanceof ConfigError) throw error;
      throw new ConfigError(`Cannot write ${shownPath(cwd, path)}: ${causeOf(error)}.`, { cause: error });
    }
  }
  return saved;
}

/** A new file in the working folder hides the one above it, so it takes over what that has for the pages here. */
function inherited(outer: string | undefined, { cwd, mode }: BaselineChange): Pages {
  if (outer === undefined) return new Map();
  return new Map(
    [...readBaseline(outer, cwd, mode)].flatMap(([name, entries]) => {
      const inside = pathInside(cwd, resolve(dirname(outer), name));
      return inside === undefined ? [] : [[inside, entries] as const];
    }),
  );
}

function writeIfChanged(path: string, text: string): void {
  const before = statOf(path) && readFileSync(path, 'utf8');
  const content = before?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
  if (content !== before) writeWhole(path, Buffer.from(content));
}

async function whileLocked(path: string, work: () => Promise<void>): Promise<void> {
  const lock = `${path}.lock`;
  for (let tries = 0; !takeLock(lock); tries++) {
    if (tries === LOCK_RETRIES) throw new Error(`another run is writing it. If none is, delete ${BASELINE_NAME}.lock`);
    await sleep(LOCK_RETRY_MS);
  }
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function takeLock(lock: string): boolean {
  try {
    closeSync(openSync(lock, 'wx'));
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}
