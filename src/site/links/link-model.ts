import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, Found, LinkQuery, Missing, RefQuery } from '../../engine/site-links.js';
import type { PageFile } from '../page-file.js';

/** A file, and the paths that may lead to it from some page, the best first. */
export interface Way {
  readonly file: string;
  readonly paths: readonly string[];
}

/** One way of showing files to readers: a repository on GitHub, or a generated site. */
export interface LinkModel {
  resolve(page: PageFile, link: LinkQuery): Destination | undefined;
  nearest(page: PageFile, link: LinkQuery): string | undefined;
  /** For a path that starts with `@` or `~`, which only some generators give a meaning. */
  resolveAlias?(page: PageFile, link: LinkQuery): Destination | undefined;
  /** For a generator whose pages name each other in calls. */
  resolveRef?(page: PageFile, ref: RefQuery): Destination | undefined;
  nearestRef?(page: PageFile, ref: RefQuery): string | undefined;
  refsFrom?(page: PageFile): Way[];
  /** Undefined when the page's own text does not decide its IDs. */
  anchorStyleOf(page: PageFile): AnchorStyle | undefined;
  /** The Markdown files that a page includes or imports. Undefined stands for one that cannot be found. */
  partsOf?(page: PageFile): readonly (string | undefined)[];
  /** For a site: what it serves from a file. */
  waysFrom?(page: PageFile, link: LinkQuery): Way[];
  /** For a site: the folders whose files it serves from its root, and the path of that root. */
  staticFiles?(): { readonly folders: readonly string[]; readonly basePath: string };
  layoutHasId?(id: string): boolean;
  templateAddsIds?(name: string): boolean | undefined;
}

export const MARKDOWN_FILE = /\.(?:mdx?|markdown|mdown|mkdn?)$/i;

export function found(file?: string): Found {
  return { status: 'found', file: file !== undefined && MARKDOWN_FILE.test(file) ? file : undefined };
}

export function missing(place: string, reason: Missing['reason'] = 'absent'): Missing {
  return { status: 'missing', reason, place };
}

/** For a path that cannot be judged by itself, but is one slip from `meant`, which leads somewhere. */
export function mistyped(place: string, meant: string): Missing {
  return { ...missing(place), meant };
}
