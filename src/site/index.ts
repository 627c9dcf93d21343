import { dirname } from 'node:path';
import type { PageEnvironment } from '../engine/settings.js';
import { ConfigReader, type SiteWarning } from './config-reader.js';
import { Detector } from './detect.js';
import { Disk } from './disk.js';
import { createEnvironment, type PageOptions } from './environment.js';
import { LinkResolver } from './links/index.js';
import type { PageFile } from './page-file.js';

export type { PageOptions, SiteWarning };
export { createEnvironment as standaloneEnvironment };
export type { Readings } from './disk.js';

/** Finds the site of each page in a run, and reads each site once. */
export class SiteFinder {
  readonly disk = new Disk();
  readonly #reader = new ConfigReader(this.disk);
  readonly #detector = new Detector(this.#reader);
  readonly #links = new LinkResolver(this.disk);
  readonly warnings: SiteWarning[] = this.#reader.warnings;

  /** The path is absolute. The file need not exist. Without `text`, it is read if its front matter matters. */
  async environmentOf(filePath: string, options: PageOptions, text?: string): Promise<PageEnvironment> {
    const file: PageFile = { path: filePath, text: () => text ?? this.disk.read(filePath) };
    const { sites, repositoryRoot } = await this.#detector.surroundingsOf(dirname(filePath));
    const wanted = sites.filter(({ generator }) => options.targets?.includes(generator) ?? true);
    const claim = wanted.find((candidate) => candidate.site.hasPage(file)) ?? (options.targets && wanted[0]);
    const environmentOf = (page: PageFile, how: PageOptions): PageEnvironment =>
      createEnvironment(how, claim && { generator: claim.generator, ...claim.site.treatmentOf(page) });
    const links = this.#links.forPage({
      file,
      site: claim,
      repositoryRoot,
      isDetected: options.targets === undefined,
      dialectOf: (page, target) => environmentOf(page, { ...options, targets: [target] }).dialect,
    });
    const environment = environmentOf(file, options);
    return { ...environment, site: { ...environment.site, links } };
  }
}
