import { posix } from 'node:path';
import { booleanAt, stringAt, stringsAt } from '../../site/data.js';
import { frontMatterWords } from '../../site/links/front-matter.js';
import { frontMatterField } from '../../site/page-file.js';
import type { JekyllSite } from './site.js';

const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);
const POST_NAME = /^(\d{2,4})-(\d{1,2})-(\d{1,2})-(.*)/;

const slugify = (text: string, kept = ''): string =>
  text.replace(new RegExp(`[^\\p{M}\\p{L}\\p{Nd}${kept}]+`, 'gu'), '-').replace(/^-|-$/g, '');

/**
 * Where Jekyll publishes a page, by its path below the source folder and its front matter. After the URL come those
 * that another time zone would give. There is none for a document of a collection without output.
 */
export function jekyllUrlsOf(site: JekyllSite, name: string, head: string): string[] {
  const collection = site.collectionOf(name);
  const settings = collection === undefined ? undefined : site.collections.get(collection);
  if (collection !== undefined && collection !== 'posts' && booleanAt(settings, 'output') !== true) return [];
  const defaults = site.defaultsOf(name);
  const field = (key: string): string | undefined => frontMatterField(head, key) || stringAt(defaults, key);

  const style = stringAt(site.config, 'permalink') ?? 'date';
  const postTemplate = STYLES.get(style) ?? style;
  const suffix = postTemplate.endsWith('/') ? '/' : postTemplate.endsWith(':output_ext') ? ':output_ext' : '';
  const stem = posix.basename(name, posix.extname(name));
  const usual =
    collection === undefined
      ? `/:path/${stem === 'index' ? '' : `:basename${suffix}`}`
      : (stringAt(settings, 'permalink') ?? (collection === 'posts' ? postTemplate : `/:collection/:path${suffix}`));
  const template = field('permalink') ?? usual;

  const dated = POST_NAME.exec(stem);
  const date = field('date');
  const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(date ?? '') ?? dated ?? [];
  const slug = field('slug') ?? dated?.[4] ?? stem;
  const [outside = '', inside = ''] = name.split(
    new RegExp(`(?:^|/)_${collection === 'posts' ? '(?:posts|drafts)' : slugify(collection ?? '', '_.')}/`),
  );
  const categories = [
    ...(collection === 'posts' && !stringAt(site.config, 'collections_dir') ? outside.split('/') : []),
    ...frontMatterWords(head, 'categories'),
    ...(/^categor/m.test(head) ? [] : [...stringsAt(defaults, 'categories'), ...stringsAt(defaults, 'category')]),
    frontMatterField(head, 'category') ?? '',
  ].map((category) => category.toLowerCase());
  const values = {
    path: collection === undefined ? posix.dirname(name) : inside.replace(/\.\w+$/, ''),
    basename: stem,
    output_ext: '.html',
    collection,
    name: slugify(stem).toLowerCase(),
    title: slugify(slug, "._~!$&'()+,;=@"),
    slug: slugify(slug).toLowerCase(),
    // A word of a list item may be a part of a category with a space in it.
    categories: /^(?:categories:.*\[.*\w \w|[ \t]*- \w+ \w)/m.test(head)
      ? undefined
      : [...new Set(categories)].join('/'),
    year,
    month: month?.padStart(2, '0'),
    day: day?.padStart(2, '0'),
    i_month: month?.replace(/^0/, ''),
    i_day: day?.replace(/^0/, ''),
    short_year: year?.slice(-2),
  };
  const expand = (known: Record<string, string | undefined>): string => {
    const path = template.replace(
      /:([a-z]+(?:_[a-z]+)?)/g,
      (_, key: string) => (Object.hasOwn(known, key) ? known[key] : undefined) ?? '*',
    );
    // `/about` is written to `about.html`.
    return posix.join('/', path).replace(/(?<!\/|\.html?|\.xml|\.json|\.txt)$/, '.html');
  };
  const mayShift = date !== undefined && /\d:\d\d.*(?:[+-]\d|Z)/.test(date);
  return [...new Set([expand(values), ...(mayShift ? [expand({ ...values, day: undefined, month: undefined })] : [])])];
}
