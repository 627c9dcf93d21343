/** How a page names an address. Generators rewrite those of Markdown, and leave those of raw HTML as they are. */
export type LinkForm = 'link' | 'image' | 'html';

/** Where an address leads. */
export interface Destination {
  readonly status: 'found' | 'missing';
}

/** What the files around a page say about its links. Undefined always means that the disk cannot tell. */
export interface SiteLinks {
  /** `path` is a relative address as written, without its query and fragment. */
  resolveLink(path: string, form: LinkForm): Destination | undefined;
}
