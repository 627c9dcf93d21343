import { join, resolve } from 'node:path';
import { lazy, memoised } from '../../document/memo.js';
import { pathInside } from '../../files/paths.js';
import type { ConfigReader } from '../../site/config-reader.js';
import { booleanAt, isTable, listAt, stringAt, stringsAt, tableAt, type Table } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import type { GeneratedSite, PageTreatment } from '../../site/generator.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { JEKYLL, JEKYLL_ON_COMMONMARK } from './traits.js';

const DEFAULT_EXCLUDES = ['node_modules', 'vendor/bundle/', 'vendor/cache/', 'vendor/gems/', 'vendor/ruby/'];
const GITHUB_PAGES_PLUGINS = ['jekyll-optional-front-matter', 'jekyll-readme-index', 'jekyll-relative-links'];
/** Even where front matter is optional, these need it. */
const REPOSITORY_FILE =
  /^(?:readme|licen[sc]e|copying|code_of_conduct|contributing|(?:issue|pull_request)_template)\.\w+$/i;
const DATED_NAME = /(?:^|\/)\d{2,4}-\d{1,2}-\d{1,2}-[^/]*$/;

export async function openJekyllSite(root: string, reader: ConfigReader): Promise<JekyllSite | undefined> {
  const { disk } = reader;
  const file = disk.firstFile(root, ['_config.yml', '_config.yaml', '_config.toml']);
  if (file === undefined || belongsToAnotherTool(root, disk)) return undefined;
  return new JekyllSite(root, await reader.read(file), disk);
}

/** Jupyter Book and Hexo name their configuration `_config.yml` too. */
function belongsToAnotherTool(root: string, disk: Disk): boolean {
  const isHexo =
    disk.kind(join(root, 'scaffolds')) === 'folder' || disk.read(join(root, 'package.json'))?.includes('"hexo');
  return disk.kind(join(root, '_toc.yml')) === 'file' || isHexo === true;
}

