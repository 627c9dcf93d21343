import { dirname, join, posix } from 'node:path';
import { isSlipOf } from '../../document/anchors/slips.js';
import type { Destination } from '../../engine/site-links.js';
import { ancestorsOf } from '../../files/paths.js';
import { groupBy, memoised } from '../../document/memo.js';
import type { Files } from './files.js';
import { readHead } from './front-matter.js';
import { found, MARKDOWN_FILE, mistyped } from './link-model.js';
import { isSlipInUrl, withoutSlip, type Slip } from './slips.js';

const PAGE_EXTENSION = /\.(?:mdx?|markdown|mdown|mkdn?|html?|rst|adoc|ipynb|[qR]md|njk|liquid|astro|vue|svx)$/;
const INDEX_NAME = /^(?:_?index|readme|\+?page)(?:\.|$)/i;
/** What tools leave out of a URL: the underscore of a collection, a date, or a number that sorts. */
const NAME_PREFIX = /^(?:_|\d{4}-\d\d-\d\d-|\d{1,3}[-_.](?=\D))/;
/** Where tools keep what they serve from the root. */
const SERVED_FOLDERS = ['static', 'public', 'content', 'docs', 'pages', 'src'];
/** Without a repository, how far up a site's root may lie. */
const MAX_CLIMB = 4;

/** How the names in an address are compared with those on disk. */
interface Spelling {
  readonly keyOf: (name: string) => string;
  readonly isSlip: (written: string, meant: string) => boolean;
}

const AS_FILE: Spelling = { keyOf: (name) => name.replace(PAGE_EXTENSION, '.md'), isSlip: isSlipOf };
const AS_URL: Spelling = {
  keyOf: (name) => name.replace(PAGE_EXTENSION, '').replace(NAME_PREFIX, '').toLowerCase().replace(/[\s_]/g, '-'),
  isSlip: isSlipInUrl,
};

/** One way to read an address. An unlikely one can excuse a link, and cannot convict it. */
interface Reading {
  readonly start: string;
  readonly names: readonly string[];
  readonly isLikely: boolean;
}

/** Where the names of an address end on disk. */
interface Trail {
  readonly end: string;
  readonly slip: Slip | undefined;
}

/**
 * Follows an address through the names of the source files, in each way that tools commonly read one. This needs no
 * model of the tool, so it can say that a link is mistyped, and never that it is missing.
 */
