import { PageAnchors } from '../../document/anchors/index.js';
import type { Dialect } from '../../document/dialect.js';
import { Document } from '../../document/document.js';
import { LimitError } from '../../document/limits.js';
import type { Destination, SiteLinks } from '../../engine/site-links.js';
import type { TargetName } from '../../engine/targets/names.js';
import type { DiskSite } from '../detect.js';
import type { Disk } from '../disk.js';
import type { PageFile } from '../generator.js';
import type { HugoSite } from '../hugo/index.js';
import { ANCHOR_STYLES, ANY_STYLE } from './anchor-styles.js';
import { EleventyUrlRules } from './eleventy.js';
import { Files } from './files.js';
import { HugoModel } from './hugo/model.js';
import { nearestRef, resolveRef } from './hugo/refs.js';
import { HugoUrlRules } from './hugo/url-rules.js';
import { JekyllUrlRules } from './jekyll/url-rules.js';
import { LooseFiles } from './loose-files.js';
import { detached, lazy, memoised } from './memo.js';
import { MkdocsUrlRules } from './mkdocs.js';
import { OtherTools } from './other-tools.js';
import type { Publisher } from './publisher.js';
import { Repository } from './repository.js';
import type { UrlRules } from './url-rules.js';
import { Website } from './website.js';

const unknown = (): undefined => undefined;

/** The links of text that is no file on disk. Only its own anchors can be checked. */
export const NO_LINKS: SiteLinks = {
  resolveLink: unknown,
  nearestLink: unknown,
  resolveRef: unknown,
  nearestRef: unknown,
  hasAnchor: unknown,
  nearestAnchor: unknown,
  anchorStyle: (target) => ANCHOR_STYLES[target],
  layoutHasId: () => false,
  templateAddsIds: unknown,
};

/** Where a page is. */
export interface PagePlace {
  readonly file: PageFile;
  readonly site: DiskSite | undefined;
  readonly repositoryRoot: string | undefined;
  /** No target was asked for, so GitHub is only a guess for a file outside any site. */
  readonly isDetected: boolean;
  /** How to read another page, for one target. */
  readonly dialectOf: (file: PageFile, target: TargetName) => Dialect;
}

/** These turn one file into another, and leave addresses as they are. */
const CONVERTERS: readonly TargetName[] = ['commonmark', 'pandoc', 'classic'];

/** Answers the link rules for every page of a run, and shares what it has read between them. */
export class LinkResolver {
  readonly #files: Files;
  readonly #websites = new Map<DiskSite, Website>();
  readonly #hugoModels = memoised((site: HugoSite) => new HugoModel(site, this.#files.disk));
  readonly #anchorsUnder = memoised<Publisher, Map<string, PageAnchors | undefined>>(() => new Map());
  readonly #outsideSites = memoised((root: string | undefined) => ({
    repository: new Repository(this.#files, root),
    otherTools: new OtherTools(this.#files.disk, root),
    unknownTool: new LooseFiles(this.#files, ANY_STYLE, root, true),
    withoutSite: memoised(
      (target: TargetName) => new LooseFiles(this.#files, ANCHOR_STYLES[target], root, !CONVERTERS.includes(target)),
    ),
  }));

  constructor(disk: Disk) {
    this.#files = new Files(disk);
  }

  forPage(place: PagePlace): SiteLinks {
    const { file, site } = place;
    const publisherOf = memoised((target: TargetName) => this.#publisherOf(place, target));
    const hugo = lazy(() => (site?.generator === 'hugo' ? this.#hugoModels(site) : undefined));
    const marked = (destination: Destination | undefined): Destination | undefined =>
      destination?.status === 'found' && destination.file === file.path
        ? { ...destination, isSamePage: true }
        : destination;
    const anchorsOf = (path: string, target: TargetName): PageAnchors | undefined =>
      this.#anchorsOf(path, publisherOf(target), (page) => place.dialectOf(page, target));
    return {
      resolveLink: (link) => marked(publisherOf(link.target).resolve(file, { ...link, path: detached(link.path) })),
      nearestLink: (link) => publisherOf(link.target).nearest(file, { ...link, path: detached(link.path) }),
      resolveRef: (ref) => marked(withModel(hugo(), (model) => resolveRef(model, file, ref))),
      nearestRef: (ref) => withModel(hugo(), (model) => nearestRef(model, file, ref)),
      hasAnchor: (path, id, target) => withinLimits(() => anchorsOf(path, target)?.has(id)),
      nearestAnchor: (path, id, target) => withinLimits(() => anchorsOf(path, target)?.nearest(id)),
      anchorStyle: (target) => publisherOf(target).anchorStyleOf(file),
      layoutHasId: (id, target) => publisherOf(target).layoutHasId?.(id) ?? false,
      templateAddsIds: (name, target) => publisherOf(target).templateAddsIds?.(name),
    };
  }

  #publisherOf({ file, site, repositoryRoot, isDetected }: PagePlace, target: TargetName): Publisher {
    if (site?.generator === target) {
      const website = this.#websites.get(site) ?? new Website(this.#rulesOf(site), this.#files, repositoryRoot);
      this.#websites.set(site, website);
      return website;
    }
    const { repository, otherTools, unknownTool, withoutSite } = this.#outsideSites(repositoryRoot);
    if (target !== 'github') return withoutSite(target);
    return isDetected && otherTools.publish(file) ? unknownTool : repository;
  }

  #rulesOf(site: DiskSite): UrlRules {
    switch (site.generator) {
      case 'hugo':
        return new HugoUrlRules(this.#hugoModels(site), this.#files);
      case 'jekyll':
        return new JekyllUrlRules(site, this.#files);
      case 'mkdocs':
        return new MkdocsUrlRules(site, this.#files);
      case 'eleventy':
        return new EleventyUrlRules(site, this.#files);
    }
  }

  #anchorsOf(path: string, publisher: Publisher, dialectOf: (page: PageFile) => Dialect): PageAnchors | undefined {
    const known = this.#anchorsUnder(publisher);
    if (!known.has(path)) known.set(path, readAnchors(path, this.#files.disk, publisher, dialectOf));
    return known.get(path);
  }
}

function withModel<Result>(model: HugoModel | undefined, ask: (model: HugoModel) => Result): Result | undefined {
  return model && ask(model);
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
  publisher: Publisher,
  dialectOf: (page: PageFile) => Dialect,
): PageAnchors | undefined {
  let text = disk.readOnce(path);
  const page: PageFile = { path, text: () => text ?? disk.readOnce(path) };
  const style = text === undefined ? undefined : publisher.anchorStyleOf(page);
  if (!style) return undefined;
  const dialect = dialectOf(page);
  const load = (): Document => new Document(page.text() ?? '', dialect);
  const anchors = new PageAnchors(text ?? '', load, style, (name) => publisher.templateAddsIds?.(name));
  // The anchors outlive this call, and must not keep the text in memory.
  text = undefined;
  return anchors;
}
