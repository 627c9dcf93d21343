import { posix } from 'node:path';
import { groupBy, lazy, memoised } from '../../document/memo.js';
import { pathInside } from '../../files/paths.js';
import type { Disk } from '../../site/disk.js';
import { lookupKey, MountedTree, parentOf, pathInContent, pathOnDisk, type Mounted } from './mounted-tree.js';
import type { Mount } from './mounts.js';
import type { HugoSite } from './site.js';

export interface HugoPage {
  /** Undefined for the home page or a top-level section that has no `_index.md`. */
  readonly file: string | undefined;
  readonly language: string;
  /** `/docs/a` for `docs/a.md`, `docs/a/index.md` and `docs/a/_index.md`. Empty for the home page. */
  readonly path: string;
  readonly kind: 'single' | 'leaf' | 'section';
}

export const CONTENT_FILE = /\.(?:md|markdown|mdown|html?|adoc|asciidoc|ad|org|rst|pandoc|pdc)$/i;

/** A file of the content, whatever folder it is mounted from. */
interface ContentFile {
  readonly path: string;
  readonly file: string;
  /** The place of its mount in the order of precedence. */
  readonly rank: number;
  readonly role: 'page' | 'adapter' | 'resource';
  /** One for each language that it serves. */
  readonly pages: readonly HugoPage[];
}

const ADAPTER_FILE = /\/_content(?:\.[^/]+)?\.gotmpl$/;

/** `._language_de_`, `._role_guest_` and the like in the name of a file. */
const IDENTIFIER = /\._([a-z]+)_([^/]+?)_(?=\.|$)/gi;

/** The languages of the files in a mount that name none themselves. The first is the one that a file is linted in. */
function languagesOf({ servesLanguage }: Mount, { languages, defaultLanguage }: HugoSite): string[] {
  if (!servesLanguage) return [defaultLanguage];
  const served = languages.filter(servesLanguage);
  return served.includes(defaultLanguage)
    ? [defaultLanguage, ...served.filter((code) => code !== defaultLanguage)]
    : served;
}

const beforeDot = (name: string): string => name.replace(/\..*/s, '');

/** How the name of a file's page starts, whatever language or format follows: `a` for `/a.de.md` and `/a/_index.md`. */
function stemOf(path: string): string {
  const own = beforeDot(path.slice(path.lastIndexOf('/') + 1));
  const isIndex = own === 'index' || own === '_index';
  return lookupKey(isIndex ? beforeDot(posix.basename(parentOf(path))) : own);
}

const topFolderOf = (path: string): string => path.slice(0, Math.max(0, path.indexOf('/', 1)));

/**
 * The pages of a Hugo site and the files bundled with them. It is made from folder listings alone, and a question
 * about one path lists only the folders on the way there.
 */
