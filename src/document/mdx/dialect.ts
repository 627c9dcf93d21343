/** What the host of an MDX page adds to MDX itself. Undefined stands for a setting that is not known. */
export interface MdxDialect {
  /** `<!-- text -->` is a comment. */
  readonly htmlComments: boolean;
  /** `## Title {#id}` names the heading, where it starts in the first column. */
  readonly headingIds: boolean;
  /** `## Title \{#id}` names the heading. */
  readonly escapedHeadingIds?: boolean;
  /** The content of a fence with the language `mdx-code-block` is part of the page. */
  readonly liveCodeBlocks: boolean;
  /** The `:::` blocks whose body the host takes as plain text before it parses. */
  readonly rawBlocks?: readonly string[];
  /** `$x_{i}$` is math. Where that is not known, text that looks like a formula is left alone. */
  readonly math: boolean | undefined;
  /** In `:name[label]{attributes}` and its block forms, the braces are not JavaScript. */
  readonly directives: boolean | undefined;
  /**
   * The variables that a page has without declaring them, besides `props` and those of JavaScript. Undefined where a
   * plugin or the host may add others.
   */
  readonly globals: readonly string[] | undefined;
  /** A plugin may take an expression for a marker of its own, so that it never runs. */
  readonly rewritesExpressions?: boolean;
  /** The components that need no import. Undefined where a theme, a plugin or the host may add others. */
  readonly components: readonly string[] | undefined;
  /** The components that must hold one ordered list and nothing else, each with the module that it is imported from. */
  readonly listWrappers?: readonly { readonly name: string; readonly source: string }[];
  /** The components whose `href` or `to` is an address. `isRouted`: it is treated as that of a Markdown link. */
  readonly linkComponents?: readonly { readonly name: string; readonly source: string; readonly isRouted?: boolean }[];
  /** Its `<details>` finds a `<summary>` at any depth, even in a paragraph. */
  readonly findsNestedSummary?: boolean;
  /** React renders the page, and so refuses a `style` that is a string and a void element with content. */
  readonly react: boolean | undefined;
  /**
   * The compiler may take more than MDX 3 does: it is MDX 1, a function rewrites the text first, or the page may be plain
   * Markdown. The page is read as well as can be, and nothing is a fault.
   */
  readonly legacy?: boolean;
}

/** MDX as it comes, for a page with no sign of a host that adds variables. */
export const PLAIN_MDX: MdxDialect = {
  htmlComments: false,
  headingIds: false,
  liveCodeBlocks: false,
  math: undefined,
  directives: undefined,
  globals: ['frontmatter', 'frontMatter'],
  components: undefined,
  react: true,
};
