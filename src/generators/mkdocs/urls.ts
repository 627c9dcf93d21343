import { dirname, join, posix, resolve } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { pathInside } from '../../files/paths.js';
import { booleanAt, stringAt, stringsAt, tableAt } from '../../site/data.js';
import type { Files } from '../../site/links/files.js';
import { found, MARKDOWN_FILE, missing } from '../../site/links/link-model.js';
import { layoutIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, isAtOrBelow, type Served } from '../../site/links/urls.js';
import { lazy } from '../../document/memo.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { anchorStyleOf } from './anchors.js';
import { filesNamedIn } from './named-files.js';
import type { MkdocsSite } from './site.js';

/** Plugins that neither add pages nor rewrite links, or only in the ways that are allowed for below. */
const KNOWN_PLUGIN =
  /^(?:search|minify(?:[-_]html)?|git-.*|glightbox|social|tags|blog|meta|group|offline|optimize|privacy|typeset|info|redirects|rss|mike|macros|mkdocstrings|autorefs|awesome-(?:pages|nav)|literate-nav|section-index|mermaid2|include-markdown|markdownextradata|table-reader|markdown-exec|techdocs-core|open-in-new-tab|htmlproofer|exclude(?:-search)?|llmstxt|swagger-ui-tag)$/;
/** These are pulled into other pages or into the navigation, and their links are written for those. */
const SNIPPET = /(?:^|\/)_?(?:includes?|snippets|partials)\/|(?:^|\/)SUMMARY\.md$/;

