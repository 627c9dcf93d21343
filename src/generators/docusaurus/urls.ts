import { dirname, join, posix, resolve } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { findBundled, isCopied } from '../../site/links/bundled-files.js';
import type { Files } from '../../site/links/files.js';
import { headOf } from '../../site/links/front-matter.js';
import { found, missing } from '../../site/links/link-model.js';
import { layoutIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, folderOf, isAtOrBelow, keyOf, type Served } from '../../site/links/urls.js';
import type { PageFile } from '../../site/page-file.js';
import { hasPlugin, mayDo, pluginsIn } from '../../site/script-config/plugins.js';
import { Computed, settingAt, stringOr, stringsOr } from '../../site/script-config/values.js';
import { markdownImportsIn } from '../mdx/anchors.js';
import { DOCUSAURUS_ANCHORS, importedFile } from './anchors.js';
import { Router, SOURCE } from './router.js';
import { routeOf } from './routes.js';
import type { Section } from './sections.js';
import type { DocusaurusSite } from './site.js';

/** Every plugin but the official ones and those that are named for something else than pages. */
const MAY_ADD_ROUTES =
  /^(?!@docusaurus\/|classic$|content-|.*(?:search|sass|less|tailwind|zoom|image|analytics|gtag|google|hotjar|matomo|posthog|sentry|sitemap|mermaid|codeblock|pwa|redirects|dotenv|polyfill))/;

