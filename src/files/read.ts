import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { decode, type DecodedText } from './decode.js';
import { causeOf, codeOf } from './errors.js';

const MEGABYTE = 1024 * 1024;
const MAX_FILE_BYTES = 10 * MEGABYTE;

/** A file cannot be read as text. The message is a sentence for the user. */
export class ReadError extends Error {}

export function checkSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new ReadError(`This file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB, so it was not read.`);
}

/** Throws a `ReadError`. */
export function readBytes(path: string): Buffer {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new ReadError('This is not a regular file, so it was not read.');
    checkSize(stats.size);
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const length = readSync(descriptor, bytes, 0, bytes.length, 0);
    // One call nearly always reads it all. If not, the file is changing, or its file system gives it in pieces.
    return length === stats.size ? bytes.subarray(0, length) : readFileSync(descriptor);
  } catch (error) {
    if (error instanceof ReadError) throw error;
    const isMisnamed = codeOf(error) === 'ENOENT' && path.includes('\uFFFD');
    throw new ReadError(`This cannot be read: ${isMisnamed ? 'its name is not valid UTF-8' : causeOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Throws a `ReadError`. */
export function toText(bytes: Uint8Array): DecodedText {
  checkSize(bytes.length);
  const decoded = decode(bytes);
  if (decoded.binary) throw new ReadError(decoded.reason);
  return decoded;
}
