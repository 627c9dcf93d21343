import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import ignore from 'ignore';
import { nearest } from '../../document/anchors/nearest.js';
import { ancestorsOf, isAtOrInside, pathInside, withSlashes, realPathOf } from '../../files/paths.js';
import type { Disk, EntryKind } from '../disk.js';
import { lazy, memoised } from '../../document/memo.js';
import { isInOtherLanguage } from './slips.js';

/** How far up and down to look for a file that a link misses. */
const SEARCH_DEPTH = 3;

/** The path from a folder to a file, as a link spells it. */
export const linkPath = (folder: string, file: string): string => withSlashes(relative(folder, file)) || '.';

/**
 * Looks up the files that links name, in exact letter case on every file system, as a web server would. What lies
 * outside the repository is not there.
 */
export class Files {
  readonly disk: Disk;
  /** That of the repository, if there is one. */
  readonly root: string | undefined;
  readonly #realRoot = lazy(() => this.root && realPathOf(this.root));
  readonly #ignoresIn = memoised((folder: string) => {
    const file = join(folder, '.gitignore');
    return this.disk.kind(file) && ignore({ allowRelativePaths: true }).add(this.disk.read(file) ?? '');
  });
  readonly #emptySubmodulesIn = memoised((root: string) => {
    const modules = this.disk.read(join(root, '.gitmodules')) ?? '';
    const folders = [...modules.matchAll(/^[ \t]*path[ \t]*=[ \t]*(.*\S)/gm)].map(([, name = '']) =>
      resolve(root, name),
    );
    return folders.filter((folder) => this.namesIn(folder).length === 0);
  });
  /** Whether a path is in the repository, also behind its symbolic links. */
  readonly mayRead = memoised((path: string) => this.holds(path) && isAtOrInside(this.#realRoot(), realPathOf(path)));

  constructor(disk: Disk, root?: string) {
    this.disk = disk;
    this.root = root;
  }

  holds(path: string): boolean {
    return isAtOrInside(this.root, path);
  }

  namesIn(folder: string): string[] {
    const isListed = this.holds(folder) && this.disk.kind(folder) === 'folder' && this.mayRead(folder);
    return isListed ? [...(this.disk.list(folder)?.keys() ?? [])] : [];
  }

  kindAt(folder: string, path: string): EntryKind | undefined {
    let current = folder;
    let kind: EntryKind | undefined = 'folder';
    for (const name of path.split('/')) {
      if (name === '' || name === '.') continue;
      current = name === '..' ? dirname(current) : current.endsWith(sep) ? current + name : current + sep + name;
      kind = !this.holds(current) ? undefined : name === '..' ? 'folder' : this.disk.kind(current);
      if (!kind) return undefined;
    }
    return kind;
  }

  /** The absolute path, if it is that of a file. */
  fileAt(folder: string, path: string): string | undefined {
    const normalised = posix.join('.', path);
    return this.kindAt(folder, normalised) === 'file' ? join(folder, normalised) : undefined;
  }

  /** Whether a missing path may exist when the site is built: git ignores it, or it lies in a submodule. */
  mayAppear(path: string, root: string): boolean {
    return (
      this.isInSubmodule(path, root) ||
      this.#foldersAround(path, this.root ?? root).some((folder) => {
        const ignores = this.#ignoresIn(folder);
        const name = ignores && pathInside(folder, path)?.replace(/\/$/, '');
        return name && [name, `${name}/`].some((form) => ignores.ignores(form));
      })
    );
  }

  isInSubmodule(path: string, root: string): boolean {
    return this.#emptySubmodulesIn(this.root ?? root).some((folder) => isAtOrInside(folder, path));
  }

  /** The file that a missing path was most likely meant to name, no higher up than `root`. */
  nearest(folder: string, path: string, root?: string): string | undefined {
    const target = join(folder, path);
    const tail = path.replace(/^(?:\.{0,2}\/)+/, '');
    const around = ancestorsOf(folder, root).slice(0, SEARCH_DEPTH + 1);
    const below = around.flatMap((each) => this.#subfolders(each));
    const [from, wanted] = [folder, target].map((each) => linkPath(around.at(-1) ?? folder, each)) as [string, string];
    const isTranslation = (file: string): boolean =>
      isInOtherLanguage(linkPath(around.at(-1) ?? folder, file), from, wanted);
    const first = (folders: string[], name: string): string | undefined =>
      folders.map((each) => this.fileAt(each, name)).find((file) => file !== undefined && !isTranslation(file));
    const only = (folders: string[], name: string): string | undefined => {
      const files = new Set(folders.flatMap((each) => first([each], name) ?? []));
      return files.size === 1 ? [...files][0] : undefined;
    };
    return (
      this.fileAt(folder, `${path.replace(/\/$|\.html$/, '')}.md`) ??
      this.#respelled(folder, linkPath(folder, target)) ??
      first(around, tail) ??
      (/^(?:readme|_?index)\./i.test(basename(target))
        ? undefined
        : (first(around, basename(target)) ?? only(below, basename(target))))
    );
  }

  #foldersAround(path: string, root: string): string[] {
    return pathInside(root, path) === undefined ? [] : ancestorsOf(dirname(path), root);
  }

  #subfolders(folder: string): string[] {
    const names = this.namesIn(folder).filter((name) => !/^\.|^node_modules$/.test(name));
    return names.map((name) => join(folder, name)).filter((path) => this.disk.kind(path) === 'folder');
  }

  #respelled(folder: string, path: string): string | undefined {
    const stemOf = (name: string): string => name.replace(/(?<=.)\.\w+$/, '');
    let current = folder;
    for (const name of path.split('/')) {
      const names = this.namesIn(current);
      const stem = stemOf(name);
      // Chapter `03.1` is no slip for `01.1`.
      const isExact = !/\p{L}/u.test(stem) || names.some((each) => stemOf(each) === stem);
      const twin = isExact ? stem : nearest(stem, names.map(stemOf));
      const twins = names.filter((each) => stemOf(each) === twin);
      const match = name === '..' || names.includes(name) ? name : (nearest(name, twins) ?? twins[0]);
      if (match === undefined) return undefined;
      current = join(current, match);
    }
    return current === join(folder, path) ? undefined : current;
  }
}
