import { readdirSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { byPath, isMarkdownName, realPathOf, statOf, withSlashes } from './paths.js';

/** Gives the reason why a path is left out, if it is. */
export type IgnoreTest<Reason> = (path: string, isFolder: boolean) => Promise<Reason | undefined>;

export interface FoundFile {
  /** Absolute. */
  readonly path: string;
  /** The argument that led to it: a file, a folder, or the start of a glob. Of several, the nearest. */
  readonly namedPath: string;
}

export interface Skipped<Reason> {
  readonly reason: Reason;
  readonly isFolder: boolean;
}

export interface Discovery<Reason> {
  /** Sorted. A folder that cannot be listed is here too, so that reading it reports why. */
  readonly files: FoundFile[];
  /** What was met and left out, by absolute path. */
  readonly skipped: ReadonlyMap<string, Skipped<Reason>>;
  /** The arguments that matched nothing at all. */
  readonly unmatched: string[];
  /** The arguments whose every match is ignored. */
  readonly ignored: string[];
}

const GLOB_SYNTAX = /[*?[\]{}()!]/;

/**
 * Turns files, folders and globs into a list of files. A name that exists is never read as a glob.
 * `onFolder` is told of each folder in which a file that matches may appear.
 */
export async function discover<Reason>(
  patterns: readonly string[],
  cwd: string,
  ignoreTest: IgnoreTest<Reason>,
  onFolder?: (folder: string) => void,
): Promise<Discovery<Reason>> {
  const files = new FileSet();
  const skipped = new Map<string, Skipped<Reason>>();
  const unmatched: string[] = [];
  const ignored: string[] = [];
  for (const pattern of patterns) {
    const path = resolve(cwd, pattern);
    const stats = pattern === '' ? undefined : statOf(path);
    const start = stats ? path : resolve(cwd, fixedStartOf(pattern));
    if (onFolder) await announceFolders(stats || GLOB_SYNTAX.test(pattern) ? start : path, ignoreTest, onFolder);
    const search = new Search(files, ignoreTest, start);
    if (stats) await (stats.isDirectory() ? search.addFolder(path) : search.addFile(path));
    else if (GLOB_SYNTAX.test(pattern)) await search.addGlob(pattern, cwd);
    for (const [each, why] of search.skipped) skipped.set(each, why);
    if (!search.found) (search.skipped.size > 0 ? ignored : unmatched).push(pattern);
  }
  return { files: files.sorted(), skipped, unmatched, ignored };
}

async function announceFolders<Reason>(
  path: string,
  ignoreTest: IgnoreTest<Reason>,
  onFolder: (folder: string) => void,
): Promise<void> {
  if (!statOf(path)?.isDirectory()) return onFolder(dirname(path));
  if ((await ignoreTest(path, true)) !== undefined) return;
  onFolder(path);
  for (const entry of entriesOf(path) ?? []) {
    if (entry.isDirectory()) await announceFolders(join(path, entry.name), ignoreTest, onFolder);
  }
}

function entriesOf(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return undefined;
  }
}

function fixedStartOf(glob: string): string {
  const slashed = withSlashes(glob);
  return slashed.slice(0, slashed.lastIndexOf('/', slashed.search(GLOB_SYNTAX)) + 1);
}

/** The search for one argument. */
class Search<Reason> {
  found = false;
  readonly skipped = new Map<string, Skipped<Reason>>();
  readonly #files: FileSet;
  readonly #ignoreTest: IgnoreTest<Reason>;
  readonly #namedPath: string;

  constructor(files: FileSet, ignoreTest: IgnoreTest<Reason>, namedPath: string) {
    this.#files = files;
    this.#ignoreTest = ignoreTest;
    this.#namedPath = namedPath;
  }

  async addFile(path: string, mayBeLink = true): Promise<void> {
    if (await this.#skips(path, false)) return;
    this.found = true;
    this.#files.add({ path, namedPath: this.#namedPath }, mayBeLink);
  }

  /** Links to folders are not followed, as by git, so no walk can loop or leave the project. */
  async addFolder(folder: string): Promise<void> {
    if (await this.#skips(folder, true)) return;
    const entries = entriesOf(folder);
    if (!entries) return this.addFile(folder);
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

  async #skips(path: string, isFolder: boolean): Promise<boolean> {
    const reason = await this.#ignoreTest(path, isFolder);
    if (reason !== undefined) this.skipped.set(path, { reason, isFolder });
    return reason !== undefined;
  }

  async #addEntry(path: string, entry: Pick<Dirent, 'isFile' | 'isSymbolicLink'>): Promise<void> {
    if (entry.isFile()) await this.addFile(path, false);
    else if (entry.isSymbolicLink() && statOf(path)?.isFile()) await this.addFile(path);
  }
}

/** Holds each file once, under its real name if it was found by several. */
class FileSet {
  readonly #byRealPath = new Map<string, FoundFile & { readonly isLink: boolean }>();
  readonly #realFolders = new Map<string, string>();

  add({ path, namedPath }: FoundFile, mayBeLink: boolean): void {
    const folder = dirname(path);
    let realFolder = this.#realFolders.get(folder);
    if (realFolder === undefined) this.#realFolders.set(folder, (realFolder = realPathOf(folder)));
    const inRealFolder = join(realFolder, basename(path));
    const real = mayBeLink ? realPathOf(path) : inRealFolder;
    const isLink = real !== inRealFolder;
    const other = this.#byRealPath.get(real);
    const order = other ? Number(isLink) - Number(other.isLink) || byPath(path, other.path) : -1;
    if ((order || (other?.namedPath.length ?? 0) - namedPath.length) < 0) {
      this.#byRealPath.set(real, { path, namedPath, isLink });
    }
  }

  sorted(): FoundFile[] {
    return [...this.#byRealPath.values()].sort((a, b) => byPath(a.path, b.path));
  }
}
