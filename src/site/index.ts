import { dirname } from 'node:path';
import { memoised } from '../document/memo.js';
import type { PageEnvironment } from '../engine/settings.js';
import { GENERATORS } from '../generators/index.js';
import { ConfigReader, type SiteWarning } from './config-reader.js';
import { Detector } from './detect.js';
import { Disk } from './disk.js';
import { createEnvironment, type PageOptions } from './environment.js';
import type { FileSource } from './file-source.js';
import { LinkResolver } from './links/index.js';
import { isMdxFile, type PageFile } from './page-file.js';
import { Publishers } from './publisher/index.js';
import { ToolsAtRoot } from './repository-tools.js';

export type { PageOptions, SiteWarning };
export type { Readings } from './disk.js';
export { standaloneEnvironment } from './environment.js';

/** Finds the site of each page in a run, and reads each site once. */
export class SiteFinder {
  readonly disk: Disk;
  readonly warnings: SiteWarning[];
  readonly #detector: Detector;
  readonly #publishers: Publishers;
  readonly #links: LinkResolver;
  readonly #toolsAt = memoised((root: string | undefined) => new ToolsAtRoot(this.disk, root));

  constructor(source?: FileSource) {
    this.disk = new Disk(source);
    const reader = new ConfigReader(this.disk);
    this.warnings = reader.warnings;
    this.#detector = new Detector(reader);
    this.#publishers = new Publishers(this.disk, this.#detector);
    this.#links = new LinkResolver(this.disk);
  }

  /** Drops what is known of the body of a page that has changed. */
  forgetPage(path: string): void {
    this.#links.forgetPage(path);
  }

  /** The path is absolute. The file need not exist. Without `text`, it is read if that matters. */
  async environmentOf(filePath: string, given: PageOptions, text?: string): Promise<PageEnvironment> {
    const file: PageFile = { path: filePath, text: () => text ?? this.disk.read(filePath) };
    const options = isMdxFile(file) ? withMdxTargets(given) : given;
    const { repositoryRoot } = await this.#detector.surroundingsOf(dirname(filePath));
    const { publisher, site, mirroredSite, isReadOnly } = await this.#publishers.of(file, options);
    const placement = { publisher, site: site ?? mirroredSite };
    const links = this.#links.forPage({
      file,
      site,
      repositoryRoot,
      publisher,
      dialectOf: (page, target) =>
        createEnvironment({ ...options, targets: [target] }, { file: page, ...placement }).dialect,
    });
    const tools = this.#toolsAt(repositoryRoot);
    const { targets, dialect, site: settings } = createEnvironment(options, { file, ...placement });
    return {
      targets,
      dialect,
      site: { ...settings, generator: site?.generator, links, ...tools.forPage(filePath) },
      isReadOnly: isReadOnly || tools.marksAsGenerated(filePath),
    };
  }
}

/** No other engine is ever given an `.mdx` file, so a target that is set for the Markdown beside it does not count. */
function withMdxTargets(options: PageOptions): PageOptions {
  const targets = options.targets?.filter((name) => GENERATORS[name].readsMdx);
  return { ...options, targets: targets?.length ? targets : undefined };
}
