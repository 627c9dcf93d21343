import type { MdxDialect } from './mdx/dialect.js';

/** How a page reads blocks between lines of three or more colons. */
export interface ContainerDialect {
  /**
   * `directive`: `:::note[Title]{.wide}`, as remark-directive has it. Any name makes a block, and `:name[…]` in text is
   * a directive too. `markdown-it`: `::: tip Title`, where a name that is not known leaves the lines as text.
   * `unknown`: such lines are no paragraph text, but how they pair up is not known.
   */
  readonly family: 'directive' | 'markdown-it' | 'unknown';
  /** The names that get a box. */
  readonly types: readonly string[];
  /** The site has a plugin, or a setting that cannot be read, which may give other names a meaning. */
  readonly mayHaveOtherTypes: boolean;
  /** A directive in text that no plugin handles is dropped, and not printed as it was written. */
  readonly dropsTextDirectives?: boolean;
  /** `:::tip Title` works. Undefined when the setting that decides it cannot be read. */
  readonly titleAfterSpace: boolean | undefined;
}

/** The HTML that Markdown makes is compiled as a Vue template. */
export interface VueDialect {
  /** The variables that every page has, besides those of JavaScript and those that start with `$`, if they are known. */
  readonly globals: readonly string[] | undefined;
  /** Where the site has made `{{ }}` plain text: in code spans by a rule of its own, or everywhere by other delimiters. */
  readonly plainBraces?: 'in-code' | 'everywhere' | undefined;
}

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
  /** Any line that starts with the fence ends the front matter, such as a longer row of dashes. */
  readonly frontMatterClosesLoosely?: boolean;
  /** A page that is settings from its opening fence to its end needs no closing one. */
  readonly frontMatterEndsWithPage?: boolean;
  /** The page is compiled as MDX. It then has no raw HTML, autolinks, indented code or template tags. */
  readonly mdx?: MdxDialect | undefined;
  readonly containers?: ContainerDialect | undefined;
  readonly vue?: VueDialect | undefined;
  /**
   * Where any text in braces is taken for attributes, and not shown: at the end of a heading, or at the end of any
   * block and right after a span, as markdown-it-attrs has it.
   */
  readonly bracesAsAttributes?: 'headings' | 'blocks-and-spans' | undefined;
  /** What pulls in another file. `comments`: `<!--@include: a.md-->` and `<<< a.js`. `braces`: `{{#include a.rs}}`. */
  readonly includes?: 'comments' | 'braces' | undefined;
  /** Whether the body of a paired call is Markdown. Any other body is hidden from the Markdown rules. */
  readonly isMarkdownBody: (name: string, form: '<' | '%') => boolean;
}

export const UNKNOWN_CONTAINERS: ContainerDialect = {
  family: 'unknown',
  types: [],
  mayHaveOtherTypes: true,
  titleAfterSpace: undefined,
};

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
