import { dirname, join, posix } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import { lazy } from '../../document/memo.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { pathInside } from '../../files/paths.js';
import { booleanAt, stringAt } from '../../site/data.js';
import type { Files } from '../../site/links/files.js';
import { frontMatterWords, headOf, readHead } from '../../site/links/front-matter.js';
import { found, MARKDOWN_FILE, missing } from '../../site/links/link-model.js';
import { layoutIds, printsIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, type Served } from '../../site/links/urls.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { anchorStyleOf } from './anchors.js';
import { jekyllUrlsOf } from './permalinks.js';
import type { JekyllSite } from './site.js';

const PAGE_FILE = /\.(?:md|markdown|mkdown|mkdn?|html?|adoc|textile)$/i;
/** Plugins that make no pages, or only the ones that are allowed for below. */
const KNOWN_PLUGIN =
  /^(?:jemoji|jekyll-(?:avatar|coffeescript|commonmark.*|compose|default-layout|feed|gist|github-metadata|include-cache|last-modified-at|mentions|minifier|optional-front-matter|paginate|readme-index|redirect-from|relative-links|remote-theme|sass-converter|seo-tag|sitemap|theme-.*|titles-from-headings|toc|watch))$/;
const MOVES_PAGES = /polyglot|multiple-languages|i18n/;

