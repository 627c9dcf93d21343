import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { applyMasks } from './apply-masks.js';
import { findAttributeLists } from './attribute-lists.js';
import { PLAIN_DIALECT, type Dialect } from './dialect.js';
import { findFrontMatter, type FrontMatter } from './front-matter.js';
import { findCodeInHtml, type CodeInHtml } from './html/code-in-html.js';
import { pairElements } from './html/elements.js';
import { findLinkComments } from './html/link-comments.js';
import { findRawHtml } from './html/raw.js';
import { readTags } from './html/tags.js';
import type { Comment, HtmlElement, HtmlTag, RawHtml } from './html/types.js';
import { InlineTokens } from './inline-tokens.js';
import { findMasks, withoutOverlaps, type Mask } from './masks.js';
import { innermostToken, type Node, type NodeOf, type Token } from './nodes.js';
import {
  Locator,
  indexAt,
  itemAt,
  itemsIn,
  rangeOf,
  type Point,
  type Position,
  type Range,
  type Spanned,
} from './position.js';
import { Root, frontMatterSections } from './root.js';
import { findFenceBridges } from './scan/bridges.js';
import { guessCodeIn, mayLieInSpan } from './scan/code-guess.js';
import { scanOutline, type Outline } from './scan/index.js';
import { checkInlineLimits, mayExceedLimits } from './scan/inline-limits.js';
import type { Block, Line } from './scan/line.js';
import { SectionParser, type Section } from './section.js';
import { pairSlashFences, type SlashBlock } from './slash-blocks.js';
import { lexTemplates } from './templates/index.js';
import type { Shortcode, TemplateTag, Templates } from './templates/types.js';

/** One page. Templates are lexed and masked at once; every other view is made when it is first read. */
export class Document {
  /** The source, without a byte order mark. */
  readonly text: string;
  readonly dialect: Dialect;
  readonly frontMatter: FrontMatter | undefined;
  readonly templates: Templates;
  readonly masks: readonly Mask[];
  /** What the parser reads: the text with filler over the front matter and the masks. */
  readonly masked: string;
  readonly root: NodeOf<'root'>;
  readonly #locator: Locator;
  readonly #bodyStart: number;
  #outline: Outline | undefined;
  #parser: SectionParser | undefined;
  #sections: Section[] | undefined;
  #inline: InlineTokens | undefined;
  #codeInHtml: CodeInHtml[] | undefined;
  #rawHtml: RawHtml[] | undefined;
  #html: { tags: HtmlTag[]; elements: HtmlElement[]; comments: Comment[] } | undefined;
  #comments: Comment[] | undefined;
  #attributeLists: Spanned[] | undefined;
  #slashBlocks: SlashBlock[] | undefined;
  #page: Document | undefined;
  #memos: Map<unknown, unknown> | undefined;

