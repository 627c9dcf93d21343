import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { memoised } from '../document/memo.js';
import { ancestorsOf, isAtOrInside, pathInside, realPathOf } from '../files/paths.js';
import { FILE_SYSTEM, type EntryKind, type FileSource } from './file-source.js';

export type { EntryKind };

/** A digest of each answer that a `Disk` gave, by question. Plain JSON. */
export type Readings = Readonly<Record<string, string>>;

type Question = 'read' | 'list' | 'kind' | 'real';

/**
 * Every read of a site goes through here, once. Paths are absolute, links are followed, and what cannot be read
 * counts as missing.
 */
export class Disk {
  readonly #source: FileSource;
  readonly #texts = new Map<string, string | undefined>();
  readonly #listing = memoised((folder: string) => this.#source.listing(folder));
  readonly #realPath = memoised(realPathOf);
  readonly #asked: Record<Question, Set<string>> = {
    read: new Set(),
    list: new Set(),
    kind: new Set(),
    real: new Set(),
  };

  constructor(source: FileSource = FILE_SYSTEM) {
    this.#source = source;
  }

  /** The text of a file, without a byte order mark. */
  read(path: string): string | undefined {
    this.#asked.read.add(path);
    if (!this.#texts.has(path)) this.#texts.set(path, this.#source.text(path));
    return this.#texts.get(path);
  }

  /** As `read`, for a large file that is needed once: only its digest is kept, and only when `readings` asks. */
  readOnce(path: string): string | undefined {
    this.#asked.read.add(path);
    return this.#texts.get(path) ?? this.#source.text(path);
  }

  /**
   * As `readOnce`, for a caller that keeps nothing of the page's body past `SiteFinder.forgetPage`. So an edit there
   * does not have the whole site read again.
   */
  readPage(path: string): string | undefined {
    this.#asked.read.add(path);
    return this.#texts.get(path) ?? this.#source.page(path);
  }

  /** The first 2 KiB of a file, which mostly hold its front matter. The last character may be cut. */
  readStart(path: string): string | undefined {
    this.#asked.read.add(path);
    return this.#source.start(path);
  }

  /** The entries of a folder, sorted by name. */
  list(folder: string): ReadonlyMap<string, EntryKind> | undefined {
    this.#asked.list.add(folder);
    return this.#listing(folder);
  }

  /** The last part of the path must match in letter case, whatever the file system. */
  kind(path: string): EntryKind | undefined {
    this.#asked.kind.add(path);
    const folder = dirname(path);
    return folder === path ? 'folder' : this.#listing(folder)?.get(basename(path));
  }

  /** The path of the first of these names that is a file in the folder. Detection asks this of every folder. */
  firstFile(folder: string, names: readonly string[]): string | undefined {
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    const listing = this.#listing(folder);
    for (const name of names) {
      this.#asked.kind.add(prefix + name);
      if (listing?.get(name) === 'file') return prefix + name;
    }
    return undefined;
  }

  /**
   * As `pathInside`, but a folder that is a link also holds the files of its target, which a run finds under their real
   * names. `root` is a folder around the link, whose own links are left as they are.
   */
  nameInside(folder: string, path: string, root: string): string | undefined {
    const name = pathInside(folder, path);
    if (name !== undefined) return name;
    this.#asked.real.add(folder);
    return pathInside(resolve(root, relative(this.#realPath(root), this.#realPath(folder))), path);
  }

  /** The root of the repository around a folder. */
  repositoryOf(folder: string): string | undefined {
    return ancestorsOf(folder).find((each) => this.kind(join(each, '.git')));
  }

  /** Whether a path that a configuration in `folder` names lies outside its repository, where nothing is read. */
  leavesRepository(folder: string, path: string): boolean {
    return !isAtOrInside(this.repositoryOf(folder), path);
  }

  /** The files below a folder, as relative paths with `/`. A link back to an enclosing folder is not followed. */
  filesBelow(root: string, enters: (folderName: string) => boolean = () => true): string[] {
    const files: string[] = [];
    const visit = (folder: string, prefix: string, around: readonly string[]): void => {
      const real = realPathOf(folder);
      if (around.includes(real)) return;
      for (const [name, kind] of this.list(folder) ?? []) {
        if (kind === 'file') files.push(prefix + name);
        else if (enters(name)) visit(join(folder, name), `${prefix}${name}/`, [...around, real]);
      }
    };
    if (this.list(root)) visit(root, '', []);
    return files;
  }

  /** Everything that was asked so far. */
  readings(): Readings {
    return Object.fromEntries(
      Object.entries(this.#asked).flatMap(([question, paths]) =>
        [...paths].map((path) => [`${question} ${path}`, this.#digest(question, path)]),
      ),
    );
  }

  /** Whether the disk still gives the answers of an earlier run. */
  agreesWith(readings: Readings): boolean {
    return Object.entries(readings).every(([key, digest]) => {
      const space = key.indexOf(' ');
      return this.#digest(key.slice(0, space), key.slice(space + 1)) === digest;
    });
  }

  #digest(question: string, path: string): string {
    if (question === 'real') return this.#realPath(path);
    if (question === 'kind') return this.kind(path) ?? '';
    const entries = question === 'list' ? this.list(path) : undefined;
    const answer = question === 'read' ? this.readOnce(path) : entries && JSON.stringify([...entries]);
    // Only the cache needs digests, and the module takes as long to load as ten pages take to lint.
    const { createHash } = process.getBuiltinModule('node:crypto');
    return answer === undefined ? '' : createHash('sha256').update(answer).digest('base64url').slice(0, 22);
  }
}
