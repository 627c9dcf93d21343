import { PageAnchors, type AnchorStyle } from '../../document/anchors/index.js';
import type { Dialect } from '../../document/dialect.js';
import { Document } from '../../document/document.js';
import { LimitError } from '../../document/limits.js';
import type { Destination, LinkQuery, SiteLinks } from '../../engine/site-links.js';
import type { Publisher } from '../../engine/site.js';
import type { TargetName } from '../../engine/target.js';
import { GENERATORS } from '../../generators/index.js';
import type { DiskSite } from '../detect.js';
import type { Disk } from '../disk.js';
import { detached, memoised } from '../../document/memo.js';
import type { PageFile } from '../page-file.js';
import { OPEN_STYLE } from './anchor-styles.js';
import { Files } from './files.js';
import { LinkGuide } from './guide.js';
import { resolveInclude } from './includes.js';
import type { LinkModel } from './link-model.js';
import { LooseFiles } from './loose-files.js';
import { Website } from './website.js';

const unknown = (): undefined => undefined;

/** The links of text that is no file on disk. Only its own anchors can be checked. */
export const NO_LINKS: SiteLinks = {
  resolveLink: unknown,
  nearestLink: unknown,
  resolveRef: unknown,
  nearestRef: unknown,
  resolveInclude: unknown,
  hasAnchor: unknown,
  nearestAnchor: unknown,
  anchorSlip: unknown,
  anchorStyle: (target) => GENERATORS[target].anchorStyle,
  partMayHaveAnchor: () => false,
  layoutHasId: () => false,
  templateAddsIds: unknown,
};

/** Where a page is. */
export interface PagePlace {
  readonly file: PageFile;
  readonly site: DiskSite | undefined;
  readonly repositoryRoot: string | undefined;
  readonly publisher: Publisher;
  /** How to read another page, for one target. */
  readonly dialectOf: (file: PageFile, target: TargetName) => Dialect;
}

