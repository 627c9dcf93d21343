import { dirname, join, posix } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery, RefQuery } from '../../engine/site-links.js';
import { stringAt, tableAt } from '../../site/data.js';
import type { Files } from '../../site/links/files.js';
import { headOf } from '../../site/links/front-matter.js';
import { found, type Way } from '../../site/links/link-model.js';
import { layoutIds, printsIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, folderOf, isAtOrBelow, keyOf, type Served } from '../../site/links/urls.js';
import { lazy, memoised } from '../../document/memo.js';
import type { PageFile } from '../../site/page-file.js';
import { anchorStyleOf } from './anchors.js';
import { CONTENT_FILE, type HugoPage } from './content.js';
import { partsByLayout } from './layout-parts.js';
import { folderOfPage } from './page-lookup.js';
import { HugoPages } from './pages.js';
import { Permalinks } from './permalinks.js';
import { redirectedBy, redirectKeysOf } from './redirects.js';
import { nearestRef, refsFrom, resolveRef } from './refs.js';
import { hookChangesIds, hooksOf } from './render-hooks.js';
import type { HugoSite } from './site.js';

const BUILT_IN_WITHOUT_IDS =
  /^(?:ref|relref|param|figure|highlight|youtube|vimeo|instagram|gist|tweet|twitter|x|qr|details|comment)$/;
