import { closeSync, constants, openSync, readFileSync, readSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { withoutByteOrderMark } from '../engine/lint.js';
import { decode } from '../files/decode.js';
import { statOf } from '../files/paths.js';

export type EntryKind = 'file' | 'folder';

/** Where a `Disk` gets its answers. An editor puts its unsaved texts here, and learns what the site depends on. */
export interface FileSource {
  text(path: string): string | undefined;
  /** As `text`, for `Disk.readPage`. */
  page(path: string): string | undefined;
  /** At least the first 2 KiB. */
  start(path: string): string | undefined;
  listing(folder: string): ReadonlyMap<string, EntryKind> | undefined;
}

export const FILE_SYSTEM: FileSource = { text: readText, page: readText, start: readStart, listing: readListing };

const START_BUFFER = Buffer.alloc(2048);

function readStart(path: string): string | undefined {
  return attempt(() => {
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const start = START_BUFFER.subarray(0, readSync(descriptor, START_BUFFER));
      return start.includes(0) ? textOf(start) : withoutByteOrderMark(start.toString());
    } finally {
      closeSync(descriptor);
    }
  });
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function textOf(bytes: Buffer): string | undefined {
  const decoded = decode(bytes);
  return decoded.binary ? undefined : withoutByteOrderMark(decoded.text);
}

function readText(path: string): string | undefined {
  // Reading a pipe or a device would never end.
  return statOf(path)?.isFile() ? attempt(() => textOf(readFileSync(path))) : undefined;
}

function readListing(folder: string): Map<string, EntryKind> | undefined {
  const entries = attempt(() => readdirSync(folder, { withFileTypes: true }));
  if (!entries) return undefined;
  const listing = new Map<string, EntryKind>();
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const kind = kindOf(entry, folder);
    if (kind) listing.set(entry.name, kind);
  }
  return listing;
}

function kindOf(entry: Dirent, folder: string): EntryKind | undefined {
  const target = entry.isSymbolicLink() ? statOf(join(folder, entry.name)) : entry;
  return target?.isFile() ? 'file' : target?.isDirectory() ? 'folder' : undefined;
}