export class HugoContent {
  /** Lists the whole site, as do `resources` and `hasAdapters`. */
  readonly pages = lazy(() => [...this.#pagesWithFiles(), ...this.#sectionsWithoutFiles().values()]);
  /** Whatever is no page, by its path. */
  readonly resources = lazy(
    () => new Map(this.#allFiles().flatMap(({ role, path, file }) => (role === 'resource' ? [[path, file]] : []))),
  );
  readonly hasAdapters = lazy(() => this.#allFiles().some(({ role }) => role === 'adapter'));
  readonly #site: HugoSite;
  readonly #tree: MountedTree;
  readonly #fileFrom = memoised((mount: Mount) => {
    const rank = this.#site.mountsOf('content').indexOf(mount);
    const languages = languagesOf(mount, this.#site);
    return memoised((name: string) => this.#describe({ mount, name }, rank, languages));
  });
  readonly #folder = memoised((key: string) => {
    const files = this.#tree.filesIn(key).flatMap(({ mount, name }) => this.#fileFrom(mount)(name) ?? []);
    const byRole = groupBy(files, ({ role }) => role);
    return {
      filesByPage: groupBy(byRole.get('page') ?? [], ({ pages }) => lookupKey(pages[0]?.path ?? '')),
      resources: new Set(byRole.get('resource')?.map(({ path }) => path)),
      hasAdapter: byRole.has('adapter'),
    };
  });
  /** The pages of all languages at a lookup key, in order of precedence. */
  readonly #pagesAt = memoised((key: string) =>
    [...new Set([key, parentOf(key)])]
      .flatMap((folder) => this.#folder(folder).filesByPage.get(key) ?? [])
      .sort((a, b) => a.rank - b.rank)
      .flatMap(({ pages }) => pages.filter(({ path }) => !this.#isLeafOrInOne(parentOf(path)))),
  );
  readonly #isLeafOrInOne = memoised((folder: string): boolean => {
    // A stray `index.md` at the root does not swallow the site in every version.
    if (folder === '') return false;
    const key = lookupKey(folder);
    const indexes = this.#folder(key).filesByPage.get(key) ?? [];
    const isLeaf = indexes.some(({ pages: [page] }) => page?.kind === 'leaf' && page.path === folder);
    return isLeaf || this.#isLeafOrInOne(parentOf(folder));
  });
  readonly #allFiles = lazy(() =>
    this.#site
      .mountsOf('content')
      .flatMap((mount) => this.#site.filesBelow(mount).flatMap((name) => this.#fileFrom(mount)(name) ?? [])),
  );
  /** A folder may be mounted in one place for each language. */
  readonly #namesByStem = memoised((source: string) =>
    memoised((target: string) => {
      const mount: Mount = { source, target };
      return groupBy(this.#site.filesBelow(mount), (name) => stemOf(pathInContent({ mount, name })));
    }),
  );
  readonly #pagesWithFiles = lazy(() =>
    this.#allFiles().flatMap(({ pages }) =>
      pages.filter((page) => {
        const winner = this.#pageWithFileAt(page.path, page.language);
        return winner === page || (winner?.file !== page.file && !this.#isLeafOrInOne(parentOf(page.path)));
      }),
    ),
  );
  /** The home page and each top-level folder with pages are sections even without an `_index.md`. */
  readonly #sectionsWithoutFiles = lazy(() => {
    const sections = new Map<string, HugoPage>();
    const add = (path: string, language: string): void => {
      const key = `${language}:${lookupKey(path)}`;
      if (sections.has(key) || this.#pageWithFileAt(path, language)) return;
      sections.set(key, path === '' ? this.#bareHome(language) : { file: undefined, language, path, kind: 'section' });
    };
    for (const { path, language } of this.#pagesWithFiles()) add(topFolderOf(path), language);
    for (const language of this.#site.languages) add('', language);
    return sections;
  });
  readonly #bareHome = memoised((language: string): HugoPage => ({
    file: undefined,
    language,
    path: '',
    kind: 'section',
  }));

  constructor(site: HugoSite, disk: Disk) {
    this.#site = site;
    this.#tree = new MountedTree(site.mountsOf('content'), disk);
  }

  pageAt(path: string, language: string): HugoPage | undefined {
    const page = this.#pageWithFileAt(path, language);
    if (page || parentOf(path) !== '') return page;
    if (path === '' && this.#site.languages.includes(language)) return this.#bareHome(language);
    const key = lookupKey(path);
    return this.#tree.hasFolder(key) ? this.#sectionsWithoutFiles().get(`${language}:${key}`) : undefined;
  }

  /** The pages of all languages whose path ends in this name. Only the files with a name like it are looked at. */
  pagesNamed(name: string): HugoPage[] {
    const files = this.#site.mountsOf('content').flatMap((mount) => {
      const names = mount.isMissing ? undefined : this.#namesByStem(mount.source)(mount.target).get(beforeDot(name));
      return (names ?? []).flatMap((each) => this.#fileFrom(mount)(each) ?? []);
    });
    const sections = this.#site.languages.flatMap((language) => this.pageAt(name && `/${name}`, language) ?? []);
    return [...files.flatMap(({ pages }) => pages), ...sections.filter(({ file }) => file === undefined)].filter(
      (page) => lookupKey(posix.basename(page.path)) === name && this.winsItsPath(page),
    );
  }

