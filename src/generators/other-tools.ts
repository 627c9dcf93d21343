import { basename, join } from 'node:path';
import { memoised } from '../document/memo.js';
import type { Disk } from '../site/disk.js';

/** A framework's configuration. At the root of a repository, only the usual folders hold its pages. */
const SITE_CONFIG =
  /^(?:(?:docusaurus|astro|next|nuxt|svelte|rspress|vocs|gridsome|content|contentlayer|source|remix|scully|velite|observablehq|rocket)\.config\.\w+|gatsby-config\.\w+|siteConfig\.js|\.dumirc\.\w+|book\.toml|fern\.config\.json|redocly\.ya?ml|_pkgdown\.yml|pelicanconf\.py|Doxyfile(?:\.in)?|make\.jl|sidebars\.\w+|nanoc\.yaml|config\.rb|zola\.toml|\.readthedocs\.ya?ml)$/;
/** These lie among the pages, in any folder. */
const CONFIG_AMONG_PAGES =
  /^(?:\.vitepress|conf\.py|myst\.yml|docfx\.json|\.openpublishing\.publish\.config\.json|mint\.json|docs\.json|_quarto\.yml|_toc\.yml|[Tt][Oo][Cc]\.yml|_bookdown\.yml|_config\.ts|writerside\.cfg|docset\.yml|\.pages|\.nav\.yml|_category_\.(?:json|yml)|_meta\.(?:json|[jt]sx?))$/;
/** A model of these says which files are pages, but a script or a plugin may add more from the usual folders. */
const MODELLED_CONFIG = /^(?:_config\.yml|mkdocs[\w.-]*\.ya?ml|hugo\.(?:toml|ya?ml|json))$/;
/** Whatever builds the site that such a host serves, it takes its pages from the usual folders. */
const HOST_CONFIG = /^(?:netlify\.toml|vercel\.json|firebase\.json|staticwebapp\.config\.json|CNAME|\.nojekyll)$/;
/** These tools make a page of every file below them, a README too. */
const BOOK_CONFIG =
  /^(?:\.vuepress|\.gitbook(?:\.ya?ml)?|book\.json|retype\.ya?ml|_[Ss]idebar\.md|_navbar\.md|_coverpage\.md|_Footer\.md|SUMMARY\.md|directory\.conf|\.obsidian|\.order)$/;
const SITE_PACKAGE =
  /"(?:next|nuxt|gatsby|nextra|astro|vuepress|vitepress|docsify(?:-cli)?|hexo|metalsmith|gridsome|honkit|gitbook(?:-cli)?|dumi|mdsvex|contentlayer2?|fumadocs-\w+|@docusaurus\/core|@11ty\/eleventy|@mdx-js\/[\w-]+|@markdoc\/[\w.]+|@nuxt\/content|@sveltejs\/kit|@remix-run\/dev|@slidev\/cli|@marp-team\/[\w-]+)"\s*:/;
/** In a folder that also holds other things, such a tool publishes these subfolders. */
const CONTENT_FOLDER =
  /^(?:docs?|documentation|contents?|src|source|pages|app|data|blog|posts|articles|guides?|vignettes|i18n|versioned_docs|_\w+|[a-z]{2}(?:[-_]\w{2,4})?)$/i;
const PAGES_BESIDE_SITE = /^(?:docs?|documentation|content|blog|posts)$/;
/** Rustdoc and ExDoc take pages from these, by the file that marks such a project. */
const API_DOC_FOLDERS = new Map([
  ['src', 'Cargo.toml'],
  ['guides', 'mix.exs'],
  ['pages', 'mix.exs'],
]);
const MANIFESTS = ['.git', 'package.json', 'Cargo.toml', 'pyproject.toml', 'go.mod', 'Gemfile', 'composer.json'];
const TEMPLATES = /^(?:_includes|_layouts|_templates|archetypes|scaffolds)$|\{\{/;
const TEMPLATES_OF_SITE =
  /^(?:_?(?:layouts|shortcodes|partials|snippets)|includes|templates|overrides|assets|static|public)$/;

/** Where a project keeps a site whose pages may lie outside that folder. */
export const SITE_FOLDER =
  /^\.?(?:(?:[\w]+[-_.])?(?:web-?)?site|www|web|docs?|documentation|docusaurus|vitepress|hugo|mkdocs)$/i;

/** Finds signs of the tools that have no model. Each method takes the folders around a file, the nearest first. */
export class OtherTools {
  readonly #disk: Disk;
  readonly #markersIn = memoised((folder: string) => {
    const names = [...(this.#disk.list(folder)?.keys() ?? [])];
    const isSitePackage = names.includes('package.json') && SITE_PACKAGE.test(this.#read(folder, 'package.json'));
    const isDocsify = names.includes('index.html') && this.#read(folder, 'index.html').includes('docsify');
    const isZola = names.includes('config.toml') && /^base_url\s*=/m.test(this.#read(folder, 'config.toml'));
    return {
      book: isDocsify ? 'index.html' : names.find((name) => BOOK_CONFIG.test(name)),
      amongPages: names.find((name) => CONFIG_AMONG_PAGES.test(name)),
      site: names.find((name) => SITE_CONFIG.test(name)) ?? (isZola ? 'config.toml' : undefined),
      framework: isSitePackage ? 'package.json' : names.find((name) => MODELLED_CONFIG.test(name)),
      host: names.find((name) => HOST_CONFIG.test(name)),
      siteFolders: names.filter((name) => SITE_FOLDER.test(name)),
    };
  });

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** The folder of a package or a repository. */
  isProject(folder: string): boolean {
    return MANIFESTS.some((name) => this.#disk.kind(join(folder, name)));
  }

  templateFolderAmong(folders: readonly string[], isInSite: boolean): string | undefined {
    return folders
      .slice(0, -1)
      .find((folder) => TEMPLATES.test(basename(folder)) || (isInSite && TEMPLATES_OF_SITE.test(basename(folder))));
  }

  /** The file or folder that shows that some tool publishes the file. Few tools publish a README. */
  configFor(folders: readonly string[], isReadme: boolean): string | undefined {
    for (const [at, folder] of folders.entries()) {
      if (/\.(?:wiki|docc)$/.test(folder)) return folder;
      const { book, amongPages, site, framework, host, siteFolders } = this.#markersIn(folder);
      if (book) return join(folder, book);
      if (isReadme) continue;
      if (amongPages) return join(folder, amongPages);
      const child = basename(folders[at - 1] ?? '');
      const isContent = CONTENT_FOLDER.test(child);
      const isOwnFolder = at < folders.length - 1;
      const isDocsFolder = isOwnFolder && SITE_FOLDER.test(basename(folder));
      const marker =
        (isContent || isOwnFolder ? site : undefined) ?? (isContent || isDocsFolder ? framework : undefined);
      if (marker) return join(folder, marker);
      const manifest = API_DOC_FOLDERS.get(child);
      if (manifest && this.#disk.kind(join(folder, manifest))) return join(folder, manifest);
      if (host && (isDocsFolder || PAGES_BESIDE_SITE.test(child))) return join(folder, host);
      if (!PAGES_BESIDE_SITE.test(child)) continue;
      const beside = siteFolders.find((name) => name !== child && this.#isSite(join(folder, name)));
      if (beside) return join(folder, beside);
    }
    return undefined;
  }

  #isSite(folder: string): boolean {
    const { book, amongPages, site, framework } = this.#markersIn(folder);
    return (book ?? amongPages ?? site ?? framework) !== undefined;
  }

  #read(folder: string, name: string): string {
    return this.#disk.read(join(folder, name)) ?? '';
  }
}
