import { join, posix, resolve } from 'node:path';
import { lazy, memoised } from '../../document/memo.js';
import type { Files } from '../../site/links/files.js';
import { readHead } from '../../site/links/front-matter.js';
import { keyOf, type Served } from '../../site/links/urls.js';
import { frontMatterField } from '../../site/page-file.js';
import { settingAt } from '../../site/script-config/values.js';
import { listRoutesOf, routeOf } from './routes.js';
import type { Section } from './sections.js';
import type { DocusaurusSite } from './site.js';

export const SOURCE = /\.mdx?$/i;
/** Of a category whose index is generated, in a sidebar or a `_category_` file. */
const CATEGORY_SLUG = /\bslug["']?:[ \t]*["'`]?([^\s"'`,}]+)/g;
/** A sidebar with one of these may have slugs that a search does not find. */
const HIDES_SLUGS = /\b(?:from|require)\s*\(?\s*['"]\.|\bslug\s*[,}]|\bslug:\s*[\w`]+(?:[$(.,]|\s*\+)/;

/** Every route of a site, in all its versions and languages. */
export class Router {
  readonly #site: DocusaurusSite;
  readonly #files: Files;
  readonly #headOf = memoised((file: string) => (SOURCE.test(file) ? readHead(this.#files.disk, file) : ''));
  readonly all: () => readonly Served[] = lazy(() =>
    this.#site.sections.flatMap((section) => (section.isBuilt ? this.#servedBy(section) : [])),
  );
  readonly #byKey = lazy(
    () =>
      new Map(
        this.all().flatMap((served) => (served.isDraft ? [] : [[keyOf(served.url).toLowerCase(), served] as const])),
      ),
  );

  constructor(site: DocusaurusSite, files: Files) {
    this.#site = site;
    this.#files = files;
  }

  /** In any letter case, as the router of a page and the check of links do. */
  find(url: string): Served | undefined {
    return this.#byKey().get(keyOf(url).toLowerCase());
  }

  isDraft(file: string): boolean {
    return frontMatterField(this.#headOf(file), 'draft') === 'true';
  }

  #servedBy(section: Section): Served[] {
    const { kind, folder, original } = section;
    const names = this.#files.disk.filesBelow(original, (name) => name !== 'node_modules' && !name.startsWith('.'));
    const pages = names
      .filter((name) => (SOURCE.test(name) || (kind === 'pages' && /\.[jt]sx?$/.test(name))) && section.hasRoute(name))
      .map((name): Served => {
        const file = this.#files.fileAt(folder, name) ?? join(original, name);
        return { url: routeOf(section, name, this.#headOf(file)), file, isDraft: this.isDraft(file) };
      });
    const lists = [...listRoutesOf(section), ...(kind === 'docs' ? this.#categoryRoutesOf(section, names) : [])];
    return [...lists.map((url) => ({ url })), ...pages];
  }

  #categoryRoutesOf({ original, options, route, sidebar }: Section, names: readonly string[]): string[] {
    const read = (file: unknown): string =>
      (typeof file === 'string' && this.#files.disk.read(resolve(this.#site.root, file))) || '';
    const sidebars = read(sidebar ?? settingAt(options, 'sidebarPath'));
    const categories = names.flatMap((name) =>
      /(?:^|\/)_category_\.\w+$/.test(name) ? read(join(original, name)) : [],
    );
    const slugs = [sidebars, ...categories].flatMap((text) =>
      [...text.matchAll(CATEGORY_SLUG)].map(([, slug = '']) => slug),
    );
    const isOpen = HIDES_SLUGS.test(sidebars) || settingAt(options, 'sidebarItemsGenerator') !== undefined;
    return [...slugs, ...(isOpen ? ['*'] : [])].map((slug) => posix.join(`${route}/`, slug));
  }
}
