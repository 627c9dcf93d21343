import { join } from 'node:path';
import type { PageSettings } from '../../config/page-settings.js';
import { causeOf } from '../../files/errors.js';
import { statOf } from '../../files/paths.js';
import { readBytes, ReadError, toText } from '../../files/read.js';
import { SiteFinder, type Readings } from '../../site/index.js';
import type { Linter, ThreadSummary } from '../linter.js';
import type { Outcome } from '../outcome.js';
import { digest } from './digest.js';
import { settingsFingerprint } from './fingerprint.js';
import { readCache, writeCache, type CacheContent, type Entry } from './store.js';
import { answersAlike } from './trace.js';

const FILE_NAME = '.mdproofcache';

/**
 * Keeps the findings on each page with all that they depended on: its bytes, its settings, and what its site answered.
 * When nothing that any site read has changed, the answers hold. Otherwise each page's questions are asked again, and
 * only a page that gets another answer is linted.
 */
export class Cache {
  readonly #linter: Linter;
  readonly #path: string;
  readonly #entries: CacheContent['entries'];
  /** Undefined when the disk has changed since. */
  readonly #readings: Readings | undefined;
  readonly #fingerprints = new Map<PageSettings, string>();
  #isChanged = false;

  constructor(linter: Linter) {
    this.#linter = linter;
    this.#path = join(linter.options.cwd, FILE_NAME);
    const { entries, readings } = readCache(this.#path);
    this.#entries = entries;
    this.#readings = new SiteFinder().disk.agreesWith(readings) ? readings : undefined;
    if (!this.#readings) this.#distrustReadings();
  }

  /** The page's outcome, if the earlier one still holds. */
  async lookUp(filePath: string): Promise<Outcome | undefined> {
    const entry = this.#entries[filePath];
    if (!entry || entry.settings !== (await this.#fingerprintOf(filePath))) return undefined;
    const { findings, coverage } = entry;
    if (this.#linter.options.fix && findings.messages.some(({ fix }) => fix)) return undefined;
    const bytes = readIfPossible(filePath);
    if (!bytes || digest(bytes) !== entry.content) return undefined;
    if (!entry.matchesReadings) {
      if (!answersAlike(await this.#linter.environmentOf(filePath, toText(bytes).text), entry)) return undefined;
      entry.matchesReadings = this.#isChanged = true;
    }
    const source = findings.messages.length > 0 ? toText(bytes).text : '';
    return { ...(await this.#linter.judge(filePath, findings, { source })), coverage };
  }

  /** Takes the outcomes of a run. Gives a notice when the file cannot be written. */
  async save(
    outcomes: readonly Outcome[],
    threads: readonly (ThreadSummary | undefined)[],
  ): Promise<string | undefined> {
    for (const outcome of outcomes) await this.#add(outcome);
    if (!this.#isChanged) return undefined;
    const wroteFiles = this.#linter.options.fix === 'write' && outcomes.some(({ change }) => change);
    // A site warns of its config as it reads it, so with a warning the next run must ask the sites again.
    const mustAskAgain = wroteFiles || threads.some((thread) => !thread || thread.siteWarnings.length > 0);
    if (mustAskAgain) this.#distrustReadings();
    const readings = Object.fromEntries(threads.flatMap((thread) => Object.entries(thread?.readings ?? {})));
    const seen = new Set(outcomes.map(({ result }) => result.filePath));
    const kept = Object.entries(this.#entries).filter(([path]) => seen.has(path) || statOf(path));
    try {
      // Where two readings differ, the older stays, so that the next run sees a change.
      writeCache(this.#path, { readings: { ...readings, ...this.#readings }, entries: Object.fromEntries(kept) });
      return undefined;
    } catch (error) {
      return `Cannot write ${FILE_NAME}: ${causeOf(error)}.`;
    }
  }

  async #add({ result: { filePath }, basis, coverage }: Outcome): Promise<void> {
    if (!basis || !coverage) return;
    const settings = await this.#fingerprintOf(filePath);
    const entry: Entry = { ...basis, settings, coverage, matchesReadings: true };
    this.#entries[filePath] = entry;
    this.#isChanged = true;
  }

  #distrustReadings(): void {
    for (const entry of Object.values(this.#entries)) entry.matchesReadings = false;
  }

  async #fingerprintOf(filePath: string): Promise<string> {
    const page = await this.#linter.pageSettingsOf(filePath);
    let fingerprint = this.#fingerprints.get(page);
    if (fingerprint === undefined) this.#fingerprints.set(page, (fingerprint = settingsFingerprint(page)));
    return fingerprint;
  }
}

function readIfPossible(filePath: string): Buffer | undefined {
  try {
    return readBytes(filePath);
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}
