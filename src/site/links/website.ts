import { dirname, join, posix } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery, RefQuery } from '../../engine/site-links.js';
import { pathInside } from '../../files/paths.js';
import { lazy } from '../../document/memo.js';
import type { PageFile } from '../page-file.js';
import { linkPath, type Files } from './files.js';
import { Hosting } from './hosting.js';
import { found, MARKDOWN_FILE, missing, mistyped, type LinkModel, type Way } from './link-model.js';
import { withoutSlip } from './slips.js';
import { SourceNames } from './source-names.js';
import type { UrlRules } from './url-rules.js';
import { folderOf, isAtOrBelow, keyOf, UrlIndex, type Served } from './urls.js';

/** Feeds, search indexes, and what asset pipelines build. */
const BUILT_FILE = /\.(?:xml|json|rss|atom|css|m?js|webmanifest|ics)$|\/(?:robots\.txt|llms[\w-]*\.txt|404\.html)$/;
/** Parts of a URL that a server usually maps by itself, or that another tool builds. */
const SERVED_ELSEWHERE =
  /^(?:latest|stable|current|next|nightly|dev|main|master|api|api-?docs?|(?:java|scala|rust|go|js|k)docs?|doxygen)$/;
const SOURCE_FOLDER = /^(?:static|content|public|src|source)$/;
const OTHER_APPLICATION =
  /^(?:v\d+|v?\d+(?:\.[\dx]+)+|docs?|blog|app|log-?in|sign-?(?:in|up)|pricing|forum|play(?:ground)?|downloads?)$/;

const isRelative = ({ path, form }: LinkQuery): boolean => !path.startsWith('/') && form !== 'site';

