import { basename, dirname, extname, join } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { ancestorsOf } from '../../files/paths.js';
import type { PageFile } from '../page-file.js';
import { linkPath, type Files } from './files.js';
import { found, MARKDOWN_FILE, missing, type LinkModel } from './link-model.js';

const MEDIA_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif|pdf|mp4|webm)$/i;
const PUBLIC_FOLDERS = ['.', 'static', 'public'];

/**
 * Files that a tool publishes by rules that are not known here. Only a path to a Markdown or media file is judged,
 * and it is missing only if no usual reading of it finds one.
 */
export class LooseFiles implements LinkModel {
  readonly #files: Files;
  readonly #style: AnchorStyle;
  readonly #root: string | undefined;
  readonly #hasOwnUrls: boolean;

  /** `hasOwnUrls`: a site generator is at work, and not a converter that turns one file into another. */
  constructor(files: Files, style: AnchorStyle, root: string | undefined, hasOwnUrls: boolean) {
    this.#files = files;
    this.#style = style;
    this.#root = root;
    this.#hasOwnUrls = hasOwnUrls;
  }

  resolve(page: PageFile, { path, form }: LinkQuery): Destination | undefined {
    if (/^\/|\\/.test(path) || form === 'site' || form === 'source') return undefined;
    const folder = dirname(page.path);
    const file = this.#files.fileAt(folder, path);
    if (file !== undefined) return found(file);
    if (this.#files.kindAt(folder, path)) return found();

    const isPage = MARKDOWN_FILE.test(path);
    const isJudged = this.#hasOwnUrls ? isPage || MEDIA_FILE.test(path) : /\.(?!html?$)\w+$/.test(path);
    if (!isJudged || this.#files.mayAppear(join(folder, path), this.#root ?? folder)) return undefined;
    return this.#hasOtherReading(page, path) ? undefined : missing(path);
  }

  nearest(page: PageFile, { path }: LinkQuery): string | undefined {
    const file = this.#files.nearest(dirname(page.path), path, this.#root);
    return file && linkPath(dirname(page.path), file);
  }

  anchorStyleOf(): AnchorStyle {
    return this.#style;
  }

  /** From the page's own URL, from a root above it, or as the output of a source with another extension. */
  #hasOtherReading(page: PageFile, path: string): boolean {
    const folder = dirname(page.path);
    const around = ancestorsOf(folder, this.#root);
    if (!this.#hasOwnUrls) return around.some((start) => !path.startsWith('.') && this.#files.fileAt(start, path));
    const tail = path.replace(/^(?:\.{1,2}\/)+/, '');
    const sources = ['.mdx', '.ipynb', '.rst', '.qmd', '/index.md', '/README.md'].map((end) =>
      path.replace(MARKDOWN_FILE, end),
    );
    return (
      this.#files.disk.kind(join(folder, basename(page.path, extname(page.path)), path)) !== undefined ||
      sources.some((source) => this.#files.fileAt(folder, source)) ||
      around.some((start) => PUBLIC_FOLDERS.some((name) => this.#files.fileAt(start, `${name}/${tail}`)))
    );
  }
}