export class MkdocsUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly isComplete = true;
  readonly layoutHasId: (id: string) => boolean;
  readonly #site: MkdocsSite;
  readonly #files: Files;
  readonly #blogFolder: string | undefined;
  /** A plugin or a hook may add files or rewrite links. */
  readonly #isOpen = lazy(() => {
    const { plugins, config, extensions } = this.#site;
    const hooks = stringsAt(config, 'hooks')
      .map((hook) => resolve(this.root, hook))
      .map((path) => (this.#files.mayRead(path) ? this.#files.disk.read(path) : undefined));
    return (
      !plugins ||
      this.#site.isOverlay ||
      [...plugins.keys()].some((name) => !KNOWN_PLUGIN.test(name)) ||
      extensions?.has('pymdownx.pathconverter') === true ||
      hooks.some(
        (code) => code === undefined || /\bFile(?:\.generated)?\(|\bcopy(?:file|tree|2)?\(|\\\.md|\]\\\(/.test(code),
      )
    );
  });
  /** What the configuration names and the disk lacks, a script brings before the build: a page, or its whole folder. */
  readonly #brought = lazy(() => {
    const isHere = (name: string): boolean => this.staticFolders.some((folder) => this.#files.kindAt(folder, name));
    const outermostMissing = (name: string): string =>
      isHere(posix.dirname(name)) ? name : outermostMissing(posix.dirname(name));
    return filesNamedIn(this.#site.config).flatMap((name) =>
      name.startsWith('..') || isHere(name) || !isHere('.') ? [] : outermostMissing(name),
    );
  });

  constructor(site: MkdocsSite, files: Files) {
    const { root, config, docsFolder, plugins } = (this.#site = site);
    const theme = stringsAt(config, 'theme', 'custom_dir').map((folder) => resolve(root, folder));
    const blog = plugins?.get('blog');
    this.#files = files;
    this.#blogFolder = blog && posix.join('/', stringAt(blog, 'blog_dir') ?? 'blog').replace(/\/$/, '');
    this.root = root;
    this.basePath = basePathOf(stringAt(config, 'site_url'));
    this.staticFolders = [docsFolder, ...theme];
    this.layoutHasId = layoutIds(files.disk, theme);
  }

  urlOf(page: PageFile): string | undefined {
    const name = pathInside(this.#site.docsFolder, page.path);
    if (name === undefined || SNIPPET.test(name) || !this.#site.hasPage(page)) return undefined;
    if (this.#blogFolder !== undefined && name.includes('posts/')) return '/*';
    // Zensical makes every relative address start from the file, as it would from a flat URL.
    return this.#site.zensical === 'sure' ? `/${name.replace(MARKDOWN_FILE, '.html')}` : this.#urlOfName(name);
  }

  readsAsSource({ form }: LinkQuery): boolean {
    return form === 'markdown' || (form === 'html' && this.#site.zensical !== undefined);
  }

  findSource(page: PageFile, { path }: LinkQuery): Destination | undefined {
    const file = this.#files.fileAt(this.#startOf(page, path), path);
    if (file === undefined) return undefined;
    if (!this.#site.publishes(file)) return this.#isBrought(file) ? found() : missing(path, 'unpublished');
    const validation = tableAt(this.#site.config, 'validation');
    const absoluteLinks = stringAt(validation, 'absolute_links') ?? stringAt(validation, 'links', 'absolute_links');
    if (!path.startsWith('/') || absoluteLinks === 'relative_to_docs') return found(file);
    return MARKDOWN_FILE.test(path) ? missing(path, 'unconverted') : undefined;
  }

  mayRewrite(page: PageFile, { path }: LinkQuery): boolean {
    const file = join(this.#startOf(page, path), path);
    return this.#isOpen() || this.#isBrought(file) || this.#files.mayAppear(file, this.root);
  }

  guess(key: string): Served | undefined {
    const names = [key, `${key}/index.html`].filter((name) => !MARKDOWN_FILE.test(name));
    const isCopied = this.staticFolders.some((folder) =>
      names.some((name) => this.#files.kindAt(folder, name) === 'file'),
    );
    return isCopied ? { url: key } : undefined;
  }

  *allServed(): Iterable<Served> {
    const { docsFolder, plugins } = this.#site;
    for (const name of this.#files.disk.filesBelow(docsFolder)) {
      const file = join(docsFolder, name);
      if (MARKDOWN_FILE.test(name)) yield { url: this.#urlOfName(name), file, isDraft: !this.#site.publishes(file) };
    }
    for (const name of Object.keys(tableAt(plugins?.get('redirects'), 'redirect_maps')))
      yield { url: this.#urlOfName(name) };
  }

  mayGenerate(key: string): boolean {
    if (
      this.#isOpen() ||
      /^\/(?:search(?:\.html)?$|assets\/(?:images\/(?:social|favicon)|javascripts|stylesheets))/.test(key)
    )
      return true;
    if (MARKDOWN_FILE.test(key)) return false;
    if ([key, `${key}.md`].some((name) => this.#isBrought(join(this.#site.docsFolder, name)))) return true;
    const isPage = !/\.(?!html$)[a-z]\w*$/i.test(key);
    return isPage && this.#blogFolder !== undefined && isAtOrBelow(this.#blogFolder, key);
  }

  anchorStyleOf(page: PageFile): AnchorStyle | undefined {
    const { extensions, plugins } = this.#site;
    const isTagsPage = stringAt(plugins?.get('tags'), 'tags_file') === pathInside(this.#site.docsFolder, page.path);
    if (isTagsPage || frontMatterField(page.text() ?? '', 'template') !== undefined) return undefined;
    return anchorStyleOf(extensions);
  }

  /** A file beside `docs_dir` may be the one that the script copies. */
  #isBrought(file: string): boolean {
    const name = pathInside(this.#site.docsFolder, file) ?? pathInside(this.root, file);
    return name !== undefined && this.#brought().some((each) => isAtOrBelow(each, name));
  }

  #startOf(page: PageFile, path: string): string {
    return path.startsWith('/') ? this.#site.docsFolder : dirname(page.path);
  }

  #urlOfName(name: string): string {
    const stem = `/${name.replace(MARKDOWN_FILE, '')}`;
    const folder = stem.replace(/(?<=\/)(?:index|README)$/, '');
    if (folder !== stem) return folder;
    const offline = this.#site.plugins?.get('offline');
    const isOffline = offline !== undefined && (offline.enabled ?? true) === true;
    const isFlat = booleanAt(this.#site.config, 'use_directory_urls') === false || isOffline;
    return isFlat ? `${stem}.html` : `${stem}/`;
  }
}