/** Answers the link rules for every page of a run, and shares what it has read between them. */
export class LinkResolver {
  readonly #disk: Disk;
  readonly #filesIn = memoised((root: string | undefined) => new Files(this.#disk, root));
  readonly #websites = new Map<DiskSite, Website>();
  readonly #anchorsUnder = new Map<LinkModel, Map<string, PageAnchors | undefined>>();
  readonly #outsideSites = memoised((root: string | undefined) => ({
    unknownTool: new LooseFiles(this.#filesIn(root), OPEN_STYLE, 'unknown'),
    withoutSite: memoised((target: TargetName) => {
      const { linksOutsideSite, anchorStyle, isConverter } = GENERATORS[target];
      const files = this.#filesIn(root);
      return linksOutsideSite?.(files) ?? new LooseFiles(files, anchorStyle, isConverter ? 'converter' : 'generator');
    }),
  }));

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  forPage(place: PagePlace): SiteLinks {
    const { file, site } = place;
    const modelOf = memoised((target: TargetName) => this.#modelOf(place, target));
    const marked = (destination: Destination | undefined): Destination | undefined =>
      destination?.status === 'found' && destination.file === file.path
        ? { ...destination, isSamePage: true }
        : destination;
    const anchorsOf = (path: string, target: TargetName): PageAnchors | undefined =>
      this.#filesIn(place.repositoryRoot).mayRead(path)
        ? this.#anchorsOf(path, modelOf(target), (page) => place.dialectOf(page, target))
        : undefined;
    return {
      resolveLink: (link) => marked(resolveLink(modelOf(link.target), file, { ...link, path: detached(link.path) })),
      nearestLink: (link) => modelOf(link.target).nearest(file, { ...link, path: detached(link.path) }),
      resolveRef: (ref) => marked(site && modelOf(site.generator).resolveRef?.(file, ref)),
      nearestRef: (ref) => site && modelOf(site.generator).nearestRef?.(file, ref),
      resolveInclude: (path) =>
        resolveInclude(
          path,
          file.path,
          this.#filesIn(place.repositoryRoot),
          site?.site.treatmentOf(file) ?? {},
          site?.site.root,
        ),
      hasAnchor: (path, id, target) => withinLimits(() => anchorsOf(path, target)?.has(id)),
      nearestAnchor: (path, id, target) => withinLimits(() => anchorsOf(path, target)?.nearest(id)),
      anchorSlip: (path, id, target) => withinLimits(() => anchorsOf(path, target)?.slipOf(id)),
      anchorStyle: (target) => modelOf(target).anchorStyleOf(file) ?? OPEN_STYLE,
      partMayHaveAnchor: (path, id, target) =>
        withinLimits(() => this.#partMayHave(path === undefined ? file : this.#pageAt(path), id, place, target)) ??
        true,
      layoutHasId: (id, target) => modelOf(target).layoutHasId?.(id) ?? false,
      templateAddsIds: (name, target) => modelOf(target).templateAddsIds?.(name),
    };
  }

  guideFor(place: PagePlace, target: TargetName): LinkGuide {
    return new LinkGuide(
      place.file,
      target,
      this.#modelOf(place, target),
      this.#filesIn(place.repositoryRoot),
      (page) => place.dialectOf(page, target),
    );
  }

  forgetPage(path: string): void {
    for (const known of this.#anchorsUnder.values()) for (const key of [path, `part ${path}`]) known.delete(key);
  }

  #modelOf({ site, repositoryRoot, publisher }: PagePlace, target: TargetName): LinkModel {
    if (site?.generator === target && site.urlRules) {
      const files = this.#filesIn(repositoryRoot);
      const website = this.#websites.get(site) ?? new Website(site.urlRules(files), files);
      this.#websites.set(site, website);
      return website;
    }
    const { unknownTool, withoutSite } = this.#outsideSites(repositoryRoot);
    return publisher.kind === 'unknown' ? unknownTool : withoutSite(target);
  }

  #pageAt(path: string): PageFile {
    return { path, text: () => this.#disk.readPage(path) };
  }

  /** A part gets its IDs as the page does. A heading that both have is numbered the second time. */
  #partMayHave(page: PageFile, id: string, place: PagePlace, target: TargetName): boolean {
    const model = this.#modelOf(place, target);
    const parts = new Set(model.partsOf?.(page));
    const style = parts.size === 0 ? undefined : { ...(model.anchorStyleOf(page) ?? OPEN_STYLE), isOpen: false };
    for (const path of parts) {
      if (path === undefined || !this.#filesIn(place.repositoryRoot).mayRead(path)) return true;
      const anchors = this.#anchorsOf(path, model, (part) => place.dialectOf(part, target), style);
      const ids = [id, id.replace(/-\d+$/, '')];
      if (!anchors || ids.some((each) => anchors.has(each) !== false && anchors.slipOf(each) === undefined))
        return true;
      for (const inner of model.partsOf?.(this.#pageAt(path)) ?? []) parts.add(inner);
    }
    return false;
  }

  #anchorsOf(
    path: string,
    model: LinkModel,
    dialectOf: (page: PageFile) => Dialect,
    styleAsPart?: AnchorStyle,
  ): PageAnchors | undefined {
    const known = this.#anchorsUnder.get(model) ?? new Map<string, PageAnchors | undefined>();
    this.#anchorsUnder.set(model, known);
    const key = styleAsPart ? `part ${path}` : path;
    if (!known.has(key)) known.set(key, readAnchors(path, this.#disk, model, dialectOf, styleAsPart));
    return known.get(key);
  }
}

function resolveLink(model: LinkModel, page: PageFile, link: LinkQuery): Destination | undefined {
  return /^[@~]/.test(link.path) ? model.resolveAlias?.(page, link) : model.resolve(page, link);
}

/** A page that is too large to lint gets its own message, and must not stop the pages that link to it. */
function withinLimits<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function readAnchors(
  path: string,
  disk: Disk,
  model: LinkModel,
  dialectOf: (page: PageFile) => Dialect,
  styleAsPart: AnchorStyle | undefined,
): PageAnchors | undefined {
  let text = disk.readPage(path);
  const page: PageFile = { path, text: () => text ?? disk.readPage(path) };
  if (text === undefined) return undefined;
  const style = styleAsPart ?? model.anchorStyleOf(page) ?? OPEN_STYLE;
  const dialect = dialectOf(page);
  const load = (): Document => new Document(page.text() ?? '', dialect);
  const anchors = new PageAnchors(text, load, style, (name) => model.templateAddsIds?.(name));
  // The anchors outlive this call, and must not keep the text in memory.
  text = undefined;
  return anchors;
}
