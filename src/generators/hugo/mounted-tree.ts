import { posix, sep } from 'node:path';
import { groupBy, memoised } from '../../document/memo.js';
import type { Disk, EntryKind } from '../../site/disk.js';
import { isAtOrBelow } from '../../site/links/urls.js';
import type { Mount } from './mounts.js';

/** Hugo finds a page whatever the letter case, and takes a space for a hyphen. */
export const lookupKey = (path: string): string => path.toLowerCase().replaceAll(' ', '-').normalize();

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** A file or folder that a mount brings, or would bring but for its globs. */
export interface Mounted {
  readonly mount: Mount;
  /** Below the mount's source, which itself has the empty name. */
  readonly name: string;
}

export const pathOnDisk = ({ mount: { source }, name }: Mounted): string =>
  name === '' ? source : source + sep + name.replaceAll('/', sep);

/** From the root of the content, with a slash in front. */
export function pathInContent({ mount, name }: Mounted): string {
  const folder = mount.target.slice('content'.length);
  return name === '' ? folder : `${folder}/${name}`;
}

/** Hugo's own tree of content, joined from the mounts. A folder is listed only when it or one below is asked for. */
export class MountedTree {
  readonly #disk: Disk;
  readonly #mountsAt: ReadonlyMap<string, Mounted[]>;
  readonly #fileMountsIn: ReadonlyMap<string, Mounted[]>;
  readonly #subfoldersOf = memoised((key: string) =>
    groupBy(this.#entriesIn(key, 'folder'), ({ name }) => `${key}/${lookupKey(posix.basename(name))}`),
  );

  constructor(mounts: readonly Mount[], disk: Disk) {
    const sources = mounts.flatMap((mount) => (mount.isMissing ? [] : { mount, name: '' }));
    const byKind = groupBy(sources, ({ mount }) => disk.kind(mount.source) ?? 'folder');
    this.#disk = disk;
    this.#mountsAt = groupBy(byKind.get('folder') ?? [], (source) => lookupKey(pathInContent(source)));
    this.#fileMountsIn = groupBy(byKind.get('file') ?? [], (source) => lookupKey(parentOf(pathInContent(source))));
  }

  /** Whether a mount has a folder with this lookup key, or brings something below it. */
  hasFolder(key: string): boolean {
    const targets = [...this.#mountsAt.keys(), ...this.#fileMountsIn.keys()];
    return targets.some((target) => isAtOrBelow(key, target)) || this.#subfoldersOf(parentOf(key)).has(key);
  }

  /** The files directly in the folder with this lookup key. */
  filesIn(key: string): Mounted[] {
    return [...this.#entriesIn(key, 'file'), ...(this.#fileMountsIn.get(key) ?? [])];
  }

  #entriesIn(key: string, kind: EntryKind): Mounted[] {
    const inherited = key === '' ? undefined : this.#subfoldersOf(parentOf(key)).get(key);
    const entries: Mounted[] = [];
    for (const folder of [...(inherited ?? []), ...(this.#mountsAt.get(key) ?? [])]) {
      const prefix = folder.name && `${folder.name}/`;
      this.#disk.list(pathOnDisk(folder))?.forEach((each, name) => {
        if (each === kind) entries.push({ mount: folder.mount, name: prefix + name });
      });
    }
    return entries;
  }
}
