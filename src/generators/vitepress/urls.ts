import { dirname, join, posix, resolve } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import { lazy } from '../../document/memo.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { findBundled, isCopied } from '../../site/links/bundled-files.js';
import type { Files } from '../../site/links/files.js';
import { found, missing } from '../../site/links/link-model.js';
import { layoutIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, folderOf, matchesPattern, type Served } from '../../site/links/urls.js';
import type { PageFile } from '../../site/page-file.js';
import { stringOr } from '../../site/script-config/values.js';
import { VITEPRESS_ANCHORS } from './anchors.js';
import { ASSET } from './dead-links.js';
import { partFinderFor } from './includes.js';
import { rewriterOf } from './rewrites.js';
import type { VitepressSite } from './site.js';

/** Spares a search of all pages for their includes. */
const MAY_BE_PART = /(?:^|\/)(?:_|(?:parts?|partials?|includes?|snippets?|fragments?|shared|common)\/)/;

export class VitepressUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly isComplete: boolean;
  readonly layoutHasId: (id: string) => boolean;
  readonly #site: VitepressSite;
  readonly #files: Files;
  readonly #rewrite: ((name: string) => string) | undefined;
  /** The file of each page, by the path that it is published under, less `.md`. */
  readonly #pages = lazy(() => {
    const { sourceFolder } = this.#site;
    return new Map(this.#site.pageNames().map((name) => [this.#stemOf(name), join(sourceFolder, name)]));
  });

  constructor(site: VitepressSite, files: Files) {
    const { root, sourceFolder } = (this.#site = site);
    this.#files = files;
    this.#rewrite = rewriterOf(site.setting('rewrites'));
    this.root = root;
    this.basePath = basePathOf(stringOr(site.setting('base'), '/'));
    this.staticFolders = [resolve(sourceFolder, stringOr(site.setting('vite', 'publicDir'), 'public') ?? 'public')];
    this.isComplete = this.#rewrite !== undefined && !site.plugins.rewritesLinks;
    this.layoutHasId = layoutIds(files.disk, [join(root, '.vitepress/theme')]);
  }

  urlOf(page: PageFile): string | undefined {
    const name = this.#site.nameOf(page.path);
    if (name === undefined) return undefined;
    return this.#rewrite ? this.#stemOf(name).replace(/(?<=\/)index$/, '') : '/*';
  }

  settle(page: PageFile, link: LinkQuery): Destination | undefined {
    if (link.isImage) return this.#findImage(page, link);
    const { path, form } = link;
    const from = path.startsWith('/') ? '/' : this.urlOf(page);
    if (form !== 'markdown' || ASSET.test(path) || !this.#rewrite || from === undefined || from.includes('*'))
      return undefined;
    const { deadLinks, sourceFolder } = this.#site;
    const written = path.replace(/\.(?:md|html)$/, '').replace(/\/$/, '/index');
    const stem = posix.resolve(folderOf(from), written);
    const file = this.#pages().get(stem);
    if (file !== undefined) return found(file);
    if (this.guess(`${stem}.html`) || deadLinks.excuses(/^\.?\//.test(path) ? path : `./${path}`)) return found();

    // Where the build lets a dead link pass, as it does with `{target="_self"}`, a host may still serve it.
    const isChecked = deadLinks.isOn && !page.text()?.includes(`${path}){`);
    if (!isChecked || this.mayGenerate(stem) || this.#isDynamic(stem)) return undefined;
    const source = this.#files.fileAt(path.startsWith('/') ? sourceFolder : dirname(page.path), `${written}.md`);
    if (source !== undefined && this.#site.nameOf(source) === undefined) return missing(path, 'unpublished');
    const withOtherSlash = written.endsWith('/index') ? written.slice(0, -'/index'.length) : `${written}/`;
    const isMeant = this.#pages().has(`${stem}/index`) || this.#pages().has(stem.replace(/\/index$/, ''));
    return { ...missing(`${this.basePath}${stem}.html`), meant: isMeant ? withOtherSlash : undefined };
  }

  readsAsSource({ form }: LinkQuery): boolean {
    return form === 'markdown';
  }

  findSource(): undefined {
    return undefined;
  }

  guess(key: string): Served | undefined {
    return isCopied(this.#files, this.staticFolders, key) ? { url: key } : undefined;
  }

  *allServed(): Iterable<Served> {
    for (const [stem, file] of this.#pages()) {
      yield { url: stem.replace(/(?<=\/)index$/, ''), file };
      if (!stem.endsWith('/index')) yield { url: `${stem}.html`, file };
    }
  }

  mayGenerate(key: string): boolean {
    const stem = join(this.#site.sourceFolder, key.replace(/\.(?:md|html)$/, ''));
    const sources = [`${stem}.md`, `${stem}/index.md`];
    return !this.isComplete || sources.some((path) => this.#files.mayAppear(path, this.#files.root ?? this.root));
  }

  anchorStyleOf(page: PageFile): AnchorStyle {
    const site = this.#site;
    const slug = site.setting('markdown', 'anchor', 'slugify') ? 'unknown' : 'vitepress';
    // A part is a page too, but its fragments are written for the pages that include it.
    const isOpen =
      site.plugins.changesIds ||
      page.path.includes('[') ||
      (MAY_BE_PART.test(site.nameOf(page.path) ?? '') && site.isIncluded(page.path));
    return { ...VITEPRESS_ANCHORS, slug, isOpen };
  }

  partsOf({ path, text }: PageFile): string[] {
    return partFinderFor(this.#site.sourceFolder)(text() ?? '', path);
  }

  #stemOf(name: string): string {
    return `/${(this.#rewrite?.(name) ?? name).replace(/\.md$/, '').replace(/\[\w+\]/g, '*')}`;
  }

  #isDynamic(stem: string): boolean {
    return [...this.#pages().keys()].some((pattern) => pattern.includes('*') && matchesPattern(pattern, stem));
  }

  /** Vite imports it. */
  #findImage(page: PageFile, { path, form }: LinkQuery): Destination | undefined {
    const { sourceFolder } = this.#site;
    if (!/\.\w+$/.test(path) || /\.html?$/.test(path) || this.#site.setting('vue', 'template')) return undefined;
    if (path.startsWith('/')) return this.#files.fileAt(sourceFolder, path) ? found() : undefined;
    // The address in a part starts from the page that includes it.
    if (this.#site.nameOf(page.path) === undefined) return undefined;
    const image = findBundled(this.#files, [dirname(page.path)], path, this.root);
    if (form === 'markdown' || path.startsWith('.')) return image;
    return image?.status === 'found' ? { ...missing(path, 'package'), meant: `./${path}` } : undefined;
  }
}