export class JekyllUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly isComplete: boolean;
  readonly layoutHasId: (id: string) => boolean;
  readonly #site: JekyllSite;
  readonly #files: Files;
  /** With no Gemfile, GitHub Pages may build the site, with plugins of its own. */
  readonly #mayBeHosted: boolean;
  /** A plugin of the site's own rewrites the text of every page, and speaks of IDs, or has a tag that prints headings. */
  readonly #pluginAddsIds = lazy(() => {
    const { disk } = this.#files;
    const folder = join(this.#site.sourceFolder, '_plugins');
    const plugins = disk.filesBelow(folder).map((name) => disk.readOnce(join(folder, name)) ?? '');
    return plugins.some(
      (code) =>
        (/Hooks\.register|Converter|Kramdown::/.test(code) && /\bid=|\{: ?#|anchor|generate_id/.test(code)) ||
        (code.includes('register_tag') && /["']#{1,6} |<h[1-6]\b/.test(code)),
    );
  });

  constructor(site: JekyllSite, files: Files) {
    const { root, config, sourceFolder, plugins } = (this.#site = site);
    const { disk } = (this.#files = files);
    this.root = root;
    this.basePath = basePathOf(stringAt(config, 'baseurl'));
    this.staticFolders = [sourceFolder];
    this.isComplete =
      !disk.list(join(sourceFolder, '_plugins'))?.size && plugins.every((name) => KNOWN_PLUGIN.test(name));
    this.#mayBeHosted =
      disk.kind(join(root, 'Gemfile')) === undefined || stringAt(config, 'remote_theme') !== undefined;
    this.layoutHasId = layoutIds(disk, [join(sourceFolder, '_layouts'), join(sourceFolder, '_includes')]);
  }

  urlOf(page: PageFile): string | undefined {
    const name = pathInside(this.#site.sourceFolder, page.path);
    return name !== undefined && this.#site.hasPage(page) && !this.#site.isInclude(name)
      ? jekyllUrlsOf(this.#site, name, headOf(page.text()))[0]
      : undefined;
  }

  readsAsSource({ form, hasTitle }: LinkQuery, page: PageFile): boolean {
    if (form !== 'markdown') return form === 'source';
    const site = this.#site;
    const option = (key: string): boolean | undefined => booleanAt(site.config, 'relative_links', key);
    if (!this.#mayHave('jekyll-relative-links') || option('enabled') === false) return false;
    // The version on GitHub Pages takes a title for a part of the path.
    if (hasTitle && site.isOnGitHubPages) return false;
    return option('collections') === true || !site.collectionOf(pathInside(site.sourceFolder, page.path) ?? '');
  }

  findSource(page: PageFile, { path, form }: LinkQuery): Destination | undefined {
    const { sourceFolder } = this.#site;
    const isFromRoot = form === 'source' || path.startsWith('/');
    const collections = join(sourceFolder, stringAt(this.#site.config, 'collections_dir') ?? '.');
    const starts = isFromRoot ? [sourceFolder, collections] : [dirname(page.path)];
    const file = starts.map((start) => this.#files.fileAt(start, path)).find(Boolean);
    const name = file && pathInside(sourceFolder, file);
    if (name && this.#site.reads(name)) return found(file);
    if (file !== undefined && (form === 'source' || MARKDOWN_FILE.test(file))) return missing(path, 'unpublished');
    return undefined;
  }

  /** A `link` tag may name a file of the theme, or one that a plugin makes. */
  mayRewrite(_page: PageFile, { path, form }: LinkQuery): boolean {
    if (form !== 'source') return false;
    const mayBeMade = !this.isComplete || /^\/?assets\/|\.xml$/.test(path);
    return mayBeMade || this.#files.mayAppear(join(this.#site.sourceFolder, path), this.root);
  }

  guess(key: string): Served | undefined {
    const name = key.slice(1);
    const isCopied = !PAGE_FILE.test(name) && this.#files.kindAt(this.#site.sourceFolder, name) === 'file';
    return isCopied && this.#site.reads(name) ? { url: key } : undefined;
  }

  *allServed(): Iterable<Served> {
    const site = this.#site;
    const { disk } = this.#files;
    const names = disk.filesBelow(
      site.sourceFolder,
      (folder) => !/^(?:\.git|node_modules|_site|\..*cache)$/.test(folder),
    );
    for (const name of names.filter((each) => site.reads(each))) {
      const file = join(site.sourceFolder, name);
      const collection = site.collectionOf(name);
      const mayHaveHead = PAGE_FILE.test(name) || /\.(?:txt|liquid)$/.test(name);
      const head = mayHaveHead ? readHead(disk, file) : '';
      if (head === '' && collection === undefined && mayHaveHead) yield { url: `/${name}` };
      if (head === '' && collection !== undefined && collection !== 'posts') {
        // The other files of a collection go where its pages do.
        yield { url: `/*${name.slice(name.lastIndexOf('/'))}` };
      }
      const isOptional =
        MARKDOWN_FILE.test(name) && (collection === 'posts' || this.#mayHave('jekyll-optional-front-matter'));
      if (head === '' && !isOptional) continue;

      const isDraft = booleanAt(frontMatterField(head, 'published')) === false || /(?:^|\/)_drafts\//.test(name);
      const source = frontMatterField(head, 'redirect_to') === undefined ? file : undefined;
      if (!PAGE_FILE.test(name)) yield { url: `/${name}` };
      for (const url of jekyllUrlsOf(site, name, head)) yield { url, file: source, isDraft };
      if (/(?:^|\/)readme\.\w+$/i.test(name) && this.#mayHave('jekyll-readme-index')) {
        yield { url: posix.join('/', posix.dirname(name), '/') };
      }
      for (const old of frontMatterWords(head, 'redirect_from')) {
        yield* [old, `${old}.html`].map((url) => ({ url: posix.join('/', url), isDraft }));
      }
    }
  }

  mayGenerate(key: string): boolean {
    const { config, plugins, isConfigKnown, sourceFolder } = this.#site;
    if (!isConfigKnown || /\/page\/?\d+$/.test(key) || plugins.some((name) => MOVES_PAGES.test(name))) return true;
    const hasTheme = (stringAt(config, 'theme') ?? stringAt(config, 'remote_theme')) !== undefined;
    if (hasTheme && key.startsWith('/assets/') && !this.#files.kindAt(sourceFolder, posix.dirname(key))) return true;
    // GitHub Pages puts the name of the repository in front, whatever `baseurl` says.
    const [, first = '', ...rest] = key.split('/');
    const isOwn = [first, `_${first}`].some((name) => this.#files.kindAt(sourceFolder, name));
    return this.#mayBeHosted && this.basePath === '' && rest.length > 0 && !isOwn;
  }

  anchorStyleOf(): AnchorStyle {
    return { ...anchorStyleOf(this.#site.config, this.#site.isConfigKnown), isOpen: this.#pluginAddsIds() };
  }

  templateAddsIds(name: string): boolean | undefined {
    const file = this.#files.fileAt(join(this.#site.sourceFolder, '_includes'), name);
    return file === undefined ? undefined : printsIds(this.#files.disk.read(file) ?? '');
  }

  #mayHave(plugin: string): boolean {
    return this.#mayBeHosted || this.#site.plugins.includes(plugin);
  }
}
