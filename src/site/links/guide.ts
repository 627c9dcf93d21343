import { basename, dirname, extname, join, resolve } from 'node:path';
import { findAnchors, type Anchor } from '../../document/anchors/page-ids.js';
import type { Dialect } from '../../document/dialect.js';
import { Document } from '../../document/document.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import type { TargetName } from '../../engine/target.js';
import type { PageFile } from '../page-file.js';
import { OPEN_STYLE } from './anchor-styles.js';
import { linkPath, type Files } from './files.js';
import { MARKDOWN_FILE, type LinkModel, type Way } from './link-model.js';
import { folderOf, isAtOrBelow } from './urls.js';

/** How many levels of folders are searched below the one that an address names so far. */
const DEPTH = 2;
const MEDIA_FILE = /\.(?:a?png|jpe?g|gif|svg|webp|avif|bmp|ico|mp[34]|webm|mov|ogg)$/i;

/** An address, or the start of one. A `ref` is the argument of Hugo's call of that name. */
export interface WrittenPath extends Pick<LinkQuery, 'path' | 'isImage'> {
  readonly form: LinkQuery['form'] | 'ref';
}

/** A path to write, decoded. */
export interface Offer {
  readonly path: string;
  /** Undefined for a folder. */
  readonly file: string | undefined;
}

/** What a page can link to, and where its links lead. It offers only what the link rules would find. */
export class LinkGuide {
  readonly #page: PageFile;
  readonly #target: TargetName;
  readonly #model: LinkModel;
  readonly #files: Files;
  readonly #dialectOf: (page: PageFile) => Dialect;

  constructor(
    page: PageFile,
    target: TargetName,
    model: LinkModel,
    files: Files,
    dialectOf: (page: PageFile) => Dialect,
  ) {
    this.#page = page;
    this.#target = target;
    this.#model = model;
    this.#files = files;
    this.#dialectOf = dialectOf;
  }

