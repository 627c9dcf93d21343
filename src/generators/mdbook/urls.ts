import { join, posix } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { pathInside } from '../../files/paths.js';
import { booleanAt, stringAt, tableAt, valueAt } from '../../site/data.js';
import { findBundled, isCopied } from '../../site/links/bundled-files.js';
import type { Files } from '../../site/links/files.js';
import { found, missing } from '../../site/links/link-model.js';
import { layoutIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, type Served } from '../../site/links/urls.js';
import type { PageFile } from '../../site/page-file.js';
import { MDBOOK_ANCHORS } from './anchors.js';
import { findParts } from './includes.js';
import { judgeBeyondBook } from './outer-book.js';
import type { MdbookSite } from './site.js';

/** Preprocessors that add neither pages nor IDs that anybody links to. */
const PLAIN_PREPROCESSOR =
  /^(?:mermaid|toc|katex|alerts|linkcheck\d?|gettext|svgbob|plantuml|graphviz|pagetoc|open-on-gh|emojicodes|last-changed)$/;
const FILE_NAME = /\.(?:md|html|png|jpe?g|gif|svg|webp)$/;
const README = /(?<=^|\/)readme\.md$/i;

export class MdbookUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly isComplete: boolean;
  readonly layoutHasId: (id: string) => boolean;
  readonly #site: MdbookSite;
  readonly #files: Files;
  readonly #html: unknown;
  readonly #renamesReadmes: boolean;

  constructor(site: MdbookSite, files: Files) {
    const { root, config, sourceFolder, preprocessors } = (this.#site = site);
    this.#files = files;
    this.#html = tableAt(config, 'output', 'html');
    this.#renamesReadmes =
      booleanAt(config, 'build', 'use-default-preprocessors') !== false ||
      valueAt(config, 'preprocessor', 'index') !== undefined;
    this.root = root;
    this.basePath = basePathOf(stringAt(this.#html, 'site-url'));
    this.staticFolders = [sourceFolder];
    this.isComplete = site.isConfigKnown && preprocessors.every((name) => PLAIN_PREPROCESSOR.test(name));
    const isInTheme = layoutIds(files.disk, [join(root, stringAt(this.#html, 'theme') ?? 'theme')]);
    // A redirect can lead from a fragment too.
    this.layoutHasId = (id) => isInTheme(id) || this.#redirects().some((from) => from.endsWith(`#${id}`));
  }

  urlOf({ path }: PageFile): string | undefined {
    const name = pathInside(this.#site.sourceFolder, path);
    return name !== undefined && (this.#isChapter(name) || name === 'SUMMARY.md')
      ? `${this.#stemOf(name)}.html`
      : undefined;
  }

  settle(page: PageFile, { path }: LinkQuery): Destination | undefined {
    const { sourceFolder } = this.#site;
    const from = this.urlOf(page);
    // mdBook writes an empty chapter for a file that is missing.
    if (from === '/SUMMARY.html') return findBundled(this.#files, [sourceFolder], path, this.root);
    if (from === undefined || path.startsWith('/')) return undefined;
    const name = posix.join(`.${posix.dirname(from)}`, path);
    if (name.startsWith('..')) return judgeBeyondBook(path, this.root, this.#files);
    // A preprocessor may resolve names of its own, as in `[a](items.mod)`.
    if (!this.isComplete && /\.\w+$/.test(name) && !FILE_NAME.test(name)) return found();
    if (!this.#isChapter(name) || !this.#files.fileAt(sourceFolder, name)) return undefined;
    if (this.#stemOf(name) === `/${name.slice(0, -3)}`) return found(join(sourceFolder, name));
    const url = `/${name.slice(0, -3)}.html`;
    const isMended = !this.isComplete || this.#redirects().includes(url);
    return isMended ? found() : { ...missing(url), meant: path.replace(README, 'index.html') };
  }

  readsAsSource(): boolean {
    return false;
  }

  findSource(): undefined {
    return undefined;
  }

  guess(key: string): Served | undefined {
    return !key.endsWith('.md') && isCopied(this.#files, this.staticFolders, key) ? { url: key } : undefined;
  }

  /** A link may name any page by `.md`, which becomes `.html`. */
  *allServed(): Iterable<Served> {
    const { sourceFolder, chapters } = this.#site;
    const names = this.#files.disk.filesBelow(sourceFolder, (name) => !/^\.|^(?:node_modules|target)$/.test(name));
    const [first] = chapters ?? [];
    for (const name of names.filter((each) => each.endsWith('.md'))) {
      const page = { file: join(sourceFolder, name), isDraft: !this.#isChapter(name) };
      for (const end of ['.html', '.md']) yield { ...page, url: this.#stemOf(name) + end };
    }
    for (const url of ['/', '/index.md']) yield { url, file: first && join(sourceFolder, first) };
    for (const url of this.#redirects()) yield* [{ url }, { url: url.replace(/\.html$/, '.md') }];
  }

  mayGenerate(key: string): boolean {
    const source = join(this.#site.sourceFolder, key.replace(/(?:\.html)?$/, '.md'));
    return (
      (!this.isComplete && !FILE_NAME.test(key)) ||
      this.#site.preprocessors.some((name) => /link(?!check)|rustdoc|summary/.test(name)) ||
      /^\/(?:(?:print|toc)\.(?:html|md)|favicon\.\w+|fonts\/.+)$/.test(key) ||
      this.#files.mayAppear(source, this.#files.root ?? this.root)
    );
  }

  anchorStyleOf(): AnchorStyle {
    return { ...MDBOOK_ANCHORS, isOpen: !this.isComplete };
  }

  partsOf({ path, text }: PageFile): string[] {
    return findParts(text() ?? '', path);
  }

  #isChapter(name: string): boolean {
    return this.#site.chapters?.has(name) ?? name.endsWith('.md');
  }

  #stemOf(name: string): string {
    return `/${(this.#renamesReadmes ? name.replace(README, 'index.md') : name).replace(/\.md$/, '')}`;
  }

  #redirects(): string[] {
    return Object.keys(tableAt(this.#html, 'redirect')).map((from) => posix.join('/', from));
  }
}
