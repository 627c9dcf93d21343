import { posix } from 'node:path';
import { frontMatterField } from '../../site/page-file.js';
import { settingAt } from '../../site/script-config/values.js';
import type { Section } from './sections.js';

/** `01-intro`, but not `1.2-notes`. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
const DATED_POST = /^(.*)(\d{4}[-/]\d{1,2}[-/]\d{1,2})[-/]?(.*)$/;

/** The route of a file in a section, given its front matter. The final slash is as Docusaurus has it by default. */
export function routeOf(section: Section, name: string, head: string): string {
  const stem = name.replace(/\.\w+$/, '');
  const slug = frontMatterField(head, 'slug') || undefined;
  const path =
    section.kind === 'docs'
      ? docPath(stem, slug, head, settingAt(section.options, 'numberPrefixParser'))
      : (slug ?? (section.kind === 'blog' ? postPath(stem) : stem.replace(/(?<=^|\/)index$/i, '')));
  return posix.join(`${section.route}/`, path);
}

function docPath(stem: string, slug: string | undefined, head: string, prefixParser: unknown): string {
  if (slug?.startsWith('/')) return slug;
  const keepsPrefixes = prefixParser === false || frontMatterField(head, 'parse_number_prefixes') === 'false';
  const isParserOwn = typeof prefixParser === 'object';
  const withoutPrefix = (name: string): string =>
    keepsPrefixes ? name : isParserOwn && /^\d/.test(name) ? '*' : name.replace(NUMBER_PREFIX, '');
  const folders = stem.split('/');
  const name = folders.pop() ?? '';
  const isIndex = ['index', 'readme', folders.at(-1)?.toLowerCase()].includes(name.toLowerCase());
  const last = slug ?? (isIndex ? '' : frontMatterField(head, 'id') || withoutPrefix(name));
  return posix.join('/', ...folders.map(withoutPrefix), '/', last);
}

function postPath(stem: string): string {
  const text = stem.replace(/\/index$/, '');
  const [, folder = '', date, title = ''] = DATED_POST.exec(text) ?? [];
  return date === undefined ? text : `${date.replaceAll('-', '/')}/${folder}${title}`;
}

/** The lists that a plugin makes beside its pages, as patterns. */
export function listRoutesOf({ kind, options, route }: Section): string[] {
  const pathOf = (key: string, usual: string): string => {
    const setting = settingAt(options, key);
    return posix.join(`${route}/`, typeof setting === 'string' ? setting : usual);
  };
  const tags = pathOf('tagsBasePath', 'tags');
  if (kind === 'pages') return [];
  if (kind === 'docs') return [tags, `${tags}/*`, `${route}/category/*`];
  const authors = pathOf('authorsBasePath', 'authors');
  return [
    `${route}/`,
    tags,
    `${tags}/*`,
    authors,
    `${authors}/*`,
    pathOf('archiveBasePath', 'archive'),
    `${pathOf('pageBasePath', 'page')}/*`,
  ];
}
