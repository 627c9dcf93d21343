import { basename, dirname, join } from 'node:path';
import { ancestorsOf } from '../files/paths.js';
import type { Disk } from '../site/disk.js';
import { headOf } from '../site/links/front-matter.js';
import { memoised } from '../document/memo.js';
import type { PageFile } from '../site/page-file.js';

/** What marks the folder of a documentation tool, or of a wiki, that mdproof has no model of. */
const MARKER =
  /^(?:(?:docusaurus|astro|next|nuxt|svelte|rspress|vocs|gridsome|content)\.config\.\w+|gatsby-config\.\w+|\.vitepress|\.vuepress|\.gitbook(?:\.yaml)?|book\.(?:toml|json)|conf\.py|myst\.yml|docfx\.json|mint\.json|docs\.json|_quarto\.yml|_toc\.yml|toc\.yml|_pkgdown\.yml|_bookdown\.yml|retype\.yml|zensical\.toml|pelicanconf\.py|Doxyfile|make\.jl|_[Ss]idebar\.md|_Footer\.md|Home\.md|SUMMARY\.md|sidebars\.\w+|\.obsidian|_config\.yml|mkdocs\.ya?ml|hugo\.\w+)$/;
/** In a folder that also holds other things, such a tool publishes these subfolders. */
const CONTENT_FOLDER = /^(?:docs?|documentation|content|src|source|pages|blog|posts|i18n|versioned_docs|_\w+)$/;
const REPOSITORY_FILE = /^(?:readme|contributing|changelog|security|code_of_conduct|support|licen[sc]e)\b/i;
const PAGE_FIELD = /^(?:title|layout|slug|permalink|sidebar_\w+|weight|nav_order|uid)[ \t]*[:=]/m;

/** Tells the files that are written for GitHub from those that some other tool publishes. */
export class OtherTools {
  readonly #disk: Disk;
  readonly #root: string | undefined;
  readonly #isMarked = memoised((folder: string) =>
    [...(this.#disk.list(folder)?.keys() ?? [])].some((name) => MARKER.test(name)),
  );
  readonly #holdsPages = memoised((folder: string): boolean => {
    const around = ancestorsOf(folder, this.#root).slice(0, this.#root === undefined ? 4 : undefined);
    return around.some((each, at) => {
      if (/[.-]wiki$/.test(each) || this.#isDocsOfSiteBeside(each)) return true;
      if (!this.#isMarked(each)) return false;
      const child = around[at - 1];
      return each !== this.#root || child === undefined || CONTENT_FOLDER.test(basename(child)) || this.#isBook(each);
    });
  });

  constructor(disk: Disk, root: string | undefined) {
    this.#disk = disk;
    this.#root = root;
  }

  publish(page: PageFile): boolean {
    if (PAGE_FIELD.test(headOf(page.text()))) return true;
    const folder = dirname(page.path);
    const isProjectFolder = folder === this.#root || this.#disk.kind(join(folder, 'package.json')) !== undefined;
    if (isProjectFolder && REPOSITORY_FILE.test(basename(page.path))) return false;
    return this.#holdsPages(folder);
  }

  /** Docusaurus sites often keep `docs` beside `website`. */
  #isDocsOfSiteBeside(folder: string): boolean {
    return basename(folder) === 'docs' && this.#isMarked(join(dirname(folder), 'website'));
  }

  #isBook(folder: string): boolean {
    return ['SUMMARY.md', '_sidebar.md', 'Home.md', '.obsidian'].some((name) => this.#disk.kind(join(folder, name)));
  }
}
