/** Which syntax an engine knows. A site's settings can change some of it for one page: see `Dialect`. */
export interface SyntaxTraits {
  /** The name in messages. */
  readonly label: string;
  /** No real engine: it stands in for a tool that has no model, so only what nearly all engines do can be assumed. */
  readonly isStandIn?: true;
  /** What runs over the page before Markdown does. */
  readonly templates: 'shortcodes' | 'liquid' | 'none';
  /** Which Liquid that is. The two differ in what they reject, and in where a page's variables come from. */
  readonly liquid?: 'ruby' | 'liquidjs';
  /** The page is compiled as MDX. On some sites this differs from page to page. */
  readonly mdx: boolean;
  /** The HTML that Markdown gives is then compiled as a Vue template. */
  readonly vue: boolean;
  /** It compiles some of its pages as MDX, so that the syntax of MDX on any other is a slip. */
  readonly hasMdxPages?: boolean;
  readonly mkdocsBlocks: boolean;
  readonly definitionLists: boolean;
  readonly indentedCode: boolean;
  /** What belongs to a list item is indented by four columns, however wide the item's marker is. */
  readonly fourSpaceNesting: boolean;
  /** The indent of a fence within its container stays on every line of the code. */
  readonly keepsFenceIndent: boolean;
  /** A fence, a quote or another list that touches a list item belongs to it, however little it is indented. */
  readonly lazyListItems: boolean;
  /** By convention a layout prints the title above the content, so a page with front matter starts with its text. */
  readonly titleFromLayout: boolean;
  /** A top heading that comes first takes the place of the title in front matter, so the page shows one title. */
  readonly headingReplacesTitle?: boolean;
  /** The page is the table of contents of a book. Its top headings name parts, and an empty link is a draft chapter. */
  readonly isTableOfContents?: boolean;
  /** Options may touch the language of a fence, as in `js{1,3}`, `js:line-numbers` and `rust,ignore`. */
  readonly fenceOptions?: boolean;
  readonly pipeTables: boolean;
}
