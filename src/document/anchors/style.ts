import type { SlugName } from './slugs.js';

/** How an engine gives IDs to the parts of a page. Plain data, so that a site's settings can change it. */
export interface AnchorStyle {
  /** How a heading's text becomes its ID. With `unknown` a fragment need only have the heading's letters. */
  readonly slug: SlugName | 'unknown';
  /** Takes over for a heading inside an element that has a `markdown` attribute. */
  readonly slugInHtml?: SlugName;
  /** What stands between the words of an ID. */
  readonly separator: string;
  /** What stands before the number of a repeated ID: `usage-1` or `usage_1`. */
  readonly counter: string;
  /** The texts of a heading that some version or extension makes the ID from, beside its plain text. */
  readonly readings: readonly ('source' | 'typeset' | 'withoutEmoji' | 'withoutFinalMarks' | 'withAltText')[];
  /** Whether `{#id}` sets an ID. Otherwise it is text. */
  readonly attributes: boolean;
  /** A comment that ends a heading sets its ID, as `<!-- #id -->` does. */
  readonly idsInComments?: boolean;
  /** A heading of the first level gets no ID. */
  readonly titleLacksId?: boolean;
  /** Whether the terms of a definition list get IDs as headings do. */
  readonly terms: boolean;
  readonly ignoresCase: boolean;
  /** Whether the engine finds headings where CommonMark does not: `#Tight`, inside raw HTML, deeply indented. */
  readonly laxHeadings: boolean;
  /** Whether a page can have a script, and a layout that prints its front matter. */
  readonly hasLayout: boolean;
  /** A pattern for the IDs of footnotes and of their references. */
  readonly footnoteIds: string;
  /** A pattern for the IDs that the engine or its usual themes put on any page. */
  readonly builtInIds: string;
  /** The page may have any ID beside those in its text, so only a mistyped fragment is known to be dead. */
  readonly isOpen?: boolean;
  /** A pattern for the names of the components that print no IDs. Where it is set, any other may print some. */
  readonly plainComponents?: string;
  /** A pattern for the start of a line that pulls in other content. */
  readonly includes?: string;
}
