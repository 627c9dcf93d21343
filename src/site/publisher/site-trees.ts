import { dirname, join, resolve } from 'node:path';
import { memoised } from '../../document/memo.js';
import { isMarkdownName, pathInside } from '../../files/paths.js';
import type { Disk } from '../disk.js';
import { Files } from '../links/files.js';
import { SourceNames } from '../links/source-names.js';
import type { PageFile } from '../page-file.js';
import { hasForeignMarks } from './foreign-syntax.js';
import { isRepositoryFile } from './repository-files.js';

const MOST_PAGES = 24;
const MOST_FOLDERS = 40;
/** One author's slips do not make a site. */
const FEWEST_PAGES = 3;
const FEWEST_LINKS = 6;
const FEWEST_SECTIONS = 3;

const CODE = /^[ \t]{0,12}(`{3,}|~{3,})[^]*?(?:^[ \t]{0,12}\1|(?![^]))|`[^`\n]+`/gm;
const ADDRESS = /(?:\]\(|\b(?:href|src)=["']|^\[[^\]^\n]{1,100}\]: +)([^\s"'()<>#?]{1,300})/gm;
/** `xref:setup` and `info:closure` are for a tool to resolve. */
const SCHEME_OF_TOOL = /^(?!mailto|tel|sms|data|javascript|about|file|irc|xmpp|magnet|https?)[a-z]{2,12}:[a-z]/;

const ROOTED_ADDRESS = /[("' ]\/\w/;
const SERVED_FOLDERS = ['.', 'static', 'public'];

const addressesIn = (prose: string): string[] => [
  ...new Set(Array.from(prose.matchAll(ADDRESS), ([, address = '']) => address)),
];

/** What one page tells of its tree. */
interface Signs {
  /** The addresses that only a site serves. */
  readonly urls: readonly string[];
  /** Those of pages that GitHub finds. */
  readonly files: readonly string[];
  readonly isForeign: boolean;
}

/** Finds the pages that a script or another repository publishes, by how they are written and laid out. */
export class SiteTrees {
  readonly #disk: Disk;
  readonly #root: string;
  readonly #sourceNames: SourceNames;
  readonly #signsIn = memoised((page: string) => this.#readSigns(page));
  /** Undefined where the pages do not tell. */
  readonly #isForSite = memoised((folder: string): boolean | undefined => {
    const pages = this.#samplePages(folder).map(this.#signsIn);
    const foreign = pages.filter((page) => page.isForeign).length;
    if (foreign >= Math.max(FEWEST_PAGES, pages.length / 3)) return true;
    const urls = new Set(pages.flatMap((page) => page.urls)).size;
    const files = new Set(pages.flatMap((page) => page.files)).size;
    if (files >= FEWEST_LINKS && files >= urls) return false;
    const isHabit = urls >= FEWEST_LINKS && pages.filter((page) => page.urls.length > 0).length >= FEWEST_PAGES;
    return isHabit && urls > 2 * files ? true : undefined;
  });
  /** GitHub shows the README of a folder, and has no use for an `index.md`. */
  readonly #sectionsIn = memoised((folder: string): string[] =>
    this.#entriesOf(folder, 'folder').filter((each) => {
      const names = [...(this.#disk.list(each)?.keys() ?? [])];
      return names.includes('index.md') && !names.some((name) => /^readme\./i.test(name));
    }),
  );

  constructor(disk: Disk, root: string) {
    this.#disk = disk;
    this.#root = root;
    this.#sourceNames = new SourceNames(new Files(disk, root));
  }

  /** The tree around a page that is written for a site. `folders` are those around the page, the nearest first. */
  treeAmong(page: PageFile, folders: readonly string[]): string | undefined {
    return this.#rootOfLinks(page, folders) ?? this.#treeByHabit(folders);
  }

  /** `/img/a.png` is not in the repository's root but in a folder around the page, which is then the root of a site. */
  #rootOfLinks({ path, text }: PageFile, folders: readonly string[]): string | undefined {
    const source = text() ?? '';
    if (!ROOTED_ADDRESS.test(source)) return undefined;
    const lost = addressesIn(source.replace(CODE, 'code')).filter(
      (each) => /^\/\w/.test(each) && !this.#exists(each, path),
    );
    const holds = (folder: string, address: string): boolean =>
      SERVED_FOLDERS.some((served) => this.#exists(join(served, `.${address}`), join(folder, 'index.md')));
    return folders.find((folder) => lost.some((address) => holds(folder, address)));
  }

  #treeByHabit(folders: readonly string[]): string | undefined {
    const trees = folders.length > 1 ? folders.slice(0, -1) : folders;
    const telling = trees.find((folder) => this.#isForSite(folder) !== undefined);
    if (telling !== undefined) return this.#isForSite(telling) ? telling : undefined;
    return folders.slice(0, -1).find((folder) => {
      const sections = this.#sectionsIn(dirname(folder));
      return sections.length >= FEWEST_SECTIONS && sections.includes(folder);
    });
  }

  /** The pages nearest to the top. Those at the root of a repository say nothing of its folders. */
  #samplePages(top: string): string[] {
    const pages: string[] = [];
    const folders = [top];
    for (const folder of folders) {
      pages.push(...this.#entriesOf(folder, 'file').filter((path) => isMarkdownName(path) && !isRepositoryFile(path)));
      if (pages.length >= MOST_PAGES || top === this.#root) break;
      folders.push(...this.#entriesOf(folder, 'folder').slice(0, MOST_FOLDERS - folders.length));
    }
    return pages.slice(0, MOST_PAGES);
  }

  #readSigns(page: string): Signs {
    const prose = (this.#disk.readOnce(page) ?? '').replace(CODE, 'code');
    const written = addressesIn(prose);
    const paths = written.filter((address) => /^(?!\/\/)[^:]+$/.test(address));
    return {
      urls: [
        ...written.filter((each) => SCHEME_OF_TOOL.test(each)),
        ...paths.filter((each) => this.#isUrl(each, page)),
      ],
      files: paths.filter((path) => isMarkdownName(path) && this.#exists(path, page)),
      isForeign: hasForeignMarks(prose),
    };
  }

  /** It starts at a root that is not the repository's, or it names a page as a site would. */
  #isUrl(path: string, page: string): boolean {
    const [top] = /^\/[^/]+/.exec(path) ?? [];
    if (top !== undefined && !this.#exists(top, page)) return true;
    if (/\.(?!html?$)\w+$/.test(path) || this.#exists(path, page)) return false;
    return this.#sourceNames.resolve(page, path)?.status === 'found';
  }

  #exists(path: string, page: string): boolean {
    const target = resolve(path.startsWith('/') ? this.#root : dirname(page), `./${path}`);
    return pathInside(this.#root, target) !== undefined && this.#disk.kind(target) !== undefined;
  }

  #entriesOf(folder: string, wanted: 'file' | 'folder'): string[] {
    const entries = [...(this.#disk.list(folder) ?? [])];
    return entries.flatMap(([name, kind]) =>
      kind === wanted && !/^\.|^node_modules$/.test(name) ? join(folder, name) : [],
    );
  }
}