  /** Of the files with one path and language, Hugo keeps one. */
  winsItsPath(page: HugoPage): boolean {
    return this.pageAt(page.path, page.language) === page;
  }

  /** Whether another file has the same path in the same language. */
  hasRival({ path, language }: HugoPage): boolean {
    const pages = this.#pagesAt(lookupKey(path)).filter((page) => page.language === language);
    return pages.some(({ file }) => file !== pages[0]?.file);
  }

  hasResource(path: string): boolean {
    return this.#folder(lookupKey(parentOf(path))).resources.has(path);
  }

  /** Whether a content adapter makes pages at a path, or in a folder around it. */
  hasAdapterAround(path: string): boolean {
    return this.#folder(lookupKey(path)).hasAdapter || (path !== '' && this.hasAdapterAround(parentOf(path)));
  }

  pageOf(file: string): HugoPage | undefined {
    for (const mount of this.#site.mountsOf('content')) {
      const name = mount.source === file ? '' : pathInside(mount.source, file);
      const [page] = name === undefined ? [] : (this.#fileFrom(mount)(name)?.pages ?? []);
      if (page && this.#pagesAt(lookupKey(page.path)).includes(page)) return page;
    }
    return undefined;
  }

  /** The page that a file would be, which need not be on disk. */
  unsavedPage(file: string): HugoPage | undefined {
    for (const mount of this.#site.mountsOf('content')) {
      const name = pathInside(mount.source, file);
      const [language = this.#site.defaultLanguage] = languagesOf(mount, this.#site);
      if (name !== undefined) return this.#toPage(pathInContent({ mount, name }), file, language);
    }
    return undefined;
  }

  /** Undefined for the home page. */
  sectionAbove({ path, language }: HugoPage): HugoPage | undefined {
    for (let folder = path; folder !== '';) {
      folder = parentOf(folder);
      const section = this.pageAt(folder, language);
      if (section?.kind === 'section') return section;
    }
    return undefined;
  }

  /** The page that a resource is published with. */
  bundleOf(path: string, language: string): HugoPage | undefined {
    const folder = parentOf(path);
    const page = this.pageAt(folder, language);
    return (page && page.kind !== 'single') || folder === '' ? page : this.bundleOf(folder, language);
  }

  /** `/docs/a` for `/docs/a.de.md` or `/docs/a/_index.md`. */
  pagePathOf(path: string): string {
    return this.#toPage(path, '', '').path;
  }

  #toPage(filePath: string, file: string, mountLanguage: string): HugoPage {
    let language = mountLanguage;
    let path = filePath.replace(CONTENT_FILE, '').replace(IDENTIFIER, (_, kind: string, value: string) => {
      if (kind === 'language') language = value.toLowerCase();
      return '';
    });
    const suffix = posix.extname(path).slice(1).toLowerCase();
    const hasSuffix = this.#site.languages.includes(suffix);
    if (hasSuffix) path = path.slice(0, -suffix.length - 1);
    const kind = path.endsWith('/_index') ? 'section' : path.endsWith('/index') ? 'leaf' : 'single';
    return {
      file,
      language: hasSuffix ? suffix : language,
      path: kind === 'single' ? path : parentOf(path),
      kind,
    };
  }

  #pageWithFileAt(path: string, language: string): HugoPage | undefined {
    return this.#pagesAt(lookupKey(path)).find((page) => page.language === language);
  }

  #describe(mounted: Mounted, rank: number, languages: readonly string[]): ContentFile | undefined {
    const [path, file] = [pathInContent(mounted), pathOnDisk(mounted)];
    const isTaken = mounted.name === '' || mounted.mount.takes?.(mounted.name) !== false;
    if (!isTaken || this.#site.ignores(file)) return undefined;
    const role = ADAPTER_FILE.test(path) ? 'adapter' : CONTENT_FILE.test(path) ? 'page' : 'resource';
    const pages = role === 'page' ? languages.map((language) => this.#toPage(path, file, language)) : [];
    return { path, file, rank, role, pages };
  }
}
