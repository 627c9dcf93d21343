import type { SiteLinks } from './site-links.js';
import type { TargetName } from './target.js';

/** What a shortcode prints and what it does with its body. A field is undefined when that cannot be known. */
export interface ShortcodeInfo {
  /** A `block` is not allowed inside `<p>`. */
  readonly output?: 'block' | 'inline' | undefined;
  /**
   * `markdown`: the template renders it. `printed`: the template prints it as it is, so it is Markdown in the `%` form
   * alone. `raw`: it is code or data.
   */
  readonly body?: 'markdown' | 'printed' | 'raw' | 'none' | undefined;
  /** Whether a call must be closed or self-closed. If false, it must be neither. */
  readonly isPaired?: boolean | undefined;
  /** Its only template is a Markdown file, which Hugo does not take for a call in the `<` form. */
  readonly needsPercentForm?: boolean | undefined;
  readonly printsHtml?: boolean | undefined;
  /** A later line of its output starts with a block tag, and no indent. */
  readonly printsAtMargin?: boolean | undefined;
  /** Its output ends inside an HTML block, with no line ending. */
  readonly swallowsNextLine?: boolean | undefined;
  /** `removed`: the body's lines lose the indent of the opening tag. */
  readonly bodyIndent?: 'kept' | 'removed' | undefined;
  /** What becomes of the `<p>` of a rendered body that is one paragraph. */
  readonly loneParagraph?: 'kept' | 'dropped' | undefined;
  /** The name of the element right around the body, when that element may hold no paragraphs. */
  readonly inlineWrapper?: string | undefined;
  /** How many line endings a printed body must start with, to get out of the HTML block that the template began. */
  readonly lineEndsToLeaveHtml?: 0 | 1 | 2 | undefined;
  /** For a built-in shortcode that is on its way out, the versions of Hugo. */
  readonly retired?: { readonly deprecatedIn?: string; readonly removedIn?: string; readonly successor?: string };
}

/** What a site's configuration and templates say about one page. */
export interface SiteSettings {
  /** False for a draft, and for a file that the generator does not render. */
  isBuilt(): boolean | undefined;
  /** Its text is put into other pages before they are read as Markdown. */
  isIncluded?(): boolean;
  /** Hugo: it is not published, though the build reads it. */
  isDraft?(): boolean;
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
  /** Whether a link to this address on localhost stops the build. Only an engine that checks them has it. */
  refusesLocalLink?(url: string): boolean;
  shortcode(name: string): ShortcodeInfo | undefined;
  /** Every shortcode that the site has, built-in ones included. */
  shortcodeNames(): readonly string[] | undefined;
}

/** Who publishes a page. */
export interface Publisher {
  /**
   * `site`: a generator that has a model. `unknown`: something points to a tool that has none, so only what any engine
   * does can be assumed. `none`: the file is test data, which nobody reads as a page.
   */
  readonly kind: 'site' | 'github' | 'unknown' | 'none';
  /** The evidence, as a phrase for the user. */
  readonly reason: string;
  /** It lies among test data, even if it is linted because it was named or a target is set. */
  readonly isTestData?: true;
  /** It is linted only when the user names it, as test data and the copies of dependencies are. */
  readonly needsNaming?: true;
}

/** What other tools in the repository do with the page's source. */
export interface RepositoryTools {
  /** Whether a configuration file, a script or a workflow at the root of the repository holds these words. */
  rootConfigQuotes(text: string): boolean;
  /** The quote mark that Prettier or oxfmt gives the title of a link definition. Undefined when neither is used. */
  formatterQuote(): '"' | "'" | 'unknown' | undefined;
}

/**
 * What is known of the site around one page. Every method takes and gives plain JSON data, and answers undefined
 * for what the disk cannot tell.
 */
export interface Site extends SiteSettings, RepositoryTools {
  readonly publisher: Publisher;
  /** The generator that publishes this page. Undefined for a file outside any site. */
  readonly generator: TargetName | undefined;
  readonly links: SiteLinks;
}
