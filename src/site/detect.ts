import { dirname, join } from 'node:path';
import type { ConfigReader } from './config-reader.js';
import { openEleventySite, type EleventySite } from './eleventy.js';
import { openHugoSite, type HugoSite } from './hugo/index.js';
import { openJekyllSite, type JekyllSite } from './jekyll.js';
import { openMkdocsSite, type MkdocsSite } from './mkdocs.js';

export type DiskSite = HugoSite | MkdocsSite | EleventySite | JekyllSite;

/** Of two sites in one folder, the one with the narrower content folder is asked first. */
const OPENERS = [openHugoSite, openMkdocsSite, openEleventySite, openJekyllSite];

/** What lies in and above a folder. */
export interface Surroundings {
  /** The nearest first. */
  readonly sites: readonly DiskSite[];
  readonly repositoryRoot: string | undefined;
}

/** Looks upwards from a folder, as far as the root of its repository. Each folder is examined once. */
export class Detector {
  readonly #reader: ConfigReader;
  readonly #found = new Map<string, Promise<Surroundings>>();

  constructor(reader: ConfigReader) {
    this.#reader = reader;
  }

  surroundingsOf(folder: string): Promise<Surroundings> {
    const found = this.#found.get(folder) ?? this.#examine(folder);
    this.#found.set(folder, found);
    return found;
  }

  async #examine(folder: string): Promise<Surroundings> {
    const opened = await Promise.all(OPENERS.map((open) => open(folder, this.#reader)));
    const sites = opened.filter((site) => site !== undefined);
    if (this.#reader.disk.kind(join(folder, '.git'))) return { sites, repositoryRoot: folder };
    if (dirname(folder) === folder) return { sites, repositoryRoot: undefined };
    const above = await this.surroundingsOf(dirname(folder));
    return { ...above, sites: [...sites, ...above.sites] };
  }
}
