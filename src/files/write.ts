import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type { Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { encode, EncodingError, type DecodedText } from './decode.js';
import { realPathOf, statOf } from './paths.js';

/** The fixes were not written, and the file is as it was. The message is a sentence for the user. */
export class WriteError extends Error {
  constructor(reason: string, options?: ErrorOptions) {
    super(`The fixes were not written: ${reason}.`, options);
    this.name = 'WriteError';
  }
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'there is no permission to write to the file or its folder',
  EPERM: 'there is no permission to write to the file or its folder',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  ENOENT: 'the file was removed after it was read',
};

/**
 * Replaces a file that was read as `original` with the fixed text, in the same encoding. Whatever happens, the file is
 * either wholly old or wholly new. A symbolic link stays, and its target is written. Throws a `WriteError`.
 */
export function writeFixed(filePath: string, original: Pick<DecodedText, 'text' | 'encoding'>, fixed: string): void {
  if (fixed === original.text) return;
  try {
    replace(realpathSync(filePath), encode(original.text, original.encoding), encode(fixed, original.encoding));
  } catch (error) {
    if (error instanceof EncodingError) throw new WriteError(error.message, { cause: error });
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new WriteError(REASONS[code] ?? message, { cause: error });
  }
}

/** Writes a file of mdproof's own, so that a reader finds it wholly old or wholly new. */
export function writeWhole(filePath: string, content: Buffer): void {
  const path = realPathOf(filePath);
  const draft = draftBeside(path);
  try {
    fillAndClose(openSync(draft, 'wx'), content, statOf(path));
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

const draftBeside = (path: string): string =>
  join(dirname(path), `.mdproof-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);

// write-file-atomic does not serve here: it takes a short write on a full disk for a whole one, and it has no step
// between writing and renaming in which to look at the file again.
function replace(path: string, before: Buffer, after: Buffer): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw new WriteError('it is not a regular file');
  // A rename needs no permission on the file itself, and root passes any access check.
  if ((stats.mode & 0o222) === 0) throw new WriteError('the file is read-only');
  accessSync(path, constants.W_OK);

  const draft = draftBeside(path);
  const descriptor = openSync(draft, 'wx', 0o600);
  try {
    fillAndClose(descriptor, after, stats);
    const current = readFileSync(path);
    // One file under two names, through a link, is fixed twice with the same outcome.
    if (current.equals(after)) return;
    if (!current.equals(before)) throw new WriteError('the file changed after it was read');
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function fillAndClose(descriptor: number, content: Buffer, model: Stats | undefined): void {
  try {
    writeFileSync(descriptor, content);
    if (model) copyRights(descriptor, model);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function copyRights(descriptor: number, { uid, gid, mode }: Stats): void {
  // Only root can give a file away, but a member of its group can keep the group.
  if (!wherePermitted(() => fchownSync(descriptor, uid, gid))) wherePermitted(() => fchownSync(descriptor, -1, gid));
  wherePermitted(() => fchmodSync(descriptor, mode));
}

/** Some file systems, such as FAT and many network mounts, have no owners or modes. */
function wherePermitted(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}
