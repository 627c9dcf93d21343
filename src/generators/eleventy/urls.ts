import { basename, dirname, join, posix } from 'node:path';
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
const LITERAL_PERMALINK = /\bpermalink["']?\s*:\s*(["'`])(.+?)\1\s*[,}\r\n]/;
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
  /** The permalink that the data files of a folder give to its pages. */
  readonly #permalinkIn = memoised((folder: string) => {
    const files = this.#files
      .namesIn(folder)
      .filter(
        (name) =>
          DATA_FILE.test(name) &&
          (name.startsWith(`${basename(folder)}.`) || this.#site.code.includes('setDataFileBaseName')),
      );
    return files.map((name) => permalinkInCode(this.#files.disk.readOnce(join(folder, name)) ?? '')).find(Boolean);
  });
  readonly #movesEveryPage = lazy(() => {
    const data = this.#site.dataFolder;
    const { disk } = this.#files;
    const isGlobal = (name: string): boolean =>
      name.startsWith('permalink.') ||
      (name.startsWith('eleventyComputed.') && /permalink/.test(disk.read(join(data, name)) ?? ''));
    return (
      !this.#site.isConfigKnown ||
      (this.#site.code.includes('permalink') && /addGlobalData/.test(this.#site.code)) ||
      disk.filesBelow(data).some(isGlobal)
    );
  });

  constructor(site: EleventySite, files: Files) {
    const { root, inputFolder } = (this.#site = site);
    this.#files = files;
    this.root = root;
    this.basePath = basePathOf(/pathPrefix\W+(\/[\w./-]*)/.exec(this.#site.code)?.[1]);
    this.staticFolders = [inputFolder, root].flatMap((folder) => [
      folder,
      join(folder, 'public'),
      join(folder, 'static'),
    ]);
    this.isComplete = !/addPlugin|addTemplate|addExtension/.test(this.#site.code);
    this.layoutHasId = layoutIds(files.disk, site.templateFolders);
  }

  urlOf(page: PageFile): string | undefined {
    return this.#site.publishes(page.path) ? this.#urlOf(page.path, headOf(page.text())) : undefined;
  }

  /** A plugin or a transform can turn the path of an input file into its URL. */
  readsAsSource({ form }: LinkQuery): boolean {
    return form !== 'source' && /addPlugin|addTransform|Library\(/.test(this.#site.code);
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
      if (!TEMPLATE.test(name) || !this.#site.publishes(file)) continue;
      const text = disk.readOnce(file) ?? '';
      const isProgram = name.includes('.11ty.') || /^---\w/.test(text);
      const url = this.#urlOf(file, isProgram ? text : headOf(text));
      if (url !== undefined) yield { url, file };
    }
  }

  mayGenerate(key: string): boolean {
    if (/\/\d+$/.test(key)) return true;
    // A folder beside the input may be copied, or be a second site that is built into this one.
    const top = key.split('/')[1] ?? '';
    const isBesideInput = pathInside(this.root, this.#site.inputFolder)?.split('/')[0] !== top;
    if (this.#site.inputFolder !== this.root && isBesideInput && this.#files.kindAt(this.root, top) === 'folder')
      return top !== '';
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
    const own = frontMatterField(head, 'permalink');
    const stem = `/${pathInside(inputFolder, file) ?? ''}`.replace(TEMPLATE, '');
    const permalink = own && !/^[>|]/.test(own) ? own : (permalinkInCode(head) ?? this.#permalinkFromData(file));
    if (permalink === 'false') return undefined;
    if (permalink !== undefined) return posix.join('/', permalink.replace(/\/?\{%.*|\{\{.*\}\}|\$\{.*/, '*'));
    // `a/index.md` and `a/a.md` are both the page of their folder.
    return `${stem.replace(/\/index$/, '').replace(/(\/[^/]+)\1$/, '$1')}/`;
  }

  #permalinkFromData(file: string): string | undefined {
    const { disk } = this.#files;
    const ownData = ['.json', ...['js', 'cjs', 'mjs', 'json'].map((end) => `.11tydata.${end}`)].map((end) =>
      basename(file).replace(TEMPLATE, end),
    );
    const own = disk.firstFile(dirname(file), ownData);
    const inherited = ancestorsOf(dirname(file), this.#site.inputFolder).map(this.#permalinkIn);
    const permalink = [own && permalinkInCode(disk.read(own) ?? ''), ...inherited].find(Boolean);
    return permalink ?? (this.#movesEveryPage() ? '*' : undefined);
  }
}

/** The permalink in a program or a data file: its text where that is a literal, and else `*`. */
function permalinkInCode(code: string): string | undefined {
  const mentions = code.match(/\bpermalink\b/g)?.length;
  if (mentions === undefined) return undefined;
  if (mentions === 1 && /\bpermalink["']?\s*:\s*false\b/.test(code)) return 'false';
  return (mentions === 1 ? LITERAL_PERMALINK.exec(code)?.[2] : undefined) ?? '*';
}
