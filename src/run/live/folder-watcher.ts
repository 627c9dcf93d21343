import { readdirSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathInside, stampOf, statOf } from '../../files/paths.js';

const POLL_MS = 1000;

interface Watched {
  /** Undefined for a folder that is not there, whose parent is watched in its place. */
  readonly identity: string | undefined;
  readonly stop?: () => void;
}

/** Watches single folders. A recursive watch would take in `node_modules` and whatever a build writes. */
export class FolderWatcher {
  readonly #folders = new Map<string, Watched>();
  readonly #onChange: (path: string) => void;

  /** `onChange` gets the path of an entry that may have changed. */
  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange;
  }

  add(folder: string): void {
    if (this.#folders.has(folder)) return;
    const identity = identityOf(folder);
    this.#folders.set(folder, identity === undefined ? { identity } : { identity, stop: this.#watch(folder) });
    if (identity === undefined) this.add(dirname(folder));
  }

  /** Whether a watched folder has come, gone or been replaced. Those below it are then watched anew. */
  catchUp(folder: string): boolean {
    const known = this.#folders.get(folder);
    if (!known || known.identity === identityOf(folder)) return false;
    const affected = [...this.#folders].filter(([each]) => each === folder || pathInside(folder, each));
    for (const [each, { stop }] of affected) {
      stop?.();
      this.#folders.delete(each);
    }
    for (const [each] of affected) this.add(each);
    return true;
  }

  close(): void {
    for (const { stop } of this.#folders.values()) stop?.();
    this.#folders.clear();
  }

  #watch(folder: string): () => void {
    try {
      const watcher = watch(folder, (_, name) => {
        for (const each of name === null ? namesIn(folder) : [name]) this.#onChange(join(folder, each));
      });
      watcher.on('error', () => this.#onChange(folder));
      return () => watcher.close();
    } catch {
      // The system has a limit on watches, and some file systems have none.
      return poll(folder, this.#onChange);
    }
  }
}

/** A file system may give a new folder the number of the one that was just removed. */
function identityOf(folder: string): string | undefined {
  const stats = statOf(folder);
  return stats?.isDirectory() ? `${stats.ino} ${stats.birthtimeMs}` : undefined;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function poll(folder: string, onChange: (path: string) => void): () => void {
  const look = (): Map<string, string> => new Map(namesIn(folder).map((name) => [name, stampOf(join(folder, name))]));
  let before = look();
  const timer = setInterval(() => {
    const now = look();
    for (const name of new Set([...before.keys(), ...now.keys()])) {
      if (before.get(name) !== now.get(name)) onChange(join(folder, name));
    }
    before = now;
  }, POLL_MS);
  return () => clearInterval(timer);
}
