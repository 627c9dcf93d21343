import type { SiteLinks } from './site-links.js';
import type { TargetName } from './targets/names.js';

/** What a shortcode prints and what it does with its body. A field is undefined when that cannot be known. */
export interface ShortcodeInfo {
  readonly output?: 'block' | 'inline';
  readonly body?: 'markdown' | 'raw' | 'none';
}

/** What a site's configuration and templates say about one page. */
export interface SiteSettings {
  /** False for a draft, and for a file that the generator does not render. */
  isBuilt(): boolean | undefined;
  /** Hugo's `markup.goldmark.renderer.unsafe`. */
  rendersRawHtml(): boolean | undefined;
  /** kramdown's `parse_block_html`. */
  parsesBlockHtml(): boolean | undefined;
  /** MkDocs: short names such as `admonition` and `pymdownx.tabbed`, with the built-in ones and the parts of `extra`. */
  markdownExtensions(): readonly string[] | undefined;
  /** MkDocs and Jekyll. */
  plugins(): readonly string[] | undefined;
  /** The options of a MkDocs extension or plugin that is on. */
  optionsOf(name: string): Readonly<Record<string, unknown>> | undefined;
  shortcode(name: string): ShortcodeInfo | undefined;
}

/**
 * What is known of the site around one page. Every method takes and gives plain JSON data, and answers undefined
 * for what the disk cannot tell.
 */
export interface Site extends SiteSettings {
  /** The generator that publishes this page. Undefined for a file outside any site. */
  readonly generator: TargetName | undefined;
  readonly links: SiteLinks;
}
