import type { MdxDialect } from './mdx/dialect.js';

/** The syntax that a page is read with, on top of GFM. It follows from the page's targets and its site. */
export interface Dialect {
  /**
   * `live`: Hugo runs them, in code too, and a malformed one is an error.
   * `guessed`: no Hugo site is in sight, so only well-formed calls outside code count.
   */
  readonly shortcodes: 'live' | 'guessed';
  /**
   * The template language that runs before Markdown, in code too. With `guessed` none is known to run, but what
   * looks like a tag outside code is still kept from the Markdown rules. With `none` braces are plain text.
   */
  readonly templates: 'liquid' | 'nunjucks' | 'guessed' | 'none';
  /** Admonitions (`!!!`, `???`), tabs (`===`) and `///` blocks. */
  readonly mkdocsBlocks: boolean;
  /** A line that starts with `: ` opens a container. */
  readonly definitionLists: boolean;
  readonly indentedCode: boolean;
  /** A blank line in a code fence does not end the HTML block that the fence touches. */
  readonly fencesOutlastHtml: boolean;
  /** `\(…\)` and `\[…\]` are math. Dollar math is always understood. */
  readonly bracketMath: boolean;
  /** The page is compiled as MDX. It then has no raw HTML, autolinks, indented code or template tags. */
  readonly mdx?: MdxDialect | undefined;
  /** Whether the body of a paired call is Markdown. Any other body is hidden from the Markdown rules. */
  readonly isMarkdownBody: (name: string, form: '<' | '%') => boolean;
}

export const PLAIN_DIALECT: Dialect = {
  shortcodes: 'guessed',
  templates: 'guessed',
  mkdocsBlocks: false,
  definitionLists: false,
  indentedCode: true,
  fencesOutlastHtml: false,
  bracketMath: false,
  isMarkdownBody: (_name, form) => form === '%',
};
