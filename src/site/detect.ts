import { dirname, join } from 'node:path';
import { memoised } from '../document/memo.js';
import { GENERATORS, TARGET_NAMES, type TargetName } from '../generators/index.js';
import type { ConfigReader } from './config-reader.js';
import type { OpenSite } from './generator.js';

export interface DiskSite extends OpenSite {
  readonly generator: TargetName;
}

const lastIfGreedy = (name: TargetName): number => Number(GENERATORS[name].claimsWholeFolder ?? false);
const IN_ORDER_OF_CLAIM = TARGET_NAMES.toSorted((a, b) => lastIfGreedy(a) - lastIfGreedy(b));

/** What lies in and above a folder. */
export interface Surroundings {
  /** The nearest first. */
  readonly sites: readonly DiskSite[];
  readonly repositoryRoot: string | undefined;
}

/** Looks upwards from a folder, as far as the root of its repository. Each folder is examined once. */
export class Detector {
  readonly #reader: ConfigReader;
  /** The sites whose configuration lies in the folder itself. */
  readonly sitesIn = memoised((folder: string): Promise<DiskSite[]> => this.#open(folder));
  readonly surroundingsOf = memoised((folder: string): Promise<Surroundings> => this.#examine(folder));

  constructor(reader: ConfigReader) {
    this.#reader = reader;
  }

  async #open(folder: string): Promise<DiskSite[]> {
    const sites: DiskSite[] = [];
    for (const generator of IN_ORDER_OF_CLAIM) {
      const { openSite } = GENERATORS[generator];
      const opened = openSite && (await openSite(folder, this.#reader));
      if (opened) sites.push({ ...opened, generator });
    }
    return sites;
  }

  async #examine(folder: string): Promise<Surroundings> {
    const sites = await this.sitesIn(folder);
    if (this.#reader.disk.kind(join(folder, '.git'))) return { sites, repositoryRoot: folder };
    if (dirname(folder) === folder) return { sites, repositoryRoot: undefined };
    const above = await this.surroundingsOf(dirname(folder));
    return { ...above, sites: [...sites, ...above.sites] };
  }
}
