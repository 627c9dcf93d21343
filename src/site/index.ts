import { dirname } from 'node:path';
import type { PageEnvironment } from '../engine/settings.js';
import { ConfigReader, type SiteWarning } from './config-reader.js';
import { Detector } from './detect.js';
import { Disk } from './disk.js';
import { createEnvironment, type PageOptions } from './environment.js';
import type { PageFile } from './generator.js';

export type { PageOptions, SiteWarning };
export type { Readings } from './disk.js';

/** The environment of a page that belongs to no site on disk. */
export function standaloneEnvironment(options: PageOptions): PageEnvironment {
  return createEnvironment(options);
}

/** Finds the site of each page in a run, and reads each site once. */
export class SiteFinder {
  readonly disk = new Disk();
  readonly #reader = new ConfigReader(this.disk);
  readonly #detector = new Detector(this.#reader);
  readonly warnings: SiteWarning[] = this.#reader.warnings;

  /** The path is absolute. The file need not exist. Without `text`, it is read if its front matter matters. */
  async environmentOf(filePath: string, options: PageOptions, text?: string): Promise<PageEnvironment> {
    const file: PageFile = { path: filePath, text: () => text ?? this.disk.read(filePath) };
    const { sites } = await this.#detector.surroundingsOf(dirname(filePath));
    const wanted = sites.filter(({ generator }) => options.targets?.includes(generator) ?? true);
    const site = wanted.find((candidate) => candidate.hasPage(file)) ?? (options.targets && wanted[0]);
    return createEnvironment(options, site && { generator: site.generator, ...site.treatmentOf(file) });
  }
}
