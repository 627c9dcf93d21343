import type { AnchorStyle } from '../document/anchors/index.js';
import type { TargetName } from './target.js';

/** An address on the page that names no host. */
export interface LinkQuery {
  /** Decoded, without the query and the fragment. Never empty. */
  readonly path: string;
  /**
   * Generators rewrite some `markdown` addresses and leave `html` ones as they are. A `site` path is a URL below the
   * site's base, as after Jekyll's `relative_url`. A `source` path names a file, as in Jekyll's `link` tag.
   */
  readonly form: 'markdown' | 'html' | 'site' | 'source';
  readonly target: TargetName;
  /** It is the source of an image or of other media, which some generators bundle. */
  readonly isImage?: boolean | undefined;
  /** A title follows it in the same parentheses. */
  readonly hasTitle?: boolean | undefined;
}

/** The argument of Hugo's `ref` or `relref`. */
export interface RefQuery {
  /** Decoded, without the query and the fragment. */
  readonly path: string;
  readonly language: string | undefined;
}

export interface Found {
  readonly status: 'found';
  /** The Markdown source of the page, when its anchors can be read from there. */
  readonly file?: string | undefined;
  /** It is the page that asks. */
  readonly isSamePage?: boolean;
  /** Only its name says that the address leads to this file, so a fragment is judged by `anchorSlip` alone. */
  readonly isGuess?: boolean;
}

export interface Missing {
  readonly status: 'missing';
  /**
   * `unpublished`: the file exists, but is a draft or outside the site. `unconverted`: the address names a source
   * file, and nothing turns it into the page's URL. `outside`: it leaves the repository. `package`: a bundler
   * takes it for the name of a package.
   */
  readonly reason: 'absent' | 'unpublished' | 'unconverted' | 'ambiguous' | 'outside' | 'package';
  /** The path or URL that was looked for. */
  readonly place: string;
  /** The path to write, when the proof of the fault is that this one differs from it by a slip of the hand. */
  readonly meant?: string | undefined;
}

export type Destination = Found | Missing;

/** The file that an include names. `meant` is the path of one with nearly that name. */
export type IncludedFile =
  | { readonly status: 'found'; readonly text: string }
  | { readonly status: 'missing'; readonly meant?: string | undefined };

/**
 * What the files around a page say about its links: found, missing, or undefined when the disk cannot tell. A link is
 * missing when that part of the site is known in full, or when it is one slip from something that is there.
 */
export interface SiteLinks {
  resolveLink(link: LinkQuery): Destination | undefined;
  /** What to write in place of a missing path. */
  nearestLink(link: LinkQuery): string | undefined;
  resolveRef(ref: RefQuery): Destination | undefined;
  nearestRef(ref: RefQuery): string | undefined;
  resolveInclude(path: string): IncludedFile | undefined;
  /** Whether another page, as named by `Found.file`, has an ID. */
  hasAnchor(file: string, id: string, target: TargetName): boolean | undefined;
  nearestAnchor(file: string, id: string, target: TargetName): string | undefined;
  /** The ID of another page that differs from this one by a slip of the hand. */
  anchorSlip(file: string, id: string, target: TargetName): string | undefined;
  /** How this page gets its IDs. It `isOpen` when the page is only a part of other pages, or a layout builds it. */
  anchorStyle(target: TargetName): AnchorStyle | undefined;
  /** Whether a file that a page includes or imports may have the ID. Without `file`, the page is the one that asks. */
  partMayHaveAnchor(file: string | undefined, id: string, target: TargetName): boolean;
  /** Whether a layout on disk prints this ID. */
  layoutHasId(id: string, target: TargetName): boolean;
  /** Whether a shortcode or an include prints IDs of its own. */
  templateAddsIds(name: string, target: TargetName): boolean | undefined;
}