export class SourceNames {
  readonly #files: Files;
  readonly #entries = memoised((spelling: Spelling) =>
    memoised((folder: string) => groupBy(this.#files.namesIn(folder), spelling.keyOf)),
  );
  readonly #rootsAround = memoised((folder: string) => {
    const { disk, root } = this.#files;
    const around = ancestorsOf(folder, root).slice(0, root === undefined ? MAX_CLIMB : undefined);
    const served = around.flatMap((each) => SERVED_FOLDERS.map((name) => join(each, name)));
    return [...new Set([...around, ...served.filter((each) => disk.kind(each) === 'folder')])];
  });

  constructor(files: Files) {
    this.#files = files;
  }

  /** `page` is the absolute path of the file with the link. */
  resolve(page: string, path: string): Destination | undefined {
    if (path.includes('\\')) return undefined;
    const spelling = /\.(?!html?$)[a-z]\w{0,7}$/i.test(path) ? AS_FILE : AS_URL;
    const readings = this.#readingsOf(page, path);
    const follow = (maySlip: boolean): Trail | undefined => {
      for (const { start, names, isLikely } of readings) {
        const trail = maySlip && !isLikely ? undefined : this.#follow(start, names, spelling, maySlip);
        // `changelog.md` may be a page that the build makes of a `CHANGELOG.md` elsewhere.
        const isRenamed =
          start !== readings[0]?.start &&
          trail?.slip?.written.toLowerCase() === (trail?.slip?.meant.toLowerCase() ?? '');
        if (trail && !isRenamed && (spelling === AS_FILE || this.#holdsPage(trail.end))) return trail;
      }
      return undefined;
    };
    const exact = follow(false);
    if (exact) return { ...found(this.#pageAt(exact.end)), isGuess: true };
    const { end, slip } = follow(true) ?? {};
    const meant = end && slip && !this.#goesByName(end, slip.written) ? withoutSlip(path, slip) : undefined;
    return meant === undefined ? undefined : mistyped(path, meant);
  }

  #readingsOf(page: string, path: string): Reading[] {
    const folder = dirname(page);
    const parts = posix.normalize(path).split('/');
    const names = parts.filter((name) => !/^\.{0,2}$/.test(name));
    const roots = this.#rootsAround(folder);
    const fromRoots = roots.map((start) => ({ start, names, isLikely: !path.startsWith('.') }));
    if (path.startsWith('/')) {
      // The first name may be the base of the site.
      const belowBase =
        names.length > 1 ? roots.map((start) => ({ start, names: names.slice(1), isLikely: true })) : [];
      return [...fromRoots, ...belowBase];
    }
    // From the file, from a URL that ends in a slash, and from an index page whose URL does not.
    const up = parts.filter((name) => name === '..').join('/');
    const starts = [folder, page.replace(PAGE_EXTENSION, ''), dirname(folder)];
    return [...starts.map((start) => ({ start: join(start, up), names, isLikely: true })), ...fromRoots];
  }

  #follow(at: string, names: readonly string[], spelling: Spelling, maySlip: boolean): Trail | undefined {
    const [written, ...rest] = names;
    if (written === undefined) return { end: at, slip: undefined };
    const entries = this.#entries(spelling)(at);
    const key = spelling.keyOf(written);
    const keys = entries.has(key)
      ? [key]
      : maySlip
        ? [...entries.keys()].filter((each) => spelling.isSlip(key, each))
        : [];
    for (const each of keys) {
      // Of `guide` and `guide.md`, the last name means the page.
      for (const name of entries.get(each)?.toReversed() ?? []) {
        const trail = this.#follow(join(at, name), rest, spelling, maySlip && each === key);
        if (trail)
          return each === key ? trail : { ...trail, slip: { written, meant: respell(written, name, spelling) } };
      }
    }
    return undefined;
  }

  #holdsPage(path: string): boolean {
    return PAGE_EXTENSION.test(path) || this.#files.namesIn(path).some((name) => PAGE_EXTENSION.test(name));
  }

  /** The page itself, or the one of a folder. */
  #pageAt(path: string): string | undefined {
    if (this.#files.disk.kind(path) === 'file') return path;
    const [index, rival] = this.#files.namesIn(path).filter((name) => INDEX_NAME.test(name));
    return index === undefined || rival !== undefined ? undefined : join(path, index);
  }

  /** A slug or an alias in the front matter may differ from the file's name by just that letter. */
  #goesByName(path: string, name: string): boolean {
    const page = this.#pageAt(path);
    if (page === undefined || !MARKDOWN_FILE.test(page) || MARKDOWN_FILE.test(name)) return false;
    const lines = readHead(this.#files.disk, page).split(/^(?:title|description)\b.*/m);
    return lines
      .join('')
      .split(/[^\p{L}\p{N}_.-]+/u)
      .includes(name.replace(PAGE_EXTENSION, ''));
  }
}

/** The name of an entry, in the form in which the author wrote the mistyped one. */
function respell(written: string, entry: string, spelling: Spelling): string {
  if (spelling === AS_FILE) return entry;
  const stem = entry.replace(PAGE_EXTENSION, '');
  const name = NAME_PREFIX.test(written) ? stem : stem.replace(NAME_PREFIX, '');
  return (written === written.toLowerCase() ? name.toLowerCase() : name) + (PAGE_EXTENSION.exec(written)?.[0] ?? '');
}
