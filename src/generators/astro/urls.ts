import { dirname, join, resolve } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import { lazy, memoised } from '../../document/memo.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { findBundled, isCopied } from '../../site/links/bundled-files.js';
import type { Files } from '../../site/links/files.js';
import { headOf, readHead } from '../../site/links/front-matter.js';
import { found, MARKDOWN_FILE, missing, mistyped } from '../../site/links/link-model.js';
import { layoutIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, isAtOrBelow, keyOf, type Served } from '../../site/links/urls.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { mayDo } from '../../site/script-config/plugins.js';
import { entriesOf, settingAt, stringOr } from '../../site/script-config/values.js';
import { markdownImportsIn } from '../mdx/anchors.js';
import { ASTRO_ANCHORS } from './anchors.js';
import { docKeyOf, localesOf, routeKeysOf } from './routes.js';
import type { AstroSite } from './site.js';

/** Every integration but the official ones and those that are named for something else than pages. */
const MAY_ADD_ROUTES =
  /^(?!@astrojs\/|.*(?:theme|sitemap|robots|icon|expressive-code|mermaid|image|valid|compress|analytics|import|embed|tailwind|unocss|search|sidebar|scroll|badges|alerts|d2$))/;
const ROUTE_FILE = /\.(?:astro|mdx?|markdown|html|[jt]s)$/;

