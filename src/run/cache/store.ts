import { closeSync, openSync, readFileSync } from 'node:fs';
import { statOf } from '../../files/paths.js';
import { writeWhole } from '../../files/write.js';
import type { Readings } from '../../site/index.js';
import type { Basis, Coverage } from '../outcome.js';
import { digest } from './digest.js';
import { buildFingerprint } from './fingerprint.js';

const FORMAT_VERSION = 2;

export interface Entry extends Basis {
  /** A digest of the page's settings. */
  readonly settings: string;
  readonly coverage: Coverage;
  /** Whether the answers were given by the disk that `readings` describes. */
  matchesReadings: boolean;
}

export interface CacheContent {
  /** All that the sites read. While the disk agrees with it, no question needs to be asked again. */
  readonly readings: Readings;
  /** By absolute path. */
  readonly entries: Record<string, Entry>;
}

/** The checksum covers the build and the file's place, so one test finds a damaged, an old and a copied cache. */
function headerOf(path: string, body: Uint8Array): string {
  return `mdproof cache ${FORMAT_VERSION} ${digest(buildFingerprint(), path, body)}\n`;
}

/** Gives an empty cache in place of one that cannot be trusted. */
export function readCache(path: string): CacheContent {
  try {
    // The file is made before any site lists its folder. Made later, it would be a change for the next run to check.
    if (!statOf(path)) closeSync(openSync(path, 'wx'));
    const bytes = statOf(path)?.isFile() ? readFileSync(path) : Buffer.alloc(0);
    const bodyStart = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(bodyStart);
    if (bytes.toString('utf8', 0, bodyStart) === headerOf(path, body))
      return JSON.parse(body.toString()) as CacheContent;
  } catch {
    // It is rebuilt. If it cannot be written either, that is reported then.
  }
  return { readings: {}, entries: {} };
}

export function writeCache(path: string, content: CacheContent): void {
  const body = Buffer.from(JSON.stringify(content));
  writeWhole(path, Buffer.concat([Buffer.from(headerOf(path, body)), body]));
}
