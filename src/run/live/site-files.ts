import { basename, dirname } from 'node:path';
import { withoutByteOrderMark } from '../../engine/lint.js';
import { ancestorsOf, isMarkdownName, realPathOf, statOf } from '../../files/paths.js';
import { FILE_SYSTEM, type EntryKind, type FileSource } from '../../site/file-source.js';
import { headOf } from '../../site/links/front-matter.js';
import { digest } from '../cache/digest.js';
import type { FolderWatcher } from './folder-watcher.js';

/** The text that an editor holds for a file. */
export type OpenText = (path: string) => string | undefined;

type Listing = ReadonlyMap<string, EntryKind> | undefined;

/** Equals no reading. It stands for a file that was seen in two states, or of which no digest was taken. */
const UNSURE = '\0';

const digestOf = (text: string | undefined): string => (text === undefined ? '' : digest(text));
const headIn = (text: string | undefined): string => (text === undefined ? 'missing' : headOf(text));

/** The files as one reading of the site saw them, with open texts in place of saved ones. */
export class SiteFiles implements FileSource {
  readonly #openText: OpenText;
  readonly #watcher: FolderWatcher;
  readonly #digests = new Map<string, string>();
  readonly #heads = new Map<string, string>();
  readonly #bodies = new Set<string>();
  readonly #linksTo = new Map<string, Set<string>>();
  readonly #listings = new Map<string, Listing>();

  constructor(openText: OpenText, watcher: FolderWatcher) {
    this.#openText = openText;
    this.#watcher = watcher;
  }

  text(path: string): string | undefined {
    const text = this.#read(path, 'text');
    note(this.#digests, path, digestOf(text));
    return text;
  }

  page(path: string): string | undefined {
    const text = this.#read(path, 'page');
    this.#bodies.add(path);
    this.notePage(path, text);
    return text;
  }

  start(path: string): string | undefined {
    const start = this.#read(path, 'start');
    note(this.#heads, path, isMarkdownName(path) ? headIn(start) : UNSURE);
    return start;
  }

  listing(folder: string): Listing {
    this.#watcher.add(folder);
    const listing = FILE_SYSTEM.listing(folder);
    this.#listings.set(folder, listing);
    return listing;
  }

  /** For a page that is handed to the site, which may keep what its front matter says. */
  notePage(path: string, text: string | undefined): void {
    note(this.#heads, path, headIn(text));
  }

  /** A path, and the symbolic links through which it was read. */
  namesOf(path: string): string[] {
    return [path, ...(this.#linksTo.get(path) ?? [])];
  }

  /** What a change at a path has outdated: the whole `site`, what is known of that `page` alone, or nothing. */
  outdatedBy(path: string): 'site' | 'page' | undefined {
    const [known, head] = [this.#digests.get(path), this.#heads.get(path)];
    if (known !== undefined || head !== undefined) {
      const text = this.#read(path, 'text');
      if (known !== undefined && known !== digestOf(text)) return 'site';
      if (head !== undefined && head !== headIn(text)) return 'site';
    }
    // An editor may report a file, and not the new folders above it.
    if (ancestorsOf(path).some((each) => this.#isListedWrongly(each))) return 'site';
    return this.#bodies.has(path) ? 'page' : undefined;
  }

  #isListedWrongly(path: string): boolean {
    const folder = dirname(path);
    if (folder === path || !this.#listings.has(folder)) return false;
    const stats = statOf(path);
    const kind = stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
    const listed = this.#listings.get(folder)?.get(basename(path));
    // Where letter case does not count, a path may exist and still not be in the listing.
    return listed !== kind && listed !== FILE_SYSTEM.listing(folder)?.get(basename(path));
  }

  #read(path: string, part: 'text' | 'page' | 'start'): string | undefined {
    // The watch comes first, so that no change can slip in between.
    this.#watcher.add(dirname(path));
    const real = part === 'start' ? path : realPathOf(path);
    if (real !== path) {
      this.#watcher.add(dirname(real));
      this.#linksTo.set(real, (this.#linksTo.get(real) ?? new Set<string>()).add(path));
    }
    const open = this.#openText(path) ?? this.#openText(real);
    return open === undefined ? FILE_SYSTEM[part](path) : withoutByteOrderMark(open);
  }
}

function note(readings: Map<string, string>, path: string, reading: string): void {
  readings.set(path, (readings.get(path) ?? reading) === reading ? reading : UNSURE);
}