export class JekyllSite implements GeneratedSite {
  readonly root: string;
  readonly isConfigKnown: boolean;
  readonly config: Table;
  readonly sourceFolder: string;
  /** The settings of each collection, `posts` included, by its name. */
  readonly collections: ReadonlyMap<string, Table>;
  /** From the configuration and the Gemfile, with those of GitHub Pages where it builds the site. */
  readonly plugins: readonly string[];
  /** GitHub Pages builds it, with Jekyll 3.10 and plugins of fixed versions. */
  readonly isOnGitHubPages: boolean;
  readonly #isJekyll3: boolean;
  readonly #collectionsPrefix: string;
  readonly #includes: readonly RegExp[];
  readonly #excludes: readonly RegExp[];
  readonly #isKramdown: boolean;
  readonly #disk: Disk;
  readonly #includesFilesBeside = memoised((folder: string) => {
    const path = join(this.sourceFolder, folder, '.');
    const pages = [...(this.#disk.list(path)?.keys() ?? [])].filter((name) => /\.(?:md|markdown|html)$/.test(name));
    return pages.some((name) => /\binclude_relative\s+(?:\.\/)?[_{]/.test(this.#disk.readOnce(join(path, name)) ?? ''));
  });
  /** The widest scope first. */
  readonly #defaults = lazy(() =>
    listAt(this.config, 'defaults')
      .map((entry) => {
        const path = stringAt(entry, 'scope', 'path') ?? '';
        const type = stringAt(entry, 'scope', 'type');
        return { path, pattern: prefixPattern(path), type, values: tableAt(entry, 'values') };
      })
      .sort((a, b) => a.path.length - b.path.length || Number(Boolean(a.type)) - Number(Boolean(b.type))),
  );

  constructor(root: string, known: Table | undefined, disk: Disk) {
    const config = (this.config = known ?? {});
    this.root = root;
    this.#disk = disk;
    this.isConfigKnown = known !== undefined;
    this.sourceFolder = resolve(root, stringAt(config, 'source') ?? '.');
    const collections = listAt(config, 'collections').flatMap((item) =>
      isTable(item) ? Object.keys(item) : String(item),
    );
    this.collections = new Map(['posts', ...collections].map((name) => [name, tableAt(config, 'collections', name)]));
    const gemfile = disk.read(join(root, 'Gemfile'));
    const gems = [...(gemfile ?? '').matchAll(/^[ \t]*gem[ \t(]+["']([\w-]+)/gm)].map(([, name = '']) => name);
    this.isOnGitHubPages = gemfile === undefined ? looksHosted(root, config, disk) : gems.includes('github-pages');
    this.#isJekyll3 =
      this.isOnGitHubPages || /^[ \t]*gem[ \t(]+["']jekyll["'], *["'][~>= ]*(?<!>= ?)3\./m.test(gemfile ?? '');
    this.plugins = pluginsOf(config, gems, this.isOnGitHubPages);
    this.#collectionsPrefix = stringAt(config, 'collections_dir')?.replace(/^\.\//, '').replace(/\/?$/, '/') ?? '';
    this.#includes = stringsAt(config, 'include').map(prefixPattern);
    this.#excludes = [...DEFAULT_EXCLUDES, ...stringsAt(config, 'exclude')].map(prefixPattern);
    // GitHub Pages falls back to kramdown for any processor but its own.
    const otherProcessor = this.isOnGitHubPages ? /^(?:commonmarkghpages|gfm)$/i : /^(?:commonmark|gfm)/i;
    this.#isKramdown = !otherProcessor.test(stringAt(config, 'markdown') ?? '');
  }

  /** The collection of a file, by its path below the source folder. Drafts belong to `posts`. */
  collectionOf(name: string): string | undefined {
    if (!name.startsWith(this.#collectionsPrefix)) return undefined;
    const rest = name.slice(this.#collectionsPrefix.length);
    if (/(?:^|\/)_(?:posts|drafts)\//.test(rest)) return 'posts';
    const label = /^_([^/]+)\//.exec(rest)?.[1];
    return label !== undefined && (this.collections.has(label) || !this.isConfigKnown) ? label : undefined;
  }

  /** Whether Jekyll reads a file at all, as a page or to copy it, by its path below the source folder. */
  reads(name: string): boolean {
    if (this.#includes.some((pattern) => pattern.test(name))) return true;
    if (this.#excludes.some((pattern) => pattern.test(name))) return false;
    const collection = this.collectionOf(name);
    const ownFolders = collection === 'posts' ? ['_posts', '_drafts'] : collection ? [`_${collection}`] : [];
    const isAllowed = (part: string): boolean =>
      ownFolders.includes(part) || this.#includes.some((pattern) => pattern.test(part));
    const parts = name.slice(collection ? this.#collectionsPrefix.length : 0).split('/');
    return parts.every((part) => !/^[._#~]|~$/.test(part) || isAllowed(part));
  }

  /** Whether a file is a part that pages include, by its path below the source folder. */
  isInclude(name: string): boolean {
    const folder = `${stringAt(this.config, 'includes_dir')?.replace(/^\.\/|\/$/g, '') ?? '_includes'}/`;
    if (REPOSITORY_FILE.test(name.slice(name.lastIndexOf('/') + 1))) return false;
    if (name.startsWith(folder)) return true;
    // An underscore keeps a part from being a page as well: `guide/_steps.md`, `guide/_parts/steps.md`.
    const around = /^((?:[^_][^/]*\/)*)_[^/]*(?:\/[^/]+)?$/.exec(name)?.[1];
    return around !== undefined && !this.reads(name) && this.#includesFilesBeside(around);
  }

  hasPage(file: PageFile): boolean {
    const name = pathInside(this.sourceFolder, file.path);
    if (name !== undefined && this.isInclude(name)) return true;
    if (name === undefined || !this.reads(name)) return false;
    const collection = this.collectionOf(name);
    if (collection === 'posts') return DATED_NAME.test(name) || name.includes('_drafts/');
    const text = file.text();
    if (text === undefined || /^---\s*?\n/.test(text)) return true;
    return !collection && this.plugins.includes('jekyll-optional-front-matter') && !REPOSITORY_FILE.test(name);
  }

  treatmentOf(file: PageFile): PageTreatment {
    const { config, isConfigKnown } = this;
    const isPage = this.hasPage(file);
    const runsLiquid = isPage && (this.#isJekyll3 || this.#flag(file, 'render_with_liquid') !== false);
    const isKramdown = this.#isKramdown;
    return {
      traits: isKramdown ? JEKYLL : JEKYLL_ON_COMMONMARK,
      dialect: runsLiquid ? {} : { templates: isPage ? 'none' : 'guessed' },
      settings: {
        isBuilt: () => isPage && this.#flag(file, 'published') !== false && !/[\\/]_drafts[\\/]/.test(file.path),
        isIncluded: () => this.isInclude(pathInside(this.sourceFolder, file.path) ?? ''),
        parsesBlockHtml: () =>
          isConfigKnown ? isKramdown && booleanAt(config, 'kramdown', 'parse_block_html') === true : undefined,
        plugins: () => (isConfigKnown ? this.plugins : undefined),
      },
    };
  }

  /** What `defaults` gives a file, by its path below the source folder. The narrowest scope wins. */
  defaultsOf(name: string): Table {
    const type = this.collectionOf(name) ?? 'pages';
    const paths = [name, name.slice(type === 'pages' ? 0 : this.#collectionsPrefix.length)];
    const scoped = this.#defaults().filter(
      (scope) => (scope.type ?? type) === type && paths.some((path) => scope.pattern.test(path)),
    );
    return Object.fromEntries(scoped.flatMap(({ values }) => Object.entries(values)));
  }

  #flag(file: PageFile, key: string): boolean | undefined {
    const own = booleanAt(frontMatterField(file.text() ?? '', key));
    return own ?? booleanAt(this.defaultsOf(pathInside(this.sourceFolder, file.path) ?? ''), key);
  }
}

/** Jekyll takes a pattern both as a prefix and as a glob whose `*` also matches `/`. */
function prefixPattern(pattern: string): RegExp {
  const source = pattern
    .replace(/^\.?\/|^\.$/, '')
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}`);
}

function looksHosted(root: string, config: Table, disk: Disk): boolean {
  return (
    stringAt(config, 'remote_theme') !== undefined ||
    stringAt(config, 'theme')?.startsWith('jekyll-theme-') === true ||
    disk.kind(join(root, 'CNAME')) === 'file'
  );
}

function pluginsOf(config: Table, gems: readonly string[], isOnGitHubPages: boolean): string[] {
  const listed = [...stringsAt(config, 'plugins'), ...stringsAt(config, 'gems')];
  const fromGemfile = gems.filter((gem) => gem.startsWith('jekyll-'));
  return [...new Set([...listed, ...fromGemfile, ...(isOnGitHubPages ? GITHUB_PAGES_PLUGINS : [])])];
}
