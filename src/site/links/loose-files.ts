import { dirname, join } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import type { PageFile } from '../page-file.js';
import { linkPath, type Files } from './files.js';
import { found, MARKDOWN_FILE, missing, type LinkModel } from './link-model.js';
import { SourceNames } from './source-names.js';

/** Which paths are known to name a file: those of any file but a web page, those of pages and media, or none. */
const FILE_PATHS = {
  converter: /\.(?!html?$)\w+$/,
  generator: new RegExp(`${MARKDOWN_FILE.source}|\\.(?:png|jpe?g|gif|svg|webp|avif|pdf|mp4|webm)$`, 'i'),
  unknown: undefined,
};

/** Files that a tool publishes without a site on disk. A path is missing only if no usual reading of it finds a file. */
export class LooseFiles implements LinkModel {
  readonly #files: Files;
  readonly #style: AnchorStyle;
  readonly #filePath: RegExp | undefined;
  readonly #sourceNames: SourceNames;

  constructor(files: Files, style: AnchorStyle, tool: keyof typeof FILE_PATHS) {
    this.#files = files;
    this.#style = style;
    this.#filePath = FILE_PATHS[tool];
    this.#sourceNames = new SourceNames(files);
  }

  resolve(page: PageFile, { path, form }: LinkQuery): Destination | undefined {
    if (path.includes('\\') || form === 'site' || form === 'source') return undefined;
    const folder = dirname(page.path);
    const isRelative = !path.startsWith('/');
    const file = isRelative ? this.#files.fileAt(folder, path) : undefined;
    if (file !== undefined) return found(file);
    const named = this.#sourceNames.resolve(page.path, path);
    if (named || !isRelative || !this.#filePath?.test(path) || this.#files.kindAt(folder, path)) return named;
    const target = join(folder, path);
    return !this.#files.holds(target) || this.#files.mayAppear(target, folder) ? undefined : missing(path);
  }

  nearest(page: PageFile, { path }: LinkQuery): string | undefined {
    const file = this.#files.nearest(dirname(page.path), path, this.#files.root);
    return file && linkPath(dirname(page.path), file);
  }

  anchorStyleOf(): AnchorStyle {
    return this.#style;
  }
}
