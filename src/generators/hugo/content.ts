import { posix, sep } from 'node:path';
import { pathInside } from '../../files/paths.js';
import type { Mount } from './mounts.js';
import type { HugoSite } from './site.js';

/** A file in Hugo's own tree of one component, whatever folder it is mounted from. */
interface MountedFile {
  /** From the component's root, with a slash in front. */
  readonly path: string;
  readonly file: string;
  readonly languages: readonly string[];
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

function mountedFiles(site: HugoSite): MountedFile[] {
  return site.mountsOf('content').flatMap((mount) => {
    const folder = mount.target.slice('content'.length);
    const languages = languagesOf(mount, site);
    return site.filesOf(mount).map((name) => ({
      path: name === '' ? folder : `${folder}/${name}`,
      file: name === '' ? mount.source : mount.source + sep + name.replaceAll('/', sep),
      languages,
    }));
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
  readonly #rivals = new Set<string>();
  readonly #byFile = new Map<string, HugoPage>();

  constructor(site: HugoSite) {
    this.#languages = site.languages;
    const pages: HugoPage[] = [];
    for (const { path, file, languages } of mountedFiles(site)) {
      if (site.ignores(file)) continue;
      if (/\/_content(?:\.[^/]+)?\.gotmpl$/.test(path)) this.adapterFolders.push(lookupKey(parentOf(path)));
      else if (CONTENT_FILE.test(path)) pages.push(...languages.map((language) => this.#pageAt(path, file, language)));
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

  /** Whether another file has the same path in the same language. */
  hasRival({ path, language }: HugoPage): boolean {
    return this.#rivals.has(`${language}:${lookupKey(path)}`);
  }

  pageOf(file: string): HugoPage | undefined {
    return this.#byFile.get(file);
  }

  /** The page that a file would be, which need not be on disk. */
  unsavedPage(site: HugoSite, file: string): HugoPage | undefined {
    for (const mount of site.mountsOf('content')) {
      const name = pathInside(mount.source, file);
      const [language = site.defaultLanguage] = languagesOf(mount, site);
      if (name !== undefined) return this.#pageAt(`${mount.target.slice('content'.length)}/${name}`, file, language);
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
    let language = mountLanguage;
    let path = filePath.replace(CONTENT_FILE, '').replace(IDENTIFIER, (_, kind: string, value: string) => {
      if (kind === 'language') language = value.toLowerCase();
      return '';
    });
    const suffix = posix.extname(path).slice(1).toLowerCase();
    const hasSuffix = this.#languages.includes(suffix);
    if (hasSuffix) path = path.slice(0, -suffix.length - 1);
    const kind = path.endsWith('/_index') ? 'section' : path.endsWith('/index') ? 'leaf' : 'single';
    return {
      file,
      language: hasSuffix ? suffix : language,
      path: kind === 'single' ? path : parentOf(path),
      kind,
    };
  }

  #add(page: HugoPage): void {
    const key = `${page.language}:${lookupKey(page.path)}`;
    const winner = this.#byPath.get(key);
    if (winner && (page.file === undefined || page.file === winner.file)) return;
    if (winner) this.#rivals.add(key);
    else this.#byPath.set(key, page);
    if (page.file !== undefined && !this.#byFile.has(page.file)) this.#byFile.set(page.file, page);
    this.pages.push(page);
  }
}
