import { posix } from 'node:path';
import { booleanAt, listAt, stringAt, tableAt, valueAt, type Table } from '../../site/data.js';
import { frontMatterWords } from '../../site/links/front-matter.js';
import { folderOf } from '../../site/links/urls.js';
import { memoised } from '../../document/memo.js';
import { frontMatterField } from '../../site/page-file.js';
import type { HugoContent, HugoPage } from './content.js';
import type { HugoSite } from './site.js';

const PLAIN_PATH = /^[a-z\d._/-]*$/;
const MOVING_KEY = /(?:url|slug)["' \t]*[:=]/i;
const TOKEN = /:(\w+)(\[[^\]]*\])?/g;

/** Works out where Hugo publishes a page. */
export class Permalinks {
  readonly #site: HugoSite;
  readonly #content: () => HugoContent;
  readonly #hasDefaultUrls: boolean;
  /** Empty for a language at the root of the site, or on a host of its own. */
  readonly #prefixOf = memoised((language: string) => {
    const { config, defaultLanguage, isMultihost } = this.#site;
    if (isMultihost) return '';
    const isAtRoot = language === defaultLanguage && !booleanAt(config, 'defaultcontentlanguageinsubdir');
    return isAtRoot ? '' : `/${language}`;
  });

  constructor(site: HugoSite, content: () => HugoContent) {
    this.#site = site;
    this.#content = content;
    const tables = [site.config, ...Object.values(tableAt(site.config, 'languages'))];
    this.#hasDefaultUrls = tables.every((table) => !valueAt(table, 'permalinks') && !valueAt(table, 'uglyurls'));
  }

  /** The URL, and after it those that other versions of Hugo give. `head` is the page's front matter. */
  urlsOf(page: HugoPage, head: string): string[] {
    const prefix = this.#prefixOf(page.language);
    if (this.#hasDefaultUrls && PLAIN_PATH.test(page.path) && !MOVING_KEY.test(head)) return [`${prefix}${page.path}/`];
    const url = frontMatterField(head, 'url');
    if (url) {
      const path = posix.join(url.startsWith('/') ? '/' : `${prefix}/`, this.#expand(url, page, head));
      const own = /\.\w+$|\/$/.test(path) ? path : `${path}/`;
      return [...new Set([own, this.sanitise(own), own.startsWith(`${prefix}/`) ? own : prefix + own])];
    }
    const slug = frontMatterField(head, 'slug');
    const slugged = slug && page.path !== '' ? `${posix.dirname(page.path)}/${slug}` : page.path;
    const usual = page.kind === 'section' ? [page.path, slugged] : [slugged];
    const { patterns, isCertain } = this.#patternsOf(page);
    const configured = patterns.map((pattern) => this.#expand(pattern, page, head));
    const paths = isCertain ? configured : [...configured, ...usual];
    return [...new Set(paths)].flatMap((path) => this.#finish(prefix, path, page));
  }

  /** Whether the first of a page's URLs is surely the one that its relative links start from. */
  isCertain(page: HugoPage): boolean {
    if (this.#hasDefaultUrls) return true;
    const { patterns, isCertain } = this.#patternsOf(page);
    return isCertain || patterns.length === 0;
  }

  /** A relative alias starts from the page's folder. */
  aliasesOf(page: HugoPage, head: string, url: string): string[] {
    if (!/aliases/i.test(head)) return [];
    const prefix = this.#prefixOf(page.language);
    const starts = [folderOf(url.replace(/\/$/, '')) || '/', `${prefix}/`];
    return frontMatterWords(head, 'aliases').flatMap((alias) =>
      (alias.startsWith('/') ? ['/', `${prefix}/`] : starts).map((start) => posix.join(start, alias)),
    );
  }

  sanitise(path: string): string {
    const { config } = this.#site;
    const spelled = booleanAt(config, 'removepathaccents') ? path.normalize('NFD').replace(/\p{Mn}/gu, '') : path;
    const kept = spelled.replace(/[^\p{L}\p{Nd}\p{M}\s./_#+~@*-]/gu, '').replace(/-?\s[\s-]*/g, '-');
    return booleanAt(config, 'disablepathtolower') ? kept : kept.toLowerCase();
  }

  #finish(prefix: string, path: string, page: HugoPage): string[] {
    const url = posix.join('/', prefix, this.sanitise(path));
    if (url.endsWith('.html')) return [url, `${url}/`];
    const pretty = url.replace(/\/?$/, '/');
    const setting = valueAt(this.#site.config, 'uglyurls');
    const isUgly = setting === true || booleanAt(setting, sectionOf(page)) === true;
    if (!isUgly || page.path === '') return [pretty];
    const ugly = `${pretty.slice(0, -1)}.html`;
    return page.kind === 'section' ? [pretty, ugly] : [ugly];
  }

  #patternsOf(page: HugoPage): { patterns: string[]; isCertain: boolean } {
    const { config } = this.#site;
    const permalinks = valueAt(config, 'languages', page.language, 'permalinks') ?? valueAt(config, 'permalinks');
    if (permalinks === undefined || page.path === '') return { patterns: [], isCertain: false };
    // The list form picks its pages with matchers.
    if (Array.isArray(permalinks)) {
      return { patterns: listAt(permalinks).flatMap((entry) => stringAt(entry, 'pattern') ?? []), isCertain: false };
    }
    const tables: Table[] =
      page.kind === 'section' ? [tableAt(permalinks, 'section')] : [tableAt(permalinks, 'page'), tableAt(permalinks)];
    const section = sectionOf(page);
    const patterns = tables.flatMap((table) => stringAt(table, section || '/') ?? stringAt(table, `/${section}`) ?? []);
    return { patterns: patterns.slice(0, 1), isCertain: patterns.length > 0 };
  }

  #expand(pattern: string, page: HugoPage, head: string): string {
    if (!pattern.includes(':')) return pattern;
    const field = (key: string): string | undefined => frontMatterField(head, key) || undefined;
    const name = posix.basename(page.path);
    // With `frontmatter` settings, the date and the slug may come from the name of the file.
    const isRemapped = valueAt(this.#site.config, 'frontmatter') !== undefined;
    const [, year, month, day] = (isRemapped ? undefined : /^(\d{4})-(\d\d)-(\d\d)/.exec(field('date') ?? '')) ?? [];
    const rawTitle = field('title');
    // Versions differ on a slash or an escape in a title.
    const title = rawTitle !== undefined && /^[^>|][^/\\#*]*$/.test(rawTitle) ? rawTitle : undefined;
    const slug = (fallback: string | undefined): string | undefined =>
      field('slug') ?? (isRemapped ? undefined : fallback);
    const nearestSection = page.kind === 'section' ? page : this.#content().sectionAbove(page);
    const values = new Map(
      Object.entries({
        year,
        month,
        day,
        title,
        slug: slug(title),
        section: sectionOf(page),
        sections: nearestSection?.path,
        filename: name,
        contentbasename: name,
        slugorfilename: slug(name),
        slugorcontentbasename: slug(name),
      }),
    );
    return pattern.replace(TOKEN, (_, token: string, slice?: string) => (slice ? undefined : values.get(token)) ?? '*');
  }
}

function sectionOf({ path, kind }: HugoPage): string {
  const [, first = '', second] = path.toLowerCase().split('/');
  return second !== undefined || kind === 'section' ? first : '';
}