const MOVES_PAGES = /\bcascade\b[^]*?^[ \t-]{0,4}url[ \t]*[:=][ \t"']*\S*:\w/im;
/** Later pages of a list, print views, other output formats and resized images. */
const GENERATED_URL = /\/page\/\d+$|\/_print(?:\/|$)|\/index\.\w+$|_hu[\w]+\.\w+$/;

export class HugoUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly hostFolders: readonly string[];
  readonly isComplete: boolean;
  readonly layoutHasId: (id: string) => boolean;
  readonly #model: HugoPages;
  readonly #files: Files;
  readonly #permalinks: Permalinks;
  readonly #urlsOf = memoised((page: HugoPage) => this.#permalinks.urlsOf(page, this.#model.headOf(page)));
  readonly #guessed = memoised((key: string) => this.#guess(key));
  readonly #hooks = lazy(() => hooksOf(this.#model.site));
  readonly #style = lazy(() => {
    const { site } = this.#model;
    return { ...anchorStyleOf(site.markup, site.isConfigKnown), isOpen: hookChangesIds(site, this.#files.disk) };
  });

  constructor(site: HugoSite, files: Files) {
    const model = (this.#model = new HugoPages(site, files.disk));
    this.#files = files;
    this.#permalinks = new Permalinks(site, model.content);
    this.root = site.root;
    this.basePath = basePathOf(stringAt(site.config, 'baseurl'));
    this.staticFolders = site
      .mountsOf('static')
      .flatMap(({ source, target, isMissing }) => (target === 'static' && !isMissing ? source : []));
    this.hostFolders = site.mountsOf('layouts').flatMap(({ source, isMissing }) => (isMissing ? [] : source));
    this.isComplete = site.knowsAll('content') && site.knowsAll('static');
    this.layoutHasId = layoutIds(files.disk, this.hostFolders);
  }

  urlOf(file: PageFile): string | undefined {
    const page = this.#model.pageOf(file);
    const head = headOf(file.text());
    if (!page || this.#model.isHeadless(page, head)) return undefined;
    return this.#isMovedFromAbove(page) || !this.#permalinks.isCertain(page)
      ? '/*'
      : this.#permalinks.urlsOf(page, head)[0];
  }

  readsAsSource({ path, form }: LinkQuery): boolean {
    const { link, image } = this.#hooks();
    if (form !== 'markdown') return false;
    return link !== undefined || (image !== undefined && !CONTENT_FILE.test(path) && posix.extname(path) !== '');
  }

  findSource(file: PageFile, { path }: LinkQuery): Destination | undefined {
    const model = this.#model;
    const from = model.pageOf(file);
    const page =
      from && (model.lookup().atPath(from, path, from.language) ?? model.lookup().named(path, from.language)[0]);
    return page && !model.isDraft(page) ? found(page.file) : undefined;
  }

  mayRewrite(file: PageFile, { path }: LinkQuery): boolean {
    const model = this.#model;
    const from = model.pageOf(file);
    if (!from || model.site.hasVariants) return true;
    const starts = path.startsWith('/') ? ['/'] : [folderOfPage(from), '/'];
    const isResource = starts.some((start) => model.content().hasResource(posix.join(start, path)));
    if (isResource || this.#isMounted('assets', path)) return true;
    if (this.#hooks().link !== 'custom' && this.#hooks().image !== 'custom') return false;
    // A hook of the site's own may take a keyword, a path from `static`, or a page in the default language.
    const isBeside = !CONTENT_FILE.test(path) && this.#files.fileAt(dirname(file.path), path) !== undefined;
    const inDefaultLanguage = model.lookup().atPath(from, path, model.site.defaultLanguage);
    const isOnDisk = isBeside || this.#isMounted('static', path);
    return !/[./]/.test(path) || isOnDisk || (inDefaultLanguage !== undefined && !model.isDraft(inDefaultLanguage));
  }

  resolveRef(file: PageFile, ref: RefQuery): Destination | undefined {
    return resolveRef(this.#model, file, ref);
  }

  nearestRef(file: PageFile, ref: RefQuery): string | undefined {
    return nearestRef(this.#model, file, ref);
  }

  refsFrom(file: PageFile): Way[] {
    return refsFrom(this.#model, file);
  }

  guess(key: string): Served | undefined {
    return this.#guessed(key);
  }

  *allServed(): Iterable<Served> {
    const model = this.#model;
    const content = model.content();
    const redirectKeys = redirectKeysOf(model.site, this.#files.disk);
    for (const page of content.pages()) {
      const urls = this.#urlsOf(page);
      const isDraft = model.isDraft(page);
      for (const url of urls) yield { url, file: page.file ?? '', isDraft };
      for (const url of this.#permalinks.aliasesOf(page, model.headOf(page), urls[0] ?? '/')) yield { url, isDraft };
      for (const url of redirectedBy(model.headOf(page), redirectKeys, urls[0] ?? '/')) yield { url, isDraft };
      if (page.kind === 'section' && MOVES_PAGES.test(model.headOf(page))) yield { url: '/*' };
    }
    for (const path of model.unseenContent()) yield { url: `${path}/` };
    for (const [path, file] of content.resources()) {
      for (const language of model.site.languages) {
        const bundle = content.bundleOf(path, language);
        const name = path.slice((bundle?.path.length ?? 0) + 1);
        for (const url of bundle ? this.#urlsOf(bundle) : []) {
          const folder = url.endsWith('.html') ? `${url.slice(0, -'.html'.length)}/` : folderOf(url);
          for (const each of new Set([name, this.#permalinks.sanitise(name)])) yield { url: folder + each, file };
        }
      }
    }
  }

  mayGenerate(key: string): boolean {
    const model = this.#model;
    const { site } = model;
    const [, path] = this.#split(key);
    if (!site.isConfigKnown || GENERATED_URL.test(key) || model.mayHaveUnseenPage(path)) return true;
    // The root of the default language redirects to the home page.
    if (path === '' || model.unseenMounts('static').some((folder) => isAtOrBelow(folder, path))) return true;
    const permalinks = tableAt(site.config, 'permalinks');
    const patterns = [permalinks, tableAt(permalinks, 'term'), tableAt(permalinks, 'taxonomy')].flatMap((table) =>
      model.taxonomies().flatMap((name) => stringAt(table, name) ?? []),
    );
    if (patterns.some((pattern) => `${path}/`.startsWith(posix.join('/', pattern.replace(/:.*/, ''))))) return true;
    // Another output format of a page, such as `/docs/a/index.md` or `/docs/a.txt`.
    const hasFormats = Object.keys(tableAt(site.config, 'outputformats')).length > 0;
    if (hasFormats && /\.(?!md$|html$|png$|jpe?g$|svg$|gif$)\w+$/.test(key)) return true;
    return this.#isMounted('assets', path) || this.#mayAppearInContent(path);
  }

  isBeyondDisk(key: string): boolean {
    return this.#model.isInUnseenMount(this.#split(key)[1]);
  }

  partsOf(file: PageFile): (string | undefined)[] {
    const section = this.#model.pageOf(file)?.path.split('/')[1];
    return section ? partsByLayout(this.#model.site, section, file.path, this.#files.disk) : [];
  }

  anchorStyleOf(file: PageFile): AnchorStyle | undefined {
    const model = this.#model;
    const page = model.pageOf(file);
    // Each version or role may have a file of its own for one path.
    if (page && model.site.hasVariants && model.content().hasRival(page)) return undefined;
    // A home page is mostly the work of its layout.
    return page?.path === '' && !/^#{1,6} /m.test(file.text() ?? '') ? undefined : this.#style();
  }

  templateAddsIds(name: string): boolean | undefined {
    const template = this.#model.site.shortcodes.templateOf(name);
    if (template !== undefined) return printsIds(template);
    return BUILT_IN_WITHOUT_IDS.test(name) ? false : undefined;
  }

  #guess(key: string): Served | undefined {
    const model = this.#model;
    const [language, path] = this.#split(key);
    const page = model.content().pageAt(path, language);
    const url = page && this.#urlsOf(page).find((each) => keyOf(each) === key);
    if (page && url !== undefined) return { url, file: page.file, isDraft: model.isDraft(page) };
    const isCopied = [key, path].some(
      (each) => this.#isMounted('static', each) || this.#isMounted('static', `${each}/index.html`),
    );
    return isCopied || (model.content().hasResource(path) && !this.#isInMovedBundle(path, language))
      ? { url: key }
      : undefined;
  }

  #isInMovedBundle(path: string, language: string): boolean {
    const bundle = this.#model.content().bundleOf(path, language);
    return bundle?.kind === 'leaf' && !this.#urlsOf(bundle).some((url) => keyOf(url).endsWith(bundle.path));
  }

  /** The language that a URL's first part names, and the rest. */
  #split(key: string): [language: string, path: string] {
    const { languages, defaultLanguage } = this.#model.site;
    const language = languages.find((code) => isAtOrBelow(`/${code}`, key));
    return language === undefined ? [defaultLanguage, key] : [language, key.slice(language.length + 1)];
  }

  #isMounted(component: string, path: string): boolean {
    const whole = posix.join(component, posix.join('/', path));
    return this.#model.site.mountsOf(component).some(({ source, target }) => {
      if (whole === target) return this.#files.disk.kind(source) === 'file';
      return isAtOrBelow(target, whole) && this.#files.kindAt(source, whole.slice(target.length)) === 'file';
    });
  }

  #mayAppearInContent(path: string): boolean {
    return this.#model.site.mountsOf('content').some(({ source, target }) => {
      const file = join(source, `content${path}`.slice(target.length));
      const isInside = isAtOrBelow(target, `content${path}`);
      return isInside && [file, `${file}.md`].some((each) => this.#files.mayAppear(each, this.root));
    });
  }

  #isMovedFromAbove(page: HugoPage): boolean {
    return MOVES_PAGES.test(this.#model.cascadeOf(page));
  }
}