export class AstroUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly isComplete: boolean;
  readonly layoutHasId: (id: string) => boolean;
  readonly #site: AstroSite;
  readonly #files: Files;
  readonly #redirects: readonly string[];
  readonly #docAt = memoised((name: string): Served => {
    const file = join(this.#site.collections.docs.folder, name);
    const head = readHead(this.#files.disk, file);
    return { url: this.#docUrlOf(name, head), file, isDraft: frontMatterField(head, 'draft') === 'true' };
  });
  readonly #routes = lazy(() => {
    const { folder, has } = this.#site.pages;
    const names = this.#files.disk.filesBelow(folder).filter((name) => ROUTE_FILE.test(name) && has(name));
    return names.flatMap((name) =>
      routeKeysOf(name.replace(ROUTE_FILE, '')).map((key) => ({
        url: /\.\w+$/.test(key) ? key : this.#urlAt(key),
        file: join(folder, name),
      })),
    );
  });

  constructor(site: AstroSite, files: Files) {
    const { root, settings, integrations, pages } = (this.#site = site);
    const source = dirname(pages.folder);
    const redirects = entriesOf(settingAt(settings, 'redirects'));
    const hasMiddleware = [...(files.disk.list(source)?.keys() ?? [])].some((name) => name.startsWith('middleware'));
    this.#files = files;
    this.#redirects = redirects?.map(([from]) => from) ?? [];
    this.root = root;
    this.basePath = basePathOf(stringOr(settingAt(settings, 'base'), '/'));
    this.staticFolders = [resolve(root, stringOr(settingAt(settings, 'publicDir'), 'public') ?? 'public')];
    this.isComplete =
      redirects !== undefined &&
      !hasMiddleware &&
      settingAt(settings, 'i18n', 'fallback') === undefined &&
      !mayDo(integrations, MAY_ADD_ROUTES, /injectRoute/);
    this.layoutHasId = layoutIds(
      files.disk,
      ['components', 'layouts', 'pages'].map((name) => join(source, name)),
    );
  }

  urlOf(page: PageFile): string | undefined {
    const { starlight, collections, pages } = this.#site;
    const doc = starlight && collections.docs.nameOf(page.path);
    if (doc !== undefined) return this.#docUrlOf(doc, headOf(page.text()));
    const name = pages.nameOf(page.path);
    if (name !== undefined) return this.#urlAt(routeKeysOf(name.replace(ROUTE_FILE, ''))[0] ?? '');
    // The site's own code gives the entries of any other collection their URLs.
    const isEntry =
      !/[\\/]_[^\\/]*$/.test(page.path) &&
      (/[\\/]content[\\/]/.test(page.path) || collections.globs.some((glob) => glob.nameOf(page.path)));
    return isEntry ? '/*' : undefined;
  }

  settle(page: PageFile, { path, form, isImage }: LinkQuery): Destination | undefined {
    const { rewritesLinks } = this.#site.effects;
    if (form === 'markdown' && isImage && !path.startsWith('/')) {
      const folders = [
        dirname(page.path),
        ...(path.startsWith('.') ? [] : [this.root, dirname(this.#site.pages.folder)]),
      ];
      const image = findBundled(this.#files, folders, path, this.root);
      return rewritesLinks && image?.status === 'missing' ? undefined : image;
    }
    if (rewritesLinks) return undefined;
    if (!path.startsWith('/')) return this.#judgeLinkToSource(page, path);
    // Nothing adds the base, so this leaves the site for an address that only the site has.
    const lacksBase = path !== '/' && !isAtOrBelow(this.basePath, path) && this.guess(keyOf(path)) !== undefined;
    return lacksBase ? mistyped(path, this.basePath + path) : undefined;
  }

  readsAsSource({ form }: LinkQuery): boolean {
    return form === 'markdown' && this.#site.effects.rewritesLinks;
  }

  findSource(page: PageFile, { path }: LinkQuery): Destination | undefined {
    const file = path.startsWith('/') ? undefined : this.#files.fileAt(dirname(page.path), path);
    return file === undefined ? undefined : found(file);
  }

  mayRewrite(): boolean {
    return true;
  }

  guess(key: string): Served | undefined {
    if (isCopied(this.#files, this.staticFolders, key)) return { url: key };
    const { folder, has } = this.#site.collections.docs;
    const stems = this.#site.starlight ? [key.slice(1), `${key}/index`.slice(1)] : [];
    const names = stems
      .flatMap((stem) => [`${stem}.md`, `${stem}.mdx`])
      .filter((name) => has(name) && this.#files.fileAt(folder, name));
    return names.map(this.#docAt).find(({ url }) => keyOf(url) === key);
  }

  *allServed(): Iterable<Served> {
    yield* this.#routes();
    yield* this.#redirects.flatMap(routeKeysOf).map((url) => ({ url }));
    const { starlight, collections } = this.#site;
    if (!starlight) return;
    const { folder, has } = collections.docs;
    const { disk } = this.#files;
    const docs = disk
      .filesBelow(folder)
      .filter((name) => /\.(?:mdx?|markdown|mdoc)$/.test(name) && has(name))
      .map(this.#docAt);
    yield* docs;
    const { main, others } = localesOf(starlight.options, [...(disk.list(folder)?.keys() ?? [])]);
    const isInMain = ({ url }: Served): boolean =>
      main ? isAtOrBelow(main, url) : !others.some((other) => isAtOrBelow(other, url));
    for (const doc of docs.filter(isInMain)) {
      for (const other of others) yield { ...doc, url: other + doc.url.slice(main.length) };
    }
  }

  mayGenerate(key: string): boolean {
    const { folder } = this.#site.collections.docs;
    const sources = ['.md', '.mdx', '/index.md', '/index.mdx'].map((end) => join(folder, key + end));
    return (
      !this.isComplete ||
      /^\/(?:_astro|pagefind)\/|\/404$/.test(key) ||
      sources.some((path) => this.#files.mayAppear(path, this.#files.root ?? this.root))
    );
  }

  anchorStyleOf(): AnchorStyle {
    return { ...ASTRO_ANCHORS, isOpen: this.#site.effects.changesIds };
  }

  partsOf({ path, text }: PageFile): (string | undefined)[] {
    return markdownImportsIn(text() ?? '').map((name) =>
      name.startsWith('.') ? join(dirname(path), name) : undefined,
    );
  }

  /** Wherever the entry of a collection ends up, no `.md` file is beside it, unless a route serves such files. */
  #judgeLinkToSource(page: PageFile, path: string): Destination | undefined {
    if (!MARKDOWN_FILE.test(path) || !page.path.endsWith('.md') || this.urlOf(page) !== '/*' || !this.isComplete)
      return undefined;
    if (this.#routes().some(({ url }) => MARKDOWN_FILE.test(url))) return undefined;
    return missing(path, this.#files.fileAt(dirname(page.path), path) ? 'unconverted' : 'absent');
  }

  #docUrlOf(name: string, head: string): string {
    return this.#site.collections.hasUsualIds ? this.#urlAt(docKeyOf(name, head)) : '/*';
  }

  #urlAt(key: string): string {
    const { settings } = this.#site;
    const format = settingAt(settings, 'build', 'format');
    if (key === '') return '/';
    if (format === 'file' || format === 'preserve') return `${key}.html`;
    return settingAt(settings, 'trailingSlash') === 'never' ? key : `${key}/`;
  }
}
