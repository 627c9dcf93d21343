import { posix, sep } from 'node:path';
import { pathInside } from '../../files/paths.js';
import type { Disk } from '../../site/disk.js';
import type { HugoSite } from './site.js';

/** A file in Hugo's own tree of one component, whatever folder it is mounted from. */
interface MountedFile {
  /** From the component's root, with a slash in front. */
  readonly path: string;
  readonly file: string;
  readonly language: string | undefined;
}

export interface HugoPage {
  /** Undefined for the home page or a top-level section that has no `_index.md`. */
  readonly file: string | undefined;
  readonly language: string;
  /** `/docs/a` for `docs/a.md`, `docs/a/index.md` and `docs/a/_index.md`. Empty for the home page. */
  readonly path: string;
  readonly kind: 'single' | 'leaf' | 'section';
}

export const CONTENT_FILE = /\.(?:md|markdown|mdown|html?|adoc|asciidoc|ad|org|rst|pandoc|pdc)$/i;

/** Hugo finds a page whatever the letter case, and takes a space for a hyphen. */
export const lookupKey = (path: string): string => path.toLowerCase().replaceAll(' ', '-').normalize();

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

function mountedFiles(site: HugoSite, disk: Disk): MountedFile[] {
  return site.mountsOf('content').flatMap(({ source, target, language }) => {
    const path = target.slice('content'.length);
    if (disk.kind(source) === 'file') return { path, file: source, language };
    return disk
      .filesBelow(source)
      .map((name) => ({ path: `${path}/${name}`, file: source + sep + name.replaceAll('/', sep), language }));
  });
}

/** The pages of a Hugo site and the files bundled with them. It is made from folder listings alone. */
export class HugoContent {
  readonly pages: HugoPage[] = [];
  /** Whatever is no page, by its path. */
  readonly resources = new Map<string, string>();
  /** The folders in which a content adapter makes pages. */
  readonly adapterFolders: string[] = [];
  readonly #languages: readonly string[];
  readonly #byPath = new Map<string, HugoPage>();
  readonly #byFile = new Map<string, HugoPage>();

  constructor(site: HugoSite, disk: Disk) {
    this.#languages = site.languages;
    const pages: HugoPage[] = [];
    for (const { path, file, language } of mountedFiles(site, disk)) {
      if (/\/_content(?:\.\w+)?\.gotmpl$/.test(path)) this.adapterFolders.push(lookupKey(parentOf(path)));
      else if (CONTENT_FILE.test(path)) pages.push(this.#pageAt(path, file, language ?? site.defaultLanguage));
      else this.resources.set(path, file);
    }
    const leaves = new Set(pages.filter(({ kind }) => kind === 'leaf').map(({ path }) => path));
    // A stray `index.md` at the root does not swallow the site in every version.
    leaves.delete('');
    const isInLeaf = (path: string): boolean => path !== '' && (leaves.has(parentOf(path)) || isInLeaf(parentOf(path)));
    for (const page of pages) if (!isInLeaf(page.path)) this.#add(page);
    for (const { path, language } of [...this.pages]) {
      const section = path.slice(0, Math.max(0, path.indexOf('/', 1)));
      this.#add({ file: undefined, language, path: section, kind: 'section' });
    }
    for (const language of site.languages) this.#add({ file: undefined, language, path: '', kind: 'section' });
  }

  pageAt(path: string, language: string): HugoPage | undefined {
    return this.#byPath.get(`${language}:${lookupKey(path)}`);
  }

  pageOf(file: string): HugoPage | undefined {
    return this.#byFile.get(file);
  }

  /** The page that a file would be, which need not be on disk. */
  unsavedPage(site: HugoSite, file: string): HugoPage | undefined {
    for (const { source, target, language } of site.mountsOf('content')) {
      const name = pathInside(source, file);
      if (name === undefined) continue;
      return this.#pageAt(`${target.slice('content'.length)}/${name}`, file, language ?? site.defaultLanguage);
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
    return this.#pageAt(path, '', '').path;
  }

  #pageAt(filePath: string, file: string, mountLanguage: string): HugoPage {
    let path = filePath.replace(CONTENT_FILE, '');
    const suffix = posix.extname(path).slice(1).toLowerCase();
    const hasSuffix = this.#languages.includes(suffix);
    if (hasSuffix) path = path.slice(0, -suffix.length - 1);
    const kind = path.endsWith('/_index') ? 'section' : path.endsWith('/index') ? 'leaf' : 'single';
    return {
      file,
      language: hasSuffix ? suffix : mountLanguage,
      path: kind === 'single' ? path : parentOf(path),
      kind,
    };
  }

  #add(page: HugoPage): void {
    const key = `${page.language}:${lookupKey(page.path)}`;
    if (page.file === undefined && this.#byPath.has(key)) return;
    if (!this.#byPath.has(key)) this.#byPath.set(key, page);
    if (page.file !== undefined && !this.#byFile.has(page.file)) this.#byFile.set(page.file, page);
    this.pages.push(page);
  }
}
