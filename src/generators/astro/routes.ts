import { posix } from 'node:path';
import { slug } from 'github-slugger';
import { frontMatterField } from '../../site/page-file.js';
import { entriesOf, settingAt } from '../../site/script-config/values.js';

const withoutIndex = (path: string): string => posix.join('/', path, '/').replace(/(?:\/index)?\/$/, '');

/** The key of a page of Starlight, from its path among the docs and its front matter. */
export function docKeyOf(name: string, head: string): string {
  const names = name.replace(/\.\w+$/, '').split('/');
  return withoutIndex(frontMatterField(head, 'slug') ?? names.map((each) => slug(each)).join('/'));
}

/** The keys of a route such as `blog/[...page].astro`, in which a parameter becomes `*`. A rest parameter may be empty. */
export function routeKeysOf(route: string): string[] {
  const key = withoutIndex(route);
  return [...new Set([key, key.replace(/\/\[\.\.\.\w+\](?=\/|$)/g, '')])].map((each) =>
    each.replace(/\[[^\]]*\]/g, '*'),
  );
}

export interface Locales {
  /** The start of the URLs of the language that fills the gaps of the others: `/en`, or nothing. */
  readonly main: string;
  readonly others: readonly string[];
}

/** `folders` are those of the docs, which tell the languages when the setting is computed. */
export function localesOf(options: unknown, folders: readonly string[]): Locales {
  const listed = entriesOf(settingAt(options, 'locales'))?.map(([name]) => name);
  const names = listed ?? folders.filter((name) => /^[a-z]{2}(?:-[a-z]{2,4})?$/i.test(name));
  const chosen = settingAt(options, 'defaultLocale');
  const main = typeof chosen === 'string' ? chosen : listed?.includes('root') || !names.includes('en') ? 'root' : 'en';
  const prefixOf = (name: string): string => (name === 'root' ? '' : `/${name}`);
  return { main: prefixOf(main), others: names.filter((name) => name !== main).map(prefixOf) };
}
