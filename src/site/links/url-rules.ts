import type { Destination, LinkQuery } from '../../engine/site-links.js';
import type { PageFile } from '../page-file.js';
import type { LinkModel } from './link-model.js';
import type { Served } from './urls.js';

/**
 * What one generator does with the files of one site. URLs are below `basePath`. Where these rules leave a link in
 * doubt, `Website` still reports it if it is one slip from something that is there.
 */
export interface UrlRules extends Omit<LinkModel, 'resolve' | 'nearest'> {
  readonly root: string;
  readonly basePath: string;
  /** The folders whose files are copied as they are. */
  readonly staticFolders: readonly string[];
  /** Other folders that may hold a host's list of redirects. */
  readonly hostFolders?: readonly string[];
  /** False when a theme, module or plugin that is not on disk may add pages and files. */
  readonly isComplete: boolean;
  /** Undefined for a file that is only shown as a part of other pages. */
  urlOf(page: PageFile): string | undefined;
  /** The verdict where the generator looks an address up by itself, so that nothing else served there counts. */
  settle?(page: PageFile, link: LinkQuery): Destination | undefined;
  /** Whether addresses like this one are, or may be, read as paths of source files. */
  readsAsSource(link: LinkQuery, page: PageFile): boolean;
  /** What such an address finds there. */
  findSource(page: PageFile, link: LinkQuery): Destination | undefined;
  /** Whether a hook or a plugin may make something of such an address, though it finds nothing. */
  mayRewrite?(page: PageFile, link: LinkQuery): boolean;
  /** A quick look for what is served at a URL, which spares reading every page. It may overlook things. */
  guess(key: string): Served | undefined;
  allServed(): Iterable<Served>;
  /** Whether the generator may make something at this URL that has no file of its own. */
  mayGenerate(key: string): boolean;
  /** Whether a URL lies in a part of the site of which the disk has nothing. A yes spares reading every page. */
  isBeyondDisk?(key: string): boolean;
  layoutHasId(id: string): boolean;
}
