import { dirname, join, posix } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { ancestorsOf, pathInside } from '../../files/paths.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { type Files } from '../../site/links/files.js';
import { headOf } from '../../site/links/front-matter.js';
import { found } from '../../site/links/link-model.js';
import { layoutIds } from '../../site/links/templates.js';
import type { UrlRules } from '../../site/links/url-rules.js';
import { basePathOf, type Served } from '../../site/links/urls.js';
import { lazy, memoised } from '../../document/memo.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import type { EleventySite } from './site.js';

const TEMPLATE = /\.(?:md|html|njk|liquid|webc|mdx|hbs|ejs|pug|11ty\.[cm]?[jt]sx?)$/;
const DATA_FILE = /\.11tydata\.\w+$|\.(?:json|ya?ml)$/;

/** Eleventy's configuration is a program, so this holds only what its defaults and plain front matter say. */
export class EleventyUrlRules implements UrlRules {
  readonly root: string;
  readonly basePath: string;
  readonly staticFolders: readonly string[];
  readonly isComplete: boolean;
  readonly layoutHasId: (id: string) => boolean;
  readonly #site: EleventySite;
  readonly #files: Files;
  readonly #code: string;
  readonly #dataSetsPermalinks = memoised((folder: string) => {
    const { disk } = this.#files;
    const names = [...(disk.list(folder)?.keys() ?? [])].filter(
      (name) => DATA_FILE.test(name) && !name.startsWith('package'),
    );
    return names.some((name) => disk.readOnce(join(folder, name))?.includes('permalink'));
  });
  readonly #movesEveryPage = lazy(() => {
    const data = join(this.#site.inputFolder, '_data');
    const { disk } = this.#files;
    const isGlobal = (name: string): boolean =>
      name.startsWith('permalink.') ||
      (name.startsWith('eleventyComputed.') && /permalink/.test(disk.read(join(data, name)) ?? ''));
    return (
      !this.#site.isConfigKnown ||
      (this.#code.includes('permalink') && /addGlobalData/.test(this.#code)) ||
      disk.filesBelow(data).some(isGlobal)
    );
  });

  constructor(site: EleventySite, files: Files) {
    const { root, inputFolder } = (this.#site = site);
    const { disk } = (this.#files = files);
    const configs = [...(disk.list(root)?.keys() ?? [])].filter((name) => /^\.?eleventy\./.test(name));
    this.#code = configs.map((name) => disk.read(join(root, name)) ?? '').join('\n');
    this.root = root;
    this.basePath = basePathOf(/pathPrefix\W+(\/[\w./-]*)/.exec(this.#code)?.[1]);
    this.staticFolders = [inputFolder, root].flatMap((folder) => [
      folder,
      join(folder, 'public'),
      join(folder, 'static'),
    ]);
    this.isComplete = !/addPlugin|addTemplate|addExtension/.test(this.#code);
    this.layoutHasId = layoutIds(disk, [join(inputFolder, '_includes'), join(inputFolder, '_layouts')]);
  }

  urlOf(page: PageFile): string | undefined {
    return this.#site.hasPage(page) ? this.#urlOf(page.path, headOf(page.text())) : undefined;
  }

  /** A plugin or a transform can turn the path of an input file into its URL. */
  readsAsSource(): boolean {
    return /addPlugin|addTransform|Library\(/.test(this.#code);
  }

  findSource(page: PageFile, { path }: LinkQuery): Destination | undefined {
    const starts = [dirname(page.path), this.#site.inputFolder, this.root];
    const file = starts.map((start) => this.#files.fileAt(start, path)).find(Boolean);
    return file === undefined ? undefined : found(file);
  }

  guess(key: string): Served | undefined {
    const isCopied =
      (key.endsWith('.html') || !TEMPLATE.test(key)) &&
      this.staticFolders.some((folder) => this.#files.kindAt(folder, key) === 'file');
    return isCopied ? { url: key } : undefined;
  }

  *allServed(): Iterable<Served> {
    const { disk } = this.#files;
    const { inputFolder } = this.#site;
    for (const name of disk.filesBelow(inputFolder, (folder) => !/^(?:\.|node_modules$|_site$)/.test(folder))) {
      const file = join(inputFolder, name);
      if (!TEMPLATE.test(name) || !this.#site.hasPage({ path: file, text: () => undefined })) continue;
      const text = disk.readOnce(file) ?? '';
      const isProgram = name.includes('.11ty.') || /^---\w/.test(text);
      const url = isProgram && text.includes('permalink') ? '/*' : this.#urlOf(file, headOf(text));
      if (url !== undefined) yield { url, file };
    }
  }

  mayGenerate(key: string): boolean {
    if (/\/\d+$/.test(key)) return true;
    // Passthrough copy can take a file from anywhere, so only a folder that is here says what it holds.
    const isAsset = /\.(?!html$|md$)[a-z]\w*$/i.test(key);
    const folder = posix.dirname(key);
    return isAsset && (folder === '/' || !this.staticFolders.some((each) => this.#files.kindAt(each, folder)));
  }

  anchorStyleOf(): AnchorStyle {
    return ANY_STYLE;
  }

  #urlOf(file: string, head: string): string | undefined {
    const { inputFolder } = this.#site;
    const permalink = frontMatterField(head, 'permalink');
    if (permalink === 'false') return undefined;
    if (permalink && !/^[>|]/.test(permalink)) return posix.join('/', permalink.replace(/\{%.*|\{\{.*\}\}/, '*'));
    const isMoved =
      head.includes('permalink') || ancestorsOf(dirname(file), inputFolder).some(this.#dataSetsPermalinks);
    if (isMoved || this.#movesEveryPage()) return '/*';
    const stem = `/${pathInside(inputFolder, file) ?? ''}`.replace(TEMPLATE, '');
    // `a/index.md` and `a/a.md` are both the page of their folder.
    return `${stem.replace(/\/index$/, '').replace(/(\/[^/]+)\1$/, '$1')}/`;
  }
}
