import { readdirSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { byPath, isMarkdownName, realPathOf, statOf, withSlashes } from './paths.js';

export type IgnoreTest = (path: string, isFolder: boolean) => Promise<boolean>;

export interface Discovery {
  /** Absolute and sorted. A folder that cannot be listed is here too, so that reading it reports why. */
  readonly files: string[];
  /** The arguments that matched nothing at all. */
  readonly unmatched: string[];
  /** The folders and globs whose every match is ignored. */
  readonly ignored: string[];
}

const GLOB_SYNTAX = /[*?[\]{}()!]/;

/** Turns files, folders and globs into a list of files. A name that exists is never read as a glob. */
export async function discover(patterns: readonly string[], cwd: string, isIgnored: IgnoreTest): Promise<Discovery> {
  const files = new FileSet();
  const unmatched: string[] = [];
  const ignored: string[] = [];
  for (const pattern of patterns) {
    const search = new Search(files, isIgnored);
    const path = resolve(cwd, pattern);
    const stats = pattern === '' ? undefined : statOf(path);
    if (stats && !stats.isDirectory()) {
      await search.addFile(path);
      continue;
    }
    if (stats) await search.addFolder(path);
    else if (GLOB_SYNTAX.test(pattern)) await search.addGlob(pattern, cwd);
    if (!search.found) (search.skipped ? ignored : unmatched).push(pattern);
  }
  return { files: files.sorted(), unmatched, ignored };
}

/** The search for one argument. */
class Search {
  found = false;
  skipped = false;
  readonly #files: FileSet;
  readonly #isIgnored: IgnoreTest;

  constructor(files: FileSet, isIgnored: IgnoreTest) {
    this.#files = files;
    this.#isIgnored = isIgnored;
  }

  async addFile(path: string, mayBeLink = true): Promise<void> {
    if (await this.#isIgnored(path, false)) {
      this.skipped = true;
    } else {
      this.found = true;
      this.#files.add(path, mayBeLink);
    }
  }

  /** Links to folders are not followed, as by git, so no walk can loop or leave the project. */
  async addFolder(folder: string): Promise<void> {
    if (await this.#isIgnored(folder, true)) {
      this.skipped = true;
      return;
    }
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      return this.addFile(folder);
    }
    for (const entry of entries) {
      if (entry.isDirectory()) await this.addFolder(join(folder, entry.name));
      else if (isMarkdownName(entry.name)) await this.#addEntry(join(folder, entry.name), entry);
    }
  }

  async addGlob(pattern: string, cwd: string): Promise<void> {
    const { globby } = await import('globby');
    const entries = await globby(withSlashes(pattern), {
      cwd,
      dot: true,
      objectMode: true,
      onlyFiles: false,
      expandDirectories: false,
      followSymbolicLinks: false,
      suppressErrors: true,
      ignore: ['**/node_modules/**', '**/.git/**'],
    });
    // `docs/**` means the Markdown there, not the images. `docs/*.txt` means what it says.
    const namesExtension = /\.[^/*]+$/.test(pattern);
    const namesFolders = !/\*[^/]*$/.test(pattern);
    for (const { path, dirent } of entries) {
      if (namesFolders && dirent.isDirectory()) await this.addFolder(resolve(cwd, path));
      else if (namesExtension || isMarkdownName(path)) await this.#addEntry(resolve(cwd, path), dirent);
    }
  }

  async #addEntry(path: string, entry: Pick<Dirent, 'isFile' | 'isSymbolicLink'>): Promise<void> {
    if (entry.isFile()) await this.addFile(path, false);
    else if (entry.isSymbolicLink() && statOf(path)?.isFile()) await this.addFile(path);
  }
}

/** Holds each file once, under its real name if it was found by several. */
class FileSet {
  readonly #byRealPath = new Map<string, { path: string; isLink: boolean }>();
  readonly #realFolders = new Map<string, string>();

  add(path: string, mayBeLink: boolean): void {
    const folder = dirname(path);
    let realFolder = this.#realFolders.get(folder);
    if (realFolder === undefined) this.#realFolders.set(folder, (realFolder = realPathOf(folder)));
    const inRealFolder = join(realFolder, basename(path));
    const real = mayBeLink ? realPathOf(path) : inRealFolder;
    const isLink = real !== inRealFolder;
    const other = this.#byRealPath.get(real);
    if (!other || (Number(isLink) - Number(other.isLink) || byPath(path, other.path)) < 0) {
      this.#byRealPath.set(real, { path, isLink });
    }
  }

  sorted(): string[] {
    return Array.from(this.#byRealPath.values(), ({ path }) => path).sort(byPath);
  }
}
