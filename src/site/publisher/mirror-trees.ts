import { basename, dirname, join, relative } from 'node:path';
import { memoised } from '../../document/memo.js';
import type { Detector, DiskSite } from '../detect.js';
import type { Disk } from '../disk.js';
import type { PageFile } from '../page-file.js';

/** `de`, `zh-hant`, `pt_BR`, `v2`, `1.x`, `version-3.0`. */
const LANGUAGE_OR_VERSION = /^(?:[a-z]{2}(?:[-_][a-z]{2,4})?|(?:v|version-|release-)?\d+(?:\.[\dx]+)+|v\d+)$/i;
/** The original is one of a few folders near its copies. A long list of them is something else. */
const MOST_CANDIDATES = 200;

/** Finds translations and old versions that a script lays over the pages of a site before it builds them. */
export class MirrorTrees {
  readonly #disk: Disk;
  readonly #detector: Detector;
  readonly #subfolders = memoised((folder: string): string[] =>
    [...(this.#disk.list(folder) ?? [])]
      .flatMap(([name, kind]) => (kind === 'folder' && !/^\.|^node_modules$/.test(name) ? join(folder, name) : []))
      .slice(0, MOST_CANDIDATES),
  );

  constructor(disk: Disk, detector: Detector) {
    this.#disk = disk;
    this.#detector = detector;
  }

  /** The site, and its folder, that the file's own tree mirrors. `folders` are those around it, the nearest first. */
  async originalOf(file: PageFile, folders: readonly string[]): Promise<[DiskSite, string] | undefined> {
    for (const [at, copy] of folders.slice(0, -1).entries()) {
      if (!LANGUAGE_OR_VERSION.test(basename(copy))) continue;
      const name = relative(copy, file.path);
      // `docs/en` beside `docs/de`, or `docs` itself, or `docs` beside `translations/de`.
      const candidates = folders.slice(at + 1, at + 3).flatMap((above) => [above, ...this.#subfolders(above)]);
      for (const original of candidates) {
        const site = original === copy ? undefined : await this.#siteOfTwin(original, name, file);
        if (site) return [site, original];
      }
    }
    return undefined;
  }

  async #siteOfTwin(original: string, name: string, { text }: PageFile): Promise<DiskSite | undefined> {
    const path = join(original, name);
    // A translation can outlive its original, so among languages the folder is enough.
    const mustExist = LANGUAGE_OR_VERSION.test(basename(original)) ? dirname(path) : path;
    if (!this.#disk.kind(mustExist)) return undefined;
    const { sites } = await this.#detector.surroundingsOf(dirname(path));
    return sites.find(({ site }) => site.hasPage({ path, text }));
  }
}
