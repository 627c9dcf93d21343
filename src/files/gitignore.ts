import type { Ignore } from 'ignore';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathInside, statOf } from './paths.js';

const ALWAYS_IGNORED = /(?:^|\/)(?:\.git|node_modules)(?:\/|$)/;

interface FolderState {
  /** The `.gitignore` files that govern the folder's entries, nearest first. */
  readonly files: readonly { readonly folder: string; readonly patterns: Ignore }[];
  readonly inRepository: boolean;
  readonly ignored: boolean;
}

/**
 * Tells what `.gitignore` files name. In a repository they count from its root down, as for git. Elsewhere they count
 * from the folders in `roots` down.
 */
export class GitIgnore {
  readonly #roots: readonly string[];
  readonly #folders = new Map<string, Promise<FolderState>>();

  constructor(roots: readonly string[]) {
    this.#roots = roots;
  }

  async ignores(path: string, isFolder: boolean): Promise<boolean> {
    return isFolder ? (await this.#stateOf(path)).ignored : names(await this.#stateOf(dirname(path)), path, '');
  }

  #stateOf(folder: string): Promise<FolderState> {
    let state = this.#folders.get(folder);
    if (!state) this.#folders.set(folder, (state = this.#read(folder)));
    return state;
  }

  async #read(folder: string): Promise<FolderState> {
    const none: FolderState = { files: [], inRepository: false, ignored: false };
    let above = dirname(folder) === folder ? none : await this.#stateOf(dirname(folder));
    const belowRoot = this.#roots.some((root) => pathInside(root, folder) !== undefined);
    if (existsSync(join(folder, '.git'))) {
      // An outer repository can hide this one from a walk, but has no say in a run that starts here.
      above = { files: [], inRepository: true, ignored: belowRoot && names(above, folder, '/') };
    } else if (names(above, folder, '/')) {
      return { ...above, ignored: true };
    }
    const counts = above.inRepository || belowRoot || this.#roots.includes(folder);
    const patterns = counts ? await readPatterns(join(folder, '.gitignore')) : undefined;
    return patterns ? { ...above, files: [{ folder, patterns }, ...above.files] } : above;
  }
}

function names({ files, ignored }: FolderState, path: string, suffix: '' | '/'): boolean {
  if (ignored) return true;
  for (const { folder, patterns } of files) {
    const verdict = patterns.test(`${pathInside(folder, path) ?? ''}${suffix}`);
    if (verdict.ignored || verdict.unignored) return verdict.ignored;
  }
  return false;
}

async function readPatterns(path: string): Promise<Ignore | undefined> {
  if (!statOf(path)?.isFile()) return undefined;
  const { default: ignore } = await import('ignore');
  try {
    return ignore({ ignoreCase: false, allowRelativePaths: true }).add(readFileSync(path, 'utf8'));
  } catch {
    // git, too, goes on without a `.gitignore` that it cannot read.
    return undefined;
  }
}

export const isAlwaysIgnored = (relativePath: string): boolean => ALWAYS_IGNORED.test(relativePath);