export class DocusaurusUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly isComplete: boolean;
  readonly layoutHasId: (id: string) => boolean;
  readonly #site: DocusaurusSite;
  readonly #files: Files;
  readonly #hasRedirects: boolean;
  readonly #router: Router;

  constructor(site: DocusaurusSite, files: Files) {
    const { root, settings } = (this.#site = site);
    const addOns = pluginsIn(...['presets', 'plugins', 'themes'].map((key) => settingAt(settings, key)));
    const statics = stringsOr(settingAt(settings, 'staticDirectories'), ['static']);
    this.#files = files;
    this.#router = new Router(site, files);
    this.#hasRedirects = hasPlugin(addOns, /redirects/) !== false;
    this.root = root;
    this.basePath = basePathOf(stringOr(settingAt(settings, 'baseUrl'), '/'));
    this.staticFolders = (statics ?? ['static']).map((folder) => resolve(root, folder));
    this.isComplete =
      statics !== undefined &&
      !mayDo(addOns, MAY_ADD_ROUTES, /addRoute|content-(?:docs|blog|pages)/) &&
      settingAt(settings, 'markdown', 'parseFrontMatter') === undefined;
    this.layoutHasId = layoutIds(files.disk, [join(root, 'src/theme')]);
  }

  urlOf(page: PageFile): string | undefined {
    const { section, name = '' } = this.#site.placeOf(page.path) ?? {};
    if (!section?.hasRoute(name)) return undefined;
    const route = routeOf(section, name, headOf(page.text()));
    const trailingSlash = settingAt(this.#site.settings, 'trailingSlash');
    if (trailingSlash instanceof Computed) return `${keyOf(route)}*`;
    return trailingSlash === true ? `${keyOf(route)}/` : trailingSlash === false ? keyOf(route) || '/' : route;
  }

  settle(page: PageFile, link: LinkQuery): Destination | undefined {
    if (link.form !== 'markdown') return undefined;
    const url = this.urlOf(page);
    const from = url?.includes('*') ? undefined : url;
    if (!link.isImage && !SOURCE.test(link.path)) return this.#findRoute(page, from, link.path);
    // Files are found from the file that names them, even in a partial.
    return from === undefined && !this.#isRewritten(page) ? this.findSource(page, link) : undefined;
  }

  readsAsSource(): boolean {
    return true;
  }

  findSource(page: PageFile, { path, form, isImage }: LinkQuery): Destination | undefined {
    if (form !== 'markdown') return this.#findWithOtherSlash(page, path);
    if (SOURCE.test(path)) return this.#findPage(page, path);
    if (!isImage && !/\.(?!html$)\w+$/.test(path)) return undefined;
    const asset = findBundled(
      this.#files,
      path.startsWith('/') ? this.staticFolders : [dirname(page.path)],
      path,
      this.root,
    );
    // A link that finds no file is left as a URL.
    return isImage || asset?.status === 'found' ? asset : undefined;
  }

  resolveAlias(page: PageFile, { path, form }: LinkQuery): Destination | undefined {
    if (form !== 'markdown' || !path.startsWith('@site/')) return undefined;
    const name = path.slice('@site/'.length);
    const file = SOURCE.test(name) ? this.#files.fileAt(this.root, name) : undefined;
    const destination = file === undefined ? findBundled(this.#files, [this.root], name, this.root) : found(file);
    return destination?.status === 'missing' && this.#isRewritten(page) ? undefined : destination;
  }

  /** The router of a page does not know the redirects, so they serve a plain `<a>` alone. */
  mayRewrite(page: PageFile, { form, isImage }: LinkQuery): boolean {
    return this.#isRewritten(page) || (form === 'html' && !isImage && this.#hasRedirects);
  }

  guess(key: string): Served | undefined {
    const locale = this.#site.sections.find((section) => section.locale && isAtOrBelow(section.locale, key))?.locale;
    return isCopied(this.#files, this.staticFolders, key.slice(locale?.length)) ? { url: key } : undefined;
  }

  allServed(): Iterable<Served> {
    return this.#router.all();
  }

  mayGenerate(key: string): boolean {
    if (!this.isComplete || /^\/(?:search$|assets\/)/.test(key)) return true;
    return this.#site.sections.some(({ route, folder, original, kind }) => {
      if (folder !== original || !isAtOrBelow(route, key)) return false;
      const stem = join(folder, key.slice(route.length));
      const isFetched = kind === 'docs' && !this.#files.disk.list(folder)?.size;
      return isFetched || [`${stem}.md`, `${stem}.mdx`, `${stem}/index.md`].some((path) => this.#mayAppear(path));
    });
  }

  anchorStyleOf(page: PageFile): AnchorStyle {
    const { settings, syntax } = this.#site;
    const isOpen = syntax.effectsOf(this.#sectionOf(page)?.options).changesIds || syntax.hasPreprocessor();
    const slug = settingAt(settings, 'markdown', 'anchors', 'maintainCase') ? 'unknown' : 'github';
    return { ...DOCUSAURUS_ANCHORS, slug, isOpen };
  }

  partsOf({ path, text }: PageFile): (string | undefined)[] {
    return markdownImportsIn(text() ?? '').map((specifier) => importedFile(specifier, path, this.root));
  }

  #sectionOf(page: PageFile): Section | undefined {
    return this.#site.placeOf(page.path)?.section;
  }

  #isRewritten(page: PageFile): boolean {
    const { settings, syntax } = this.#site;
    const hooks = ['onBrokenMarkdownLinks', 'onBrokenMarkdownImages'].map((key) =>
      settingAt(settings, 'markdown', 'hooks', key),
    );
    const hasHook = hooks.some((hook) => hook instanceof Computed && hook.origin.returns);
    return hasHook || syntax.hasPreprocessor() || syntax.effectsOf(this.#sectionOf(page)?.options).rewritesLinks;
  }

  #mayAppear(path: string): boolean {
    return this.#files.mayAppear(path, this.#files.root ?? this.root);
  }

  #findRoute(page: PageFile, from: string | undefined, path: string): Destination | undefined {
    // Each language is built as a site of its own, so a link from the root stays in the page's language.
    const fromRoot =
      (this.#sectionOf(page)?.locale ?? '') +
      (isAtOrBelow(this.basePath, path) ? path.slice(this.basePath.length) : path);
    const url = path.startsWith('/') ? fromRoot : from && posix.join(folderOf(from), path);
    // The router drops `.html`, but the check of links does not.
    const isChecked = stringOr(settingAt(this.#site.settings, 'onBrokenLinks'), 'throw') === 'throw';
    const served =
      url === undefined ? undefined : this.#router.find(isChecked ? url : url.replace(/(?:\/index)?\.html$/, ''));
    return served && found(served.file);
  }

  /** Only the pages of the same plugin are found by their files. */
  #findPage(page: PageFile, path: string): Destination | undefined {
    const own = this.#sectionOf(page);
    const roots = /^\.\.?\//.test(path) ? [] : [...(own ? [own.folder, own.original] : []), this.root];
    const folders = path.startsWith('/') ? roots : [dirname(page.path), ...roots];
    const candidates = folders.flatMap((folder) => this.#files.fileAt(folder, path) ?? []);
    const file = candidates.find((each) => {
      const { section, name = '' } = this.#site.placeOf(each) ?? {};
      return section?.hasRoute(name) && (!own || section.plugin === own.plugin) && !this.#router.isDraft(each);
    });
    if (file !== undefined) return found(file);
    if (candidates[0] !== undefined) {
      const { section, name = '' } = this.#site.placeOf(candidates[0]) ?? {};
      return missing(
        path,
        section?.hasRoute(name) && !this.#router.isDraft(candidates[0]) ? 'unconverted' : 'unpublished',
      );
    }
    // A plugin that writes pages gives them a folder.
    const mayBeWritten = !this.isComplete && !folders.some((folder) => this.#files.kindAt(folder, posix.dirname(path)));
    return mayBeWritten || folders.some((folder) => this.#mayAppear(join(folder, path))) ? undefined : missing(path);
  }

  /** Unless `trailingSlash` is set, the host decides where a browser starts a relative address from. */
  #findWithOtherSlash(page: PageFile, path: string): Destination | undefined {
    const url = this.urlOf(page);
    if (url === undefined || path.startsWith('/') || settingAt(this.#site.settings, 'trailingSlash') !== undefined)
      return undefined;
    const key = keyOf(posix.join(url.endsWith('/') ? posix.dirname(url) : url, path));
    return (this.guess(key) ?? this.#router.find(key)) ? found() : undefined;
  }
}
