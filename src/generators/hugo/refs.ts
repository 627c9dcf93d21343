import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { nearest } from '../../document/anchors/nearest.js';
import type { Destination, RefQuery } from '../../engine/site-links.js';
import { found, missing, type Way } from '../../site/links/link-model.js';
import type { PageFile } from '../../site/page-file.js';
import { CONTENT_FILE, type HugoPage } from './content.js';
import { lookupKey } from './mounted-tree.js';
import { folderOfPage } from './page-lookup.js';
import type { HugoPages } from './pages.js';

/** What `ref` and `relref` find. */
export function resolveRef(model: HugoPages, file: PageFile, ref: RefQuery): Destination | undefined {
  const { site } = model;
  const from = model.pageOf(file);
  const isOverridden = ['ref', 'relref'].some((name) => site.shortcodes.templateOf(name) !== undefined);
  if (!from || !site.isConfigKnown || isOverridden) return undefined;
  // An included page is rendered in the folder, and the language, of the page that includes it.
  if (!ref.path.startsWith('/') && model.isHeadless(from, model.headOf(from))) return undefined;
  const { path } = ref;
  const language = ref.language?.toLowerCase() ?? from.language;
  if (!site.languages.includes(language)) return missing(`${path} (${language})`);

  const lookup = model.lookup();
  const direct = lookup.atPath(from, path, language);
  const pages = direct ? [direct] : lookup.named(path, language);
  const [page, rival] = pages.filter((each) => !model.isDraft(each));
  if (page && !rival) return found(page.file);
  if (lookup.pathsFor(from, path).some((each) => model.mayHaveUnseenPage(each))) return undefined;
  if (rival && !path.startsWith('/')) return missing(path, 'ambiguous');
  if (!page && pages.length > 0) return missing(path, 'unpublished');
  // A bare name reaches into every folder.
  if (!path.includes('/') && (model.unseenMounts('content').length > 0 || model.content().hasAdapters()))
    return undefined;
  return site.knowsAll('content') ? missing(path) : undefined;
}

export function nearestRef(model: HugoPages, file: PageFile, ref: RefQuery): string | undefined {
  const from = model.pageOf(file);
  if (!from) return undefined;
  const { path } = ref;
  const language = ref.language?.toLowerCase() ?? from.language;
  const [tried = ''] = model.lookup().pathsFor(from, path);
  const namesakes = model
    .lookup()
    .namesakes(tried, language)
    .filter((page) => !model.isDraft(page))
    .map((page) => ({
      page,
      cost: distance(page.path, tried) - (page.path.startsWith(folderOfPage(from)) ? tried.length : 0),
    }));
  const page = namesakes.sort((a, b) => a.cost - b.cost)[0]?.page ?? misspelled(model, from, path, language);
  return page && spell(page, from, { hasExtension: CONTENT_FILE.test(path), isFromRoot: path.startsWith('/') });
}

/** The ways to name each page of the same language, the best first. */
export function refsFrom(model: HugoPages, file: PageFile): Way[] {
  const from = model.pageOf(file);
  return model
    .content()
    .pages()
    .flatMap((page) => {
      if (page.file === undefined || !from || page.language !== from.language) return [];
      const whole = spell(page, from, { hasExtension: true, isFromRoot: true });
      const relative = posix.relative(folderOfPage(from) || '/', whole);
      return { file: page.file, paths: relative.startsWith('../') ? [whole, relative] : [relative, whole] };
    });
}

function spell(
  page: HugoPage,
  from: HugoPage,
  { hasExtension, isFromRoot }: { hasExtension: boolean; isFromRoot: boolean },
): string {
  const extension = hasExtension && page.file !== undefined ? posix.extname(page.file) : '';
  const index = { single: '', leaf: '/index', section: '/_index' }[page.kind];
  const whole = extension === '' ? page.path || '/' : page.path + index + extension;
  const isSibling = posix.dirname(page.path) === folderOfPage(from);
  return isSibling && !isFromRoot ? posix.relative(folderOfPage(from), whole) : whole;
}

function misspelled(model: HugoPages, from: HugoPage, path: string, language: string): HugoPage | undefined {
  for (const tried of model.lookup().pathsFor(from, path).map(lookupKey)) {
    const siblings = model.lookup().pagesIn(posix.dirname(tried), language);
    const byName = new Map(siblings.map((page) => [lookupKey(posix.basename(page.path)), page]));
    const page = byName.get(nearest(posix.basename(tried), byName.keys()) ?? '/');
    if (page && !model.isDraft(page)) return page;
  }
  return undefined;
}
