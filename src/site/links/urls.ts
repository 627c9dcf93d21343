import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { nearest } from '../../document/anchors/nearest.js';
import { isSlipOf } from '../../document/anchors/slips.js';
import { lettersOf } from '../../document/anchors/slugs.js';
import { groupBy, lazy } from '../../document/memo.js';
import { isInOtherLanguage, isSlipInUrl, type Slip } from './slips.js';

/** Something that a site serves. */
export interface Served {
  /** Below the site's base. A `*` stands for a part that only a build can work out. */
  readonly url: string;
  /** The source. A redirect has none. */
  readonly file?: string | undefined;
  readonly isDraft?: boolean | undefined;
}

/** One spelling for `/a`, `/a/` and `/a/index.html`. The home page is the empty string. */
export function keyOf(url: string): string {
  return url.replace(/\/(?:index\.html)?$/, '').normalize();
}

/** The folder that a browser starts from on the page with this URL. */
export function folderOf(url: string): string {
  return url.slice(0, url.lastIndexOf('/') + 1);
}

/** The path in a site's base URL, with no slash at its end. */
export function basePathOf(baseUrl: string | undefined): string {
  return posix.join('/', baseUrl?.replace(/^(?:\w+:)?\/\/[^/]*/, '') ?? '', '/').slice(0, -1);
}

export function isAtOrBelow(folder: string, path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

export function matchesPattern(pattern: string, key: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return key === first;
  let at = key.startsWith(first) ? first.length : -1;
  for (const part of parts) {
    const index = at < 0 ? -1 : key.indexOf(part, at);
    at = index < 0 ? -1 : index + part.length;
  }
  return at >= 0 && key.length - last.length >= at && key.endsWith(last);
}

/** The lists that a generator makes have names such as `tag` and `post`. */
const SHORT_NAME = 4;

const nameOf = (key: string): string => posix.basename(key).replace(/\.(?:md|markdown|html)$/, '');

/** Every URL of a site's pages. */
export class UrlIndex {
  readonly #exact = new Map<string, Served>();
  readonly #patterns = new Set<string>();
  readonly #pages = lazy(() => [...this.#exact.values()].filter(({ file, isDraft }) => file !== undefined && !isDraft));
  readonly #byName = lazy(() => groupBy(this.#pages(), ({ url }) => nameOf(keyOf(url)).toLowerCase()));
  readonly #byFolder = lazy(() => groupBy(this.#pages(), ({ url }) => posix.dirname(keyOf(url))));
  readonly #byFile = lazy(() => groupBy(this.#pages(), ({ file = '' }) => file));
  readonly #folders = lazy(() => {
    const folders = new Set<string>();
    for (const folder of this.#byFolder().keys()) {
      for (let each = folder; each.length > 1; each = posix.dirname(each)) folders.add(each);
    }
    return folders;
  });
  /** The names that follow each folder of URLs. */
  readonly #namesBelow = lazy(() => {
    const below = new Map<string, Set<string>>();
    for (const key of this.#exact.keys()) {
      let folder = '';
      for (const name of key.split('/').slice(1)) {
        below.set(folder, (below.get(folder) ?? new Set<string>()).add(name));
        folder += `/${name}`;
      }
    }
    return below;
  });

  constructor(all: Iterable<Served>) {
    for (const served of all) {
      const key = keyOf(served.url);
      const rival = this.#exact.get(key);
      if (key.includes('*')) this.#patterns.add(key);
      else if (!rival || rival.isDraft || (rival.file === undefined && !served.isDraft)) this.#exact.set(key, served);
    }
  }

  get(key: string): Served | undefined {
    return this.#exact.get(key);
  }

  /** All that is published from a file. */
  pages(): Served[] {
    return [...this.#byFile().values()].flat();
  }

  servedFrom(file: string): Served | undefined {
    return this.#byFile().get(file)?.[0];
  }

  /** Whether a URL that is only partly known may be this one. */
  mayServe(key: string): boolean {
    return [...this.#patterns].some((pattern) => matchesPattern(pattern, key));
  }

  hasPagesBelow(key: string): boolean {
    return this.#folders().has(key);
  }

  /** The one name that keeps a URL from being that of a page. */
  slipIn(key: string): Slip | undefined {
    const names = key.split('/');
    const siblingsAt = (at: number): Set<string> | undefined => this.#namesBelow().get(names.slice(0, at).join('/'));
    const at = names.findIndex((name, index) => index > 0 && !siblingsAt(index)?.has(name));
    const written = names[at];
    if (written === undefined) return undefined;
    for (const sibling of siblingsAt(at) ?? []) {
      const meant = written.endsWith('.html') ? sibling : sibling.replace(/\.html$/, '');
      const served = isSlipOf(written, meant) ? this.get(names.with(at, sibling).join('/')) : undefined;
      // A redirect from `a_b` is the very sign that `a-b` exists.
      const isOldSpelling = served?.file === undefined && lettersOf(written) === lettersOf(meant);
      const isTelling =
        isSlipInUrl(written, meant) ||
        (served?.file !== undefined && Math.min(written.length, meant.length) > SHORT_NAME);
      if (served && !served.isDraft && !isOldSpelling && isTelling) return { written, meant };
    }
    return undefined;
  }

  /** The page beside a missing URL whose name is the same but for a slip of the hand. */
  #misspelledAs(key: string): Served | undefined {
    const siblings = new Map(
      this.#byFolder()
        .get(posix.dirname(key))
        ?.map((page) => [nameOf(keyOf(page.url)), page]),
    );
    return siblings.get(nameOf(key)) ?? siblings.get(nearest(nameOf(key), siblings.keys()) ?? '/');
  }

  /** The page that a missing URL was most likely meant to name. `from` is the URL of the page with the link. */
  nearest(key: string, from = key): Served | undefined {
    const cost = ({ url }: Served): number => distance(keyOf(url), key) + distance(keyOf(url), from) / 2;
    const namesakes = (this.#byName().get(nameOf(key).toLowerCase()) ?? [])
      .filter(({ url }) => !isInOtherLanguage(url, key, from))
      .map((page) => ({ page, cost: cost(page) }));
    return namesakes.sort((a, b) => a.cost - b.cost)[0]?.page ?? this.#misspelledAs(key);
  }
}