  /** The paths that go on from the folder that is typed and pass a test. At most `limit`, the nearest first. */
  offers(typed: WrittenPath, fits: (path: string) => boolean, limit: number): Offer[] {
    const folder = folderOf(typed.path);
    const asTyped = (path: string): string => (folder.startsWith('./') && !/^\.?\//.test(path) ? `./${path}` : path);
    const candidates = [...this.#pages(typed), ...(typed.form === 'ref' ? [] : this.#filesBelow(typed))]
      .filter(({ file }) => file !== this.#page.path && (!typed.isImage || file === undefined || MEDIA_FILE.test(file)))
      .map(({ file, paths }) => ({
        file,
        paths: paths.map(asTyped).filter((path) => path.startsWith(folder) && fits(path)),
      }))
      .filter(({ paths }) => paths.length > 0)
      .map((candidate) => ({
        ...candidate,
        steps: linkPath(this.#page.path, candidate.file ?? this.#page.path).split('/').length,
      }))
      .sort((a, b) => a.steps - b.steps);

    const offers = new Map<string, Offer>();
    // To judge a path that leads nowhere takes long, and the files of one folder are reached in the same way.
    const workingSpelling = new Map<string, number>();
    for (const { file, paths } of candidates) {
      if (offers.size === limit) break;
      if (file !== undefined && offers.has(file)) continue;
      const kind = `${dirname(file ?? '')} ${extname(file ?? '')} ${paths.length}`;
      // A bundler takes a path without `./` for the name of a package.
      const spellings = paths.flatMap((path) => (/^[./]/.test(path) ? path : [path, `./${path}`]));
      const first = workingSpelling.get(kind) ?? 0;
      const path = [...spellings.slice(first), ...spellings.slice(0, first)].find(
        (each) => file === undefined || this.#leadsTo(file, { ...typed, path: each }),
      );
      if (path === undefined) continue;
      workingSpelling.set(kind, spellings.indexOf(path));
      offers.set(file ?? path, { path, file });
    }
    return [...offers.values()];
  }

  /** The source of what an address leads to. */
  fileOf(written: WrittenPath): string | undefined {
    const destination = this.#resolve(written);
    if (destination?.status === 'found' && destination.file !== undefined) return destination.file;
    if (destination?.status === 'missing' || written.form === 'ref') return undefined;
    const { folders, name } = this.#onDisk(written);
    // Where a page is served as a folder, a path starts one level further down.
    const starts = destination ? [...folders, this.#page.path.replace(MARKDOWN_FILE, '')] : folders;
    const files = starts.map((start) => join(start, name));
    return files.map((file) => this.#files.fileAt(dirname(file), basename(file))).find(Boolean);
  }

  /** Another page, as `fileOf` names it, with its anchors. */
  read(path: string): { text: string; anchors: Anchor[] } | undefined {
    const text = MARKDOWN_FILE.test(path) && this.#files.mayRead(path) ? this.#files.disk.readPage(path) : undefined;
    if (text === undefined) return undefined;
    const page = { path, text: () => text };
    const style = this.#model.anchorStyleOf(page) ?? this.#model.anchorStyleOf(this.#page) ?? OPEN_STYLE;
    return { text, anchors: findAnchors(new Document(text, this.#dialectOf(page)), style) };
  }

  #resolve({ path, form, isImage }: WrittenPath): Destination | undefined {
    if (form === 'ref') return this.#model.resolveRef?.(this.#page, { path, language: undefined });
    const link = { path, form, isImage, target: this.#target };
    return /^[@~]/.test(path) ? this.#model.resolveAlias?.(this.#page, link) : this.#model.resolve(this.#page, link);
  }

  #leadsTo(file: string, written: WrittenPath): boolean {
    const destination = written.path.includes('*') ? undefined : this.#resolve(written);
    return destination?.status === 'found' && !destination.isGuess && (destination.file ?? file) === file;
  }

  #pages({ path, form }: WrittenPath): Way[] {
    if (form === 'ref') return this.#model.refsFrom?.(this.#page) ?? [];
    return this.#model.waysFrom?.(this.#page, { path, form, target: this.#target }) ?? [];
  }

  /** The folders that a path may start from on disk, and its part below them. */
  #onDisk({ path, form }: WrittenPath): { folders: readonly string[]; name: string } {
    if (!path.startsWith('/') && form !== 'site' && form !== 'source')
      return { folders: [dirname(this.#page.path)], name: path };
    const { folders = [this.#files.root ?? []].flat(), basePath = '' } = this.#model.staticFiles?.() ?? {};
    return { folders, name: isAtOrBelow(basePath, path) ? path.slice(basePath.length) : path };
  }

  *#filesBelow(typed: WrittenPath): Generator<{ file: string | undefined; paths: string[] }> {
    const { basePath = '' } = this.#model.staticFiles?.() ?? {};
    const lead = folderOf(typed.path) === '/' && typed.form !== 'site' ? `${basePath}/` : folderOf(typed.path);
    const { folders, name } = this.#onDisk({ ...typed, path: lead });
    for (const folder of folders) yield* this.#entriesOf(resolve(folder, `./${name}`), lead, DEPTH);
  }

  *#entriesOf(folder: string, lead: string, depth: number): Generator<{ file: string | undefined; paths: string[] }> {
    const files = this.#files;
    for (const name of files.namesIn(folder)) {
      const path = join(folder, name);
      if (/^\.(?!github$)|^node_modules$/.test(name) || files.mayAppear(path, folder)) continue;
      if (files.disk.kind(path) === 'file') {
        yield { file: path, paths: [lead + name] };
      } else {
        // On a site the folders of URLs are not those of files, and every page is on offer anyway.
        if (depth === DEPTH && !this.#model.waysFrom) yield { file: undefined, paths: [`${lead}${name}/`] };
        if (depth > 0) yield* this.#entriesOf(path, `${lead}${name}/`, depth - 1);
      }
    }
  }
}