/** A generated site, as a browser meets it: an address starts from the page's URL, and must end at something served. */
export class Website implements LinkModel {
  readonly #rules: UrlRules;
  readonly #files: Files;
  readonly #top: string;
  readonly #sourceNames: SourceNames;
  readonly #index = lazy(() => new UrlIndex(this.#rules.allServed()));
  readonly #urls = new WeakMap<PageFile, string | undefined>();
  readonly #hosting = lazy(() => {
    const { root, staticFolders, hostFolders = [] } = this.#rules;
    return new Hosting(this.#files.disk, [this.#top, root, ...staticFolders, ...hostFolders]);
  });

  constructor(rules: UrlRules, files: Files) {
    this.#rules = rules;
    this.#files = files;
    this.#top = files.root ?? rules.root;
    this.#sourceNames = new SourceNames(files);
  }

  resolve(page: PageFile, link: LinkQuery): Destination | undefined {
    return link.path.includes('\\') ? undefined : (this.#judge(page, link) ?? this.#judgeByNames(page, link));
  }

  resolveAlias(page: PageFile, link: LinkQuery): Destination | undefined {
    return this.#rules.resolveAlias?.(page, link);
  }

  nearest(page: PageFile, link: LinkQuery): string | undefined {
    const { path, form } = link;
    const rules = this.#rules;
    const folder = dirname(page.path);
    if (form === 'source') {
      const [source = rules.root] = rules.staticFolders;
      const file = this.#files.nearest(source, path, source);
      return file && linkPath(source, file);
    }
    const isSourcePath = rules.readsAsSource(link, page) && /^(?!\/).*\.(?!html$)\w+$/.test(path);
    const file = isSourcePath ? this.#files.nearest(folder, path, rules.root) : undefined;
    const fileLink = file && linkPath(folder, file);
    if (fileLink && this.#judge(page, { ...link, path: fileLink })?.status === 'found') return fileLink;

    const meant = this.#withoutSlip(page, link);
    if (meant !== undefined) return meant;
    const served = this.#nearestServed(page, link);
    if (!served || served.url.includes('*')) return undefined;
    if (isSourcePath && served.file !== undefined && MARKDOWN_FILE.test(path)) return linkPath(folder, served.file);
    return this.#pathTo(served.url, page, link);
  }

  waysFrom(page: PageFile, link: LinkQuery): Way[] {
    const [source = this.#rules.root] = this.#rules.staticFolders;
    const start = link.form === 'source' ? source : isRelative(link) ? dirname(page.path) : undefined;
    return this.#index()
      .pages()
      .map(({ url, file = '' }) => {
        const asUrl = this.#pathTo(url, page, link);
        return { file, paths: start === undefined || file === '' ? [asUrl] : [linkPath(start, file), asUrl] };
      });
  }

  refsFrom(page: PageFile): Way[] {
    return this.#rules.refsFrom?.(page) ?? [];
  }

  staticFiles(): { folders: readonly string[]; basePath: string } {
    return { folders: this.#rules.staticFolders, basePath: this.#rules.basePath };
  }

  resolveRef(page: PageFile, ref: RefQuery): Destination | undefined {
    const judged = this.#rules.resolveRef?.(page, ref);
    if (judged || !this.#rules.resolveRef) return judged;
    const named = this.#sourceNames.resolve(page.path, ref.path);
    // A ref finds its page in any letter case.
    return named?.status === 'missing' && named.meant?.toLowerCase() === ref.path.toLowerCase() ? undefined : named;
  }

  nearestRef(page: PageFile, ref: RefQuery): string | undefined {
    return this.#rules.nearestRef?.(page, ref);
  }

  anchorStyleOf(page: PageFile): AnchorStyle | undefined {
    return this.#urlOf(page) === undefined ? undefined : this.#rules.anchorStyleOf(page);
  }

  partsOf(page: PageFile): readonly (string | undefined)[] {
    return this.#rules.partsOf?.(page) ?? [];
  }

  layoutHasId(id: string): boolean {
    return this.#rules.layoutHasId(id);
  }

  templateAddsIds(name: string): boolean | undefined {
    return this.#rules.templateAddsIds?.(name);
  }

  /** Undefined where the picture of the site is incomplete. */
  #judge(page: PageFile, link: LinkQuery): Destination | undefined {
    const rules = this.#rules;
    const { path } = link;
    const settled = rules.settle?.(page, link);
    if (settled) return settled;
    const url = link.form === 'source' ? undefined : this.#urlNamedBy(page, link);
    const guessed = url === undefined ? undefined : rules.guess(keyOf(url));
    // From the root, a URL and a source path cannot name two different pages.
    if (guessed && !guessed.isDraft && path.startsWith('/')) return found(guessed.file);
    const readsAsSource = rules.readsAsSource(link, page);
    const source = readsAsSource ? rules.findSource(page, link) : undefined;
    if (source?.status === 'found') {
      // When the URL and the source path name two pages, either may be the one with the anchor.
      return guessed && guessed.file !== source.file && !MARKDOWN_FILE.test(path) ? found() : source;
    }
    if (guessed && !guessed.isDraft) return found(guessed.file);
    if (readsAsSource && rules.mayRewrite?.(page, link)) return undefined;
    if (link.form === 'source') return readsAsSource ? (source ?? missing(path)) : undefined;
    if (url === undefined) return this.#judgeWithoutUrl(page, link, source);

    if (rules.isBeyondDisk?.(keyOf(url))) return source;
    const served = this.#lookUp(url);
    if (served && !served.isDraft) return found(served.file);
    if (source) return source;
    if (this.#mayBeServed(page, link, keyOf(url))) return undefined;
    const place = path.startsWith('/') && link.form !== 'site' ? posix.normalize(path) : rules.basePath + url;
    if (served) return missing(place, 'unpublished');
    if (readsAsSource && MARKDOWN_FILE.test(path)) return missing(path);
    const isSource = MARKDOWN_FILE.test(path) && this.#sourceBeside(page, path) !== undefined;
    return isSource ? missing(path, 'unconverted') : missing(place);
  }

  /** Whatever else the site may have, it hardly has a page that is named almost like one that is known. */
  #judgeByNames(page: PageFile, link: LinkQuery): Destination | undefined {
    const { path, form } = link;
    const url = this.#urlNamedBy(page, link);
    const isRedirected = (key: string): boolean =>
      [key, this.#rules.basePath + key].some((each) => this.#hosting().names(each));
    if (url !== undefined && isRedirected(keyOf(url))) return found();
    const level = this.#atOtherLevel(page, link);
    if (level !== undefined) return mistyped(path, level);
    const isFromRoot = (form === 'site' || form === 'source') && !path.startsWith('/');
    const onDisk = this.#sourceNames.resolve(page.path, isFromRoot ? `/${path}` : path);
    if (onDisk?.status === 'found') return onDisk;
    const meant = this.#withoutSlip(page, link) ?? onDisk?.meant?.slice(isFromRoot ? 1 : 0);
    return meant === undefined ? undefined : mistyped(path, meant);
  }

  /** The path of a source file with one `../` more or fewer. Many folders have an index, so that proves nothing. */
  #atOtherLevel(page: PageFile, link: LinkQuery): string | undefined {
    const { path } = link;
    const namesPage = path.startsWith('../') && MARKDOWN_FILE.test(path) && !/\/(?:_?index|readme)\./i.test(path);
    if (!namesPage || this.#urlOf(page) === undefined || !this.#rules.readsAsSource(link, page)) return undefined;
    const exists = (each: string): boolean => this.#files.fileAt(dirname(page.path), each) !== undefined;
    const works = (each: string): boolean =>
      exists(each) && this.#judge(page, { ...link, path: each })?.status === 'found';
    return exists(path) ? undefined : [path.slice('../'.length), `../${path}`].find(works);
  }

  #withoutSlip(page: PageFile, link: LinkQuery): string | undefined {
    const url = link.form === 'source' ? undefined : this.#urlNamedBy(page, link);
    const slip =
      url === undefined || this.#rules.isBeyondDisk?.(keyOf(url)) ? undefined : this.#index().slipIn(keyOf(url));
    return slip && withoutSlip(link.path, slip);
  }

  /** A URL in the manner of a link: from the root, or from the page. */
  #pathTo(url: string, page: PageFile, { path, form }: LinkQuery): string {
    const from = this.#urlOf(page);
    if (form === 'site') return url;
    if (path.startsWith('/') || from === undefined) return this.#rules.basePath + url;
    return (posix.relative(folderOf(from), url) || '.') + (url.endsWith('/') ? '/' : '');
  }

  #urlOf(page: PageFile): string | undefined {
    if (!this.#urls.has(page)) this.#urls.set(page, this.#rules.urlOf(page));
    return this.#urls.get(page);
  }

  #urlNamedBy(page: PageFile, { path, form }: LinkQuery): string | undefined {
    const { basePath } = this.#rules;
    if (form === 'site') return posix.join('/', path);
    if (path.startsWith('/')) return posix.join('/', isAtOrBelow(basePath, path) ? path.slice(basePath.length) : path);
    const from = this.#urlOf(page);
    return from === undefined || from.includes('*') ? undefined : posix.join(folderOf(from), path);
  }

  /** With no URL to start from, a path to a source file can still be seen to be wrong. */
  #judgeWithoutUrl(page: PageFile, link: LinkQuery, source: Destination | undefined): Destination | undefined {
    if (this.#urlOf(page) === undefined || !MARKDOWN_FILE.test(link.path) || !this.#rules.isComplete) return undefined;
    return source ?? (this.#rules.readsAsSource(link, page) ? missing(link.path) : undefined);
  }

  #lookUp(url: string): Served | undefined {
    const key = keyOf(url);
    const { isLenient } = this.#hosting();
    // Most hosts serve `a.html` for `/a`.
    const keys = url.endsWith('/') && !isLenient ? [key] : [key, `${key}.html`];
    if (isLenient) keys.push(key.toLowerCase());
    return keys.map((each) => this.#index().get(each) ?? this.#rules.guess(each)).find(Boolean);
  }

  /** Whether the build or the host may put something at a URL for which the disk has nothing. */
  #mayBeServed(page: PageFile, link: LinkQuery, key: string): boolean {
    const rules = this.#rules;
    if (key === '' || BUILT_FILE.test(key) || rules.mayGenerate(key)) return true;
    if ([key, `${key}.html`].some((each) => this.#index().mayServe(each))) return true;
    if ([key, rules.basePath + key].some((each) => this.#hosting().redirects(each))) return true;
    const sources = rules.staticFolders.flatMap((folder) => [join(folder, key), join(folder, `${key}.md`)]);
    if (isRelative(link)) sources.push(join(dirname(page.path), link.path));
    if (sources.some((path) => this.#files.mayAppear(path, this.#top))) return true;
    return !(isRelative(link) && MARKDOWN_FILE.test(key)) && this.#mayBelongToOthers(page, link, key);
  }

  /** The sooner a URL leaves the site's own folders, the likelier it is that of a theme or of another application. */
  #mayBelongToOthers(page: PageFile, link: LinkQuery, key: string): boolean {
    const { basePath, isComplete } = this.#rules;
    const names = key.split('/').slice(1);
    const depth = names.findIndex((_, at) => !this.#owns(`/${names.slice(0, at + 1).join('/')}`));
    const stranger = names[depth];
    if (stranger === undefined) return false;
    if (SERVED_ELSEWHERE.test(stranger)) return true;
    if (isRelative(link)) {
      const leavesSite = posix.join('.', folderOf(this.#urlOf(page) ?? '/'), link.path).startsWith('..');
      return depth === 0 && (leavesSite || (!isComplete && !this.#index().nearest(key)));
    }
    if (depth === 0) {
      const isOutsideBase = link.form !== 'site' && !isAtOrBelow(basePath, link.path);
      // The site may be deployed below a path that only the command line gives.
      const mayBeBase = basePath === '' && names.length > 1 && !SOURCE_FOLDER.test(stranger);
      if (isOutsideBase || OTHER_APPLICATION.test(stranger)) return true;
      if (mayBeBase && this.#lookUp(key.slice(stranger.length + 1))) return true;
    }
    return !isComplete && depth < 2;
  }

  /** Whether the site's own files fill a folder of URLs. */
  #owns(key: string): boolean {
    return (
      this.#index().hasPagesBelow(key) ||
      this.#rules.staticFolders.some((folder) => this.#files.kindAt(folder, key) === 'folder')
    );
  }

  #sourceBeside(page: PageFile, path: string): string | undefined {
    const stem = path.replace(/\/$|\.html$/, '');
    const names = [path, `${stem}.md`, `${stem}/index.md`, `${stem}/_index.md`];
    const files = path.startsWith('/') ? [] : names.map((name) => this.#files.fileAt(dirname(page.path), name));
    return files.find((file) => file !== undefined);
  }

  #nearestServed(page: PageFile, link: LinkQuery): Served | undefined {
    const file = this.#sourceBeside(page, link.path);
    const meant = file === undefined ? undefined : this.#index().servedFrom(file);
    const url = this.#urlNamedBy(page, link);
    if (meant || url === undefined) return meant;
    const staticUrl = this.#rules.staticFolders.map((folder) => file && pathInside(folder, file)).find(Boolean);
    if (staticUrl && !MARKDOWN_FILE.test(staticUrl)) return { url: `/${staticUrl}` };
    return this.#index().nearest(keyOf(url), this.#urlOf(page)) ?? this.#misspelledFile(keyOf(url));
  }

  #misspelledFile(key: string): Served | undefined {
    const urls = this.#rules.staticFolders.map((folder) => {
      const file = this.#files.nearest(folder, key.slice(1), folder);
      return file === undefined || MARKDOWN_FILE.test(file) ? undefined : `/${linkPath(folder, file)}`;
    });
    return urls.map((url) => (url === undefined ? undefined : this.#rules.guess(url))).find(Boolean);
  }
}
