import { booleanAt, listAt, stringAt, tableAt, valueAt } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import { readHead } from '../../site/links/front-matter.js';
import { isAtOrBelow } from '../../site/links/urls.js';
import { lazy, memoised } from '../../document/memo.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { HugoContent, type HugoPage } from './content.js';
import { lookupKey } from './mounted-tree.js';
import { PageLookup } from './page-lookup.js';
import type { HugoSite } from './site.js';

const NOT_RENDERED = /\bheadless["']?\s*[:=]\s*true|\brender["']?\s*[:=]\s*["']?(?:never|link|false)/i;

/** What links and refs both need to know of a Hugo site. Nothing is read until it is asked for. */
export class HugoPages {
  readonly site: HugoSite;
  readonly disk: Disk;
  readonly content = lazy(() => new HugoContent(this.site, this.disk));
  readonly lookup = lazy(() => new PageLookup(this.content()));
  /** The paths of the pages and sections that mounts bring from elsewhere. */
  readonly unseenContent = lazy(() => this.unseenMounts('content').map((path) => this.content().pagePathOf(path)));
  readonly #headOfFile = memoised((file: string) => readHead(this.disk, file));
  readonly #cascadeFrom = memoised(
    (section: HugoPage): string =>
      `${/\bcascade\b[^]*/i.exec(this.headOf(section))?.[0] ?? ''}${this.cascadeOf(section)}`,
  );
  /** The folders whose pages have no files here: taxonomies, and mounts that are not on disk. */
  readonly #unseenFolders = lazy(() => [
    ...this.taxonomies().map((name) => `/${lookupKey(name)}`),
    ...this.unseenContent(),
  ]);

  constructor(site: HugoSite, disk: Disk) {
    this.site = site;
    this.disk = disk;
  }

  /** The front matter of a page on disk. */
  headOf({ file }: HugoPage): string {
    return file === undefined ? '' : this.#headOfFile(file);
  }

  /** Undefined for a file that is no page, such as one inside a leaf bundle. */
  pageOf({ path }: PageFile): HugoPage | undefined {
    const content = this.content();
    return content.pageOf(path) ?? (this.disk.kind(path) ? undefined : content.unsavedPage(path));
  }

  isDraft(page: HugoPage): boolean {
    const head = this.headOf(page);
    if (!/draft/i.test(head) || booleanAt(this.site.config, 'builddrafts')) return false;
    return booleanAt(frontMatterField(head, 'draft')) === true;
  }

  /** What the sections above a page hand down to it. */
  cascadeOf(page: HugoPage): string {
    const section = this.content().sectionAbove(page);
    return section ? this.#cascadeFrom(section) : '';
  }

  /** Whether a page gets no URL, and is there for other pages to include. */
  isHeadless(page: HugoPage, head: string): boolean {
    if (NOT_RENDERED.test(head) || NOT_RENDERED.test(this.cascadeOf(page))) return true;
    return /\/_?(?:includes?|partials|snippets|shared|common)\//.test(page.path);
  }

  taxonomies(): string[] {
    const { config, languages } = this.site;
    const own = languages.flatMap((code) => Object.values(tableAt(config, 'languages', code, 'taxonomies')));
    const shared = valueAt(config, 'taxonomies')
      ? Object.values(tableAt(config, 'taxonomies'))
      : ['tags', 'categories'];
    return [...own, ...shared].filter((name) => typeof name === 'string');
  }

  /** Whether a mount that is not on disk fills a folder, with no section of the site's own at that path. */
  isInUnseenMount(path: string): boolean {
    const isForeign = (folder: string): boolean => !this.content().pageAt(folder, this.site.defaultLanguage);
    return this.unseenContent().some((folder) => isAtOrBelow(folder, lookupKey(path)) && isForeign(folder));
  }

  mayHaveUnseenPage(path: string): boolean {
    if (this.site.hasVariants || this.#unseenFolders().some((folder) => isAtOrBelow(folder, lookupKey(path))))
      return true;
    if (this.content().hasAdapterAround(path)) return true;
    // The front matter of a page in one language can put it into others.
    const translations = this.site.languages.flatMap((language) => this.content().pageAt(path, language) ?? []);
    return translations.some((page) => /\bsites\b[^]*\bmatrix\b/.test(this.headOf(page) + this.cascadeOf(page)));
  }

  /** Where, below a component, the configuration mounts something that is not on disk. */
  unseenMounts(component: string): string[] {
    const { site } = this;
    const imported = site.knowsAll(component) ? [] : listAt(site.config, 'module', 'imports');
    const targets = [
      ...site.mountsOf(component).flatMap(({ isMissing, target }) => (isMissing ? target : [])),
      ...imported.flatMap((entry) => listAt(entry, 'mounts')).map((mount) => stringAt(mount, 'target') ?? ''),
    ];
    return targets
      .map((target) => lookupKey(target).replace(/^\.?\/|\/$/g, ''))
      .flatMap((target) => (isAtOrBelow(component, target) ? target.slice(component.length) : []));
  }
}
