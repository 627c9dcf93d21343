/** How an engine reads an element's content: as Markdown blocks, as inline Markdown alone, or not at all. */
export type ContentMode = 'block' | 'span' | 'raw';

/** What the `markdown` attribute does. */
interface MarkdownAttribute {
  /** What `markdown="1"` means on an element. */
  readonly defaultMode: (name: string) => ContentMode;
  /** It works only when every block element around has it too. */
  readonly onEveryAncestor: boolean;
  /** `<div markdown>` needs no value. */
  readonly bare: boolean;
  /** Which tags inside an element with Markdown blocks are seen only at the start of a line. */
  readonly mustLeadLine: 'opening' | 'closing';
  /** The extension that brings the attribute, where it is optional. */
  readonly extension?: string;
}

/** How an engine treats raw HTML. */
export interface HtmlTraits {
  /** Where a raw block ends: at a blank line, as in CommonMark, or at its element's closing tag. */
  readonly htmlBlockEnd: 'blank-line' | 'closing-tag';
  /** A lone tag right below a list item or a quote, without its prefix, starts an HTML block. */
  readonly lazyTagStartsBlock?: boolean;
  /** What makes the engine read Markdown inside a block element. */
  readonly markdownInHtml: 'blank-line' | 'attribute' | 'always' | 'never';
  /** When a line indented by four inside a block element turns into a code block. */
  readonly indentedHtmlIsCode: 'after-blank-line' | 'always' | 'never';
  /** Whether an element that leads a line is kept raw up to its closing tag. */
  readonly keepsRaw: (name: string) => boolean;
  /** Whether an element in running text is. */
  readonly keepsRawInline: (name: string) => boolean;
  /** Tags that show as text when they stand in running text. */
  readonly escapedInline: ReadonlySet<string>;
  readonly markdownAttribute: MarkdownAttribute | undefined;
  /** A raw block starts only in lower case at the left margin, and ends at the first such closing tag. */
  readonly matchesTagsByMargin: boolean;
  /** A raw block can start inside a quote, a list item or an admonition. */
  readonly htmlInContainers: boolean;
  /** Fenced code is cut out before HTML is looked for, so it works inside any element. */
  readonly fencesBeforeHtml: boolean;
  /**
   * It builds a tree of the HTML and prints that. So it closes `<span/>`, shows a tag that has no place in the tree as
   * text, and knows no optional end tags.
   */
  readonly rebuildsHtml: boolean;
  /** It parses the finished page as a browser does, so a stray tag never reaches the site's layout. */
  readonly repairsHtml?: boolean;
  /** The build warns of a tag that is never closed, so no author leaves one on purpose. */
  readonly warnsOfUnclosedTags?: boolean;
  /**
   * What counts as a tag, where that is not CommonMark's grammar. `loose`: anything up to the next `>`. `quoted`: a
   * value needs quotes unless it is one word, in raw HTML too.
   */
  readonly tagSyntax?: 'loose' | 'quoted';
  /** A plugin of the site may replace tags whose name has a capital, before Markdown runs. */
  readonly pluginsAddTags?: boolean;
  /** The build imports the file of a Markdown image. A relative `<img>` is not found in the same way. */
  readonly importsImages?: boolean;
  /** The blocks that stop being what they are when they touch a tag or an HTML comment. */
  readonly needsBlankLineBesideHtml: readonly ('table' | 'list')[];
  /** `\<` shows as a bracket. */
  readonly escapesBracket: boolean;
  /** Elements that never work on the published page. */
  readonly filteredTags: ReadonlySet<string>;
}
