import { dirname } from 'node:path';
import { memoised } from '../document/memo.js';
import type { PageEnvironment } from '../engine/settings.js';
import { ancestorsOf } from '../files/paths.js';
import { DEFAULT_TARGET, GENERATORS } from '../generators/index.js';
import { onOldRemark, usesOldRemark } from '../generators/old-remark.js';
import { ConfigReader, type SiteWarning } from './config-reader.js';
import { Detector } from './detect.js';
import { Disk } from './disk.js';
import { createEnvironment, type PageOptions } from './environment.js';
import type { FileSource } from './file-source.js';
import type { PageTreatment } from './generator.js';
import type { LinkGuide } from './links/guide.js';
import { LinkResolver, type PagePlace } from './links/index.js';
import { isMdxFile, type PageFile } from './page-file.js';
import { Publishers } from './publisher/index.js';
import { ToolsAtRoot } from './repository-tools.js';

export type { PageOptions, SiteWarning };
export type { Readings } from './disk.js';
export { standaloneEnvironment } from './environment.js';

export interface PageGuide extends Pick<PageTreatment, 'shortcodeTemplates'> {
  readonly links: LinkGuide;
}

interface Location {
  readonly place: PagePlace;
  /** Without what needs the links or the repository's tools. */
  readonly environment: PageEnvironment;
  readonly isReadOnly: boolean;
}

/** Finds the site of each page in a run, and reads each site once. */
export class SiteFinder {
  readonly disk: Disk;
  readonly warnings: SiteWarning[];
  readonly #detector: Detector;
  readonly #publishers: Publishers;
  readonly #links: LinkResolver;
  readonly #toolsAt = memoised((root: string | undefined) => new ToolsAtRoot(this.disk, root));
  readonly #usesOldRemark = memoised((folder: string) => usesOldRemark(folder, this.disk));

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
    const { place, environment, isReadOnly } = await this.#locate(filePath, given, text);
    const { site, repositoryRoot, publisher } = place;
    const around = publisher.kind === 'unknown' ? ancestorsOf(dirname(filePath), repositoryRoot) : [];
    const isOnOldRemark =
      !given.targets && (site ? [site.site.root] : around).some((each) => this.#usesOldRemark(each));
    const links = this.#links.forPage(place);
    const tools = this.#toolsAt(repositoryRoot);
    return {
      targets: isOnOldRemark ? environment.targets.map(onOldRemark) : environment.targets,
      dialect: environment.dialect,
      site: { ...environment.site, generator: site?.generator, links, ...tools.forPage(filePath) },
      isReadOnly: isReadOnly || tools.marksAsGenerated(filePath),
    };
  }

  /** What the author of a page can write there, for the first of its targets. */
  async guideOf(filePath: string, given: PageOptions, text: string): Promise<PageGuide> {
    const { place, environment } = await this.#locate(filePath, given, text);
    const { site, file } = place;
    const target = site?.generator ?? environment.targets[0]?.name ?? DEFAULT_TARGET;
    return {
      links: this.#links.guideFor(place, target),
      shortcodeTemplates: site?.site.treatmentOf(file).shortcodeTemplates,
    };
  }

  async #locate(filePath: string, given: PageOptions, text: string | undefined): Promise<Location> {
    const file: PageFile = { path: filePath, text: () => text ?? this.disk.read(filePath) };
    const options = isMdxFile(file) ? withMdxTargets(given) : given;
    const { repositoryRoot } = await this.#detector.surroundingsOf(dirname(filePath));
    const { publisher, site, mirroredSite, isReadOnly } = await this.#publishers.of(file, options);
    const placement = { publisher, site: site ?? mirroredSite };
    const dialectOf: PagePlace['dialectOf'] = (page, target) =>
      createEnvironment({ ...options, targets: [target] }, { file: page, ...placement }).dialect;
    return {
      place: { file, site, repositoryRoot, publisher, dialectOf },
      environment: createEnvironment(options, { file, ...placement }),
      isReadOnly,
    };
  }
}

/** No other engine is ever given an `.mdx` file, so a target that is set for the Markdown beside it does not count. */
function withMdxTargets(options: PageOptions): PageOptions {
  const targets = options.targets?.filter((name) => GENERATORS[name].readsMdx);
  return { ...options, targets: targets?.length ? targets : undefined };
}
