import type { TraitTable } from './names.js';

/** How an engine reads an element's content: as Markdown blocks, as inline Markdown alone, or not at all. */
type ContentMode = 'block' | 'span' | 'raw';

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
  /** A table that touches a tag is no table. */
  readonly tablesNeedBlankLines: boolean;
  /** `\<` shows as a bracket. */
  readonly escapesBracket: boolean;
  /** Elements that never work on the published page. */
  readonly filteredTags: ReadonlySet<string>;
}

const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

const KRAMDOWN_INLINE = names(`
  a abbr acronym b bdo big br button cite code del dfn em i img input ins kbd label mark option q rb rbc rp rt rtc ruby
  samp select small span strong sub sup tt u var`);
const KRAMDOWN_HOLDS_BLOCKS = names(`
  address applet article aside blockquote body dd details div dl fieldset figcaption figure footer form header hgroup
  iframe li main map menu nav noscript object section summary td`);
const KRAMDOWN_HOLDS_SPANS = names(`
  a abbr acronym b bdo big button caption cite del dfn dt em h1 h2 h3 h4 h5 h6 i ins label legend optgroup p q rb rbc
  rp rt rtc ruby select small span strong sub sup th tt`);

const KRAMDOWN_NEVER_INLINE = names(`
  address applet article aside blockquote body caption col colgroup dd div dl dt fieldset figcaption footer form h1 h2
  h3 h4 h5 h6 head header hgroup hr html iframe legend li main map menu nav ol optgroup p pre section summary table
  tbody td tfoot th thead tr ul`);

const PYTHON_HOLDS_BLOCKS = names(`
  article aside blockquote body colgroup details div dl fieldset figcaption figure footer form header hgroup iframe main
  map menu nav noscript object ol output progress section table tbody tfoot thead tr ul video`);
const PYTHON_HOLDS_SPANS = names('address dd dt h1 h2 h3 h4 h5 h6 legend li p summary td th');
const PYTHON_HOLDS_TEXT = names('canvas hr math option pre script style textarea');

const PANDOC_RAW = names('pre script style textarea');
const CLASSIC_RAW = names(`
  blockquote del div dl fieldset form h1 h2 h3 h4 h5 h6 hr iframe ins math noscript ol p pre script table ul`);

const modeAmong =
  (blocks: ReadonlySet<string>, spans: ReadonlySet<string>) =>
  (name: string): ContentMode =>
    blocks.has(name) ? 'block' : spans.has(name) ? 'span' : 'raw';

const COMMONMARK: HtmlTraits = {
  htmlBlockEnd: 'blank-line',
  markdownInHtml: 'blank-line',
  indentedHtmlIsCode: 'after-blank-line',
  keepsRaw: () => false,
  keepsRawInline: () => false,
  escapedInline: new Set(),
  markdownAttribute: undefined,
  matchesTagsByMargin: false,
  htmlInContainers: true,
  fencesBeforeHtml: false,
  rebuildsHtml: false,
  tablesNeedBlankLines: false,
  escapesBracket: true,
  filteredTags: new Set(),
};

const BY_CLOSING_TAG: HtmlTraits = { ...COMMONMARK, htmlBlockEnd: 'closing-tag', indentedHtmlIsCode: 'never' };

export const HTML_TRAITS: TraitTable<HtmlTraits> = {
  github: {
    ...COMMONMARK,
    lazyTagStartsBlock: true,
    filteredTags: names('iframe noembed noframes plaintext script style textarea title xmp'),
  },
  commonmark: COMMONMARK,
  hugo: COMMONMARK,
  jekyll: {
    ...BY_CLOSING_TAG,
    markdownInHtml: 'attribute',
    keepsRaw: (name) => !KRAMDOWN_INLINE.has(name),
    keepsRawInline: (name) =>
      [KRAMDOWN_HOLDS_BLOCKS, KRAMDOWN_HOLDS_SPANS, KRAMDOWN_NEVER_INLINE].every((set) => !set.has(name)),
    escapedInline: KRAMDOWN_NEVER_INLINE,
    markdownAttribute: {
      defaultMode: modeAmong(KRAMDOWN_HOLDS_BLOCKS, KRAMDOWN_HOLDS_SPANS),
      onEveryAncestor: false,
      bare: false,
      mustLeadLine: 'closing',
    },
    rebuildsHtml: true,
    tablesNeedBlankLines: true,
  },
  mkdocs: {
    ...BY_CLOSING_TAG,
    markdownInHtml: 'attribute',
    keepsRaw: (name) => PYTHON_HOLDS_BLOCKS.has(name) || PYTHON_HOLDS_SPANS.has(name) || PYTHON_HOLDS_TEXT.has(name),
    markdownAttribute: {
      defaultMode: modeAmong(PYTHON_HOLDS_BLOCKS, PYTHON_HOLDS_SPANS),
      onEveryAncestor: true,
      bare: true,
      mustLeadLine: 'opening',
      extension: 'md_in_html',
    },
    htmlInContainers: false,
    fencesBeforeHtml: true,
    escapesBracket: false,
  },
  eleventy: { ...COMMONMARK, indentedHtmlIsCode: 'never' },
  pandoc: {
    ...BY_CLOSING_TAG,
    markdownInHtml: 'always',
    indentedHtmlIsCode: 'always',
    keepsRaw: (name) => PANDOC_RAW.has(name),
    keepsRawInline: (name) => PANDOC_RAW.has(name),
  },
  classic: {
    ...BY_CLOSING_TAG,
    markdownInHtml: 'never',
    keepsRaw: (name) => CLASSIC_RAW.has(name),
    matchesTagsByMargin: true,
    escapesBracket: false,
  },
};