  constructor(text: string, dialect: Dialect = PLAIN_DIALECT) {
    this.text = text;
    this.dialect = dialect;
    this.frontMatter = findFrontMatter(text, dialect.shortcodes === 'live');
    const locator = (this.#locator = new Locator(text));
    const bodyStart = (this.#bodyStart = this.frontMatter?.range[1] ?? 0);
    const isInCode = guessCodeIn({ text, masked: text, bodyStart, locator, dialect });
    this.templates = lexTemplates({ text, from: bodyStart, locator, isInCode }, dialect);
    const masks = findMasks(text, bodyStart, this.templates, dialect);
    const masked = applyMasks(text, bodyStart, masks);
    const bridges = dialect.fencesOutlastHtml ? findFenceBridges({ text, masked, bodyStart, locator, dialect }) : [];
    this.masks = bridges.length > 0 ? withoutOverlaps([...masks, ...bridges]) : masks;
    this.masked = bridges.length > 0 ? applyMasks(text, bodyStart, this.masks) : masked;
    this.root = new Root(this);
  }

  /** The file's first line ending, or `\n`. */
  get lineEnding(): string {
    return this.lines[0]?.ending || '\n';
  }

  /** Every line, with its containers and its kind of block. This needs no parse. */
  get lines(): readonly Line[] {
    return this.#scanned().lines;
  }

  /** The leaf blocks, as ranges of lines. This needs no parse. */
  get blocks(): readonly Block[] {
    return this.#scanned().blocks;
  }

  get sections(): readonly Section[] {
    return (this.#sections ??= [...frontMatterSections(this), ...this.#sectionParser().sections]);
  }

  /** The top-level micromark tokens. Reading them parses the whole page. */
  get tokens(): readonly Token[] {
    return this.sections.flatMap((section) => section.tokens);
  }

  get shortcodes(): readonly Shortcode[] {
    return this.templates.shortcodes;
  }

  get templateTags(): readonly TemplateTag[] {
    return this.templates.templateTags;
  }

  get rawHtml(): readonly RawHtml[] {
    return (this.#rawHtml ??= findRawHtml(this));
  }

  /** Fences and code spans that an HTML block swallowed. */
  get codeInHtml(): readonly CodeInHtml[] {
    return (this.#codeInHtml ??= findCodeInHtml(this));
  }

  get htmlTags(): readonly HtmlTag[] {
    return this.#readHtml().tags;
  }

  /** In the order of their opening tags, nested ones included. */
  get htmlElements(): readonly HtmlElement[] {
    return this.#readHtml().elements;
  }

  get comments(): readonly Comment[] {
    return (this.#comments ??= [...this.#readHtml().comments, ...findLinkComments(this)].sort(
      (a, b) => a.range[0] - b.range[0],
    ));
  }

  /** `{: .wide}` and `{#id}`, outside code blocks. The parser takes them as text. */
  get attributeLists(): readonly Spanned[] {
    return (this.#attributeLists ??= findAttributeLists(this.masked)
      .filter(([start]) => !this.lineAt(start).isCode)
      .map((range) => ({ range })));
  }

  get slashBlocks(): readonly SlashBlock[] {
    return (this.#slashBlocks ??= this.dialect.mkdocsBlocks ? pairSlashFences(this.blocks) : []);
  }

  /** The page as Hugo's Markdown parser sees it, where every `{{< >}}` call is one word, even with a Markdown body. */
  get page(): Document {
    if (this.#page) return this.#page;
    const { dialect } = this;
    const showsBody = this.shortcodes.some(
      ({ name, form, close }) => close && form === '<' && dialect.isMarkdownBody(name, form),
    );
    const isMarkdownBody: Dialect['isMarkdownBody'] = (name, form) =>
      form === '%' && dialect.isMarkdownBody(name, form);
    return (this.#page = showsBody ? new Document(this.text, { ...dialect, isMarkdownBody }) : this);
  }

  /** The source of a node, token, tag, line or range. With no argument, the whole text. */
  getText(target?: Spanned | Range): string {
    return target ? this.text.slice(...rangeOf(target)) : this.text;
  }

  pointAt(offset: number): Point {
    return this.#locator.pointAt(offset);
  }

  positionOf(range: Range): Position {
    return this.#locator.positionOf(range);
  }

  lineAt(offset: number): Line {
    const { lines } = this;
    return lines[Math.min(this.#locator.lineIndexAt(offset), lines.length - 1)] as Line;
  }

  /** The top-level nodes that overlap a range. Only their sections are parsed. */
  nodesIn(range: Range): Node[] {
    return itemsIn(this.sections, range).flatMap((section) => itemsIn(section.nodes, range));
  }

  /** The innermost node that holds the offset. Only its section is parsed. */
  nodeAt(offset: number): Node | undefined {
    let found: Node | undefined;
    let candidates = itemAt(this.sections, offset)?.nodes ?? [];
    for (let node = itemAt(candidates, offset); node; node = itemAt(candidates, offset)) {
      found = node;
      candidates = 'children' in node ? node.children : [];
    }
    return found;
  }

  /** The innermost token that holds the offset, of one of the types if any are given. Only its section is parsed. */
  tokenAt(offset: number, ...types: string[]): Token | undefined {
    return innermostToken(itemAt(this.sections, offset)?.tokens ?? [], offset, types);
  }

  /**
   * The inline tokens and link definitions of the paragraph, heading or table row that a line belongs to. Only that
   * text is parsed, which is much cheaper than its section. Do not rely on a `parent` above these tokens.
   */
  inlineTokensOf(line: Line): readonly Token[] {
    return (this.#inline ??= new InlineTokens(this.masked, this.#sectionParser())).of(line);
  }

  /** As `tokenAt`, among the tokens of `inlineTokensOf`. */
  inlineTokenAt(offset: number, ...types: string[]): Token | undefined {
    return innermostToken(this.inlineTokensOf(this.lineAt(offset)), offset, types);
  }

  /** The innermost element that holds the offset, in its tags or between them. */
  elementAt(offset: number): HtmlElement | undefined {
    let element = this.htmlElements[indexAt(this.htmlElements, offset)];
    while (element && element.range[1] <= offset) element = element.parent;
    return element;
  }

  /** Whether the offset lies in code or math, be it a block or a span. */
  isInCode(offset: number): boolean {
    const { block, isCode } = this.lineAt(offset);
    if (isCode || !block || block.kind === 'html') return isCode;
    return mayLieInSpan(offset, block, this) && this.inlineTokenAt(offset, 'codeText', 'mathText') !== undefined;
  }

  /** Whether the range overlaps a template tag, a hidden shortcode body or bracket math. An empty range must lie inside. */
  isMasked(target: Spanned | Range): boolean {
    return itemsIn(this.masks, rangeOf(target)).length > 0;
  }

  /** Whether the page has a link definition with this label. A footnote's label starts with `^`. */
  defines(label: string): boolean {
    const { isDefined } = this.#sectionParser();
    const normalised = normalizeIdentifier(label);
    return (
      (normalised.startsWith('^') && isDefined('footnotes', normalised.slice(1))) || isDefined('links', normalised)
    );
  }

  /**
   * What a function gives for this page, worked out once however many rules ask. A `WeakMap` keyed by the document
   * would do the same, but keeps finished pages in memory until the next full collection.
   */
  memo<Value>(compute: (document: Document) => Value): Value {
    this.#memos ??= new Map();
    if (!this.#memos.has(compute)) this.#memos.set(compute, compute(this));
    return this.#memos.get(compute) as Value;
  }

  /** Reads other text in this page's dialect, so that a rule can see what its fix would lead to. */
  reread(text: string): Document {
    return new Document(text, this.dialect);
  }

  /** Throws a `LimitError` for a page whose blocks are past a limit, whether or not a rule would parse them. */
  checkLimits(): void {
    if (mayExceedLimits(this.masked)) this.#scanned();
  }

  #scanned(): Outline {
    if (this.#outline) return this.#outline;
    const { text, masked, dialect } = this;
    const outline = scanOutline({ text, masked, dialect, bodyStart: this.#bodyStart, locator: this.#locator });
    checkInlineLimits(masked, outline.blocks);
    return (this.#outline = outline);
  }

  #sectionParser(): SectionParser {
    const { text, masked, masks, root } = this;
    return (this.#parser ??= new SectionParser(
      { text, masked, masks, root, locator: this.#locator },
      this.dialect,
      this.#scanned().cuts,
    ));
  }

  #readHtml(): { tags: HtmlTag[]; elements: HtmlElement[]; comments: Comment[] } {
    if (this.#html) return this.#html;
    const { tags, comments } = readTags(this);
    return (this.#html = { tags, comments, elements: pairElements(tags, this) });
  }
}
