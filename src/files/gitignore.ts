import type { Ignore } from 'ignore';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestorsOf, pathInside, statOf } from './paths.js';
import { readBytes, toText } from './read.js';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

interface FolderState {
  /** The `.gitignore` files that govern the folder's entries, nearest first. */
  readonly files: readonly IgnoreFile[];
  readonly inRepository: boolean;
  readonly ignored: boolean;
}

const FRESH: FolderState = { files: [], inRepository: false, ignored: false };

/**
 * Tells what `.gitignore` files name. In a repository they count from its root down, as for git. Elsewhere they count
 * from the folders where the run starts. Those are never ignored themselves, since the user went there on purpose.
 */
export class GitIgnore {
  readonly #starts: ReadonlySet<string>;
  readonly #folders = new Map<string, Promise<FolderState>>();

  constructor(starts: Iterable<string>) {
    this.#starts = new Set(starts);
  }

  async ignores(path: string, isFolder: boolean): Promise<boolean> {
    // A folder's own state takes two looks at the disk, and a folder of images never needs it.
    if (isFolder && this.#starts.has(path)) return false;
    return isNamed(await this.#stateOf(dirname(path)), path, isFolder ? '/' : '');
  }

  #stateOf(folder: string): Promise<FolderState> {
    let state = this.#folders.get(folder);
    if (!state) this.#folders.set(folder, (state = this.#read(folder)));
    return state;
  }

  async #read(folder: string): Promise<FolderState> {
    let state = dirname(folder) === folder ? FRESH : await this.#stateOf(dirname(folder));
    if (!isNamed(state, folder, '/')) for (const file of state.files) reopen(file, folder);
    else if (this.#starts.has(folder)) state = FRESH;
    else return { ...state, ignored: true };

    if (existsSync(join(folder, '.git'))) state = { ...FRESH, inRepository: true };
    const counts = state.inRepository || ancestorsOf(folder).some((each) => this.#starts.has(each));
    const patterns = counts ? await readPatterns(folder) : undefined;
    return patterns ? { ...state, files: [{ folder, patterns }, ...state.files] } : state;
  }
}

function isNamed({ files, ignored }: FolderState, path: string, suffix: '' | '/'): boolean {
  if (ignored) return true;
  for (const { folder, patterns } of files) {
    const verdict = patterns.test(`${pathInside(folder, path) ?? ''}${suffix}`);
    if (verdict.ignored || verdict.unignored) return verdict.ignored;
  }
  return false;
}

/** When `a/.gitignore` has `!build/`, an outer `build/` must not go on to hide the files in `a/build`. */
function reopen({ folder, patterns }: IgnoreFile, openFolder: string): void {
  const path = `${pathInside(folder, openFolder) ?? ''}/`;
  if (patterns.ignores(path)) patterns.add(`!/${path.replace(/[\\*?[\]]/g, '\\$&')}`);
}

async function readPatterns(folder: string): Promise<Ignore | undefined> {
  const path = join(folder, '.gitignore');
  if (!statOf(path)) return undefined;
  const { default: ignore } = await import('ignore');
  try {
    return ignore({ ignoreCase: false, allowRelativePaths: true }).add(toText(readBytes(path)).text);
  } catch {
    // git, too, goes on without a `.gitignore` that it cannot read.
    return undefined;
  }
}
