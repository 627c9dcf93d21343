import { applyMasks } from './apply-masks.js';
import { PLAIN_DIALECT, type Dialect } from './dialect.js';
import { findFrontMatter, settingsToTheEnd, type FrontMatter } from './front-matter.js';
import { findEarlyIncludes, findSnippets, type EarlyIncludes, type Include } from './includes.js';
import { endsLine } from './line-edges.js';
import { findMasks, masksOfIncludes, withoutOverlaps, type Mask } from './masks.js';
import { NO_MDX, lexMdx } from './mdx/index.js';
import type { Mdx } from './mdx/types.js';
import { Locator, byRange, itemsIn, rangeOf, type Point, type Position, type Range, type Spanned } from './position.js';
import { guessCodeIn } from './scan/code-guess.js';
import { scanOutline, type Outline } from './scan/index.js';
import { checkInlineLimits, mayExceedLimits } from './scan/inline-limits.js';
import type { Block, Line } from './scan/line.js';
import { NO_TEMPLATES, lexTemplates } from './templates/index.js';
import type { Shortcode, TemplateTag, Templates } from './templates/types.js';

/** What is known of a page without a parse: its templates, which are lexed and masked at once, and its lines. */
export class ScannedPage {
  /** The source, without a byte order mark. */
  readonly text: string;
  readonly dialect: Dialect;
  readonly frontMatter: FrontMatter | undefined;
  readonly templates: Templates;
  /** Its lists are empty unless the page is compiled as MDX. */
  readonly mdx: Mdx;
  readonly masks: readonly Mask[];
  /** What the parser reads: the text with filler over the front matter and the masks. */
  readonly masked: string;
  protected readonly locator: Locator;
  readonly #bodyStart: number;
  readonly #earlyIncludes: EarlyIncludes;
  #outline: Outline | undefined;
  #includes: Include[] | undefined;

  constructor(text: string, dialect: Dialect = PLAIN_DIALECT) {
    this.text = text;
    if (dialect.mdx) dialect = { ...dialect, indentedCode: false, fencesOutlastHtml: false };
    this.dialect = dialect;
    // In MDX a brace at the top starts JavaScript.
    this.frontMatter =
      dialect.mdx && text.startsWith('{')
        ? undefined
        : (findFrontMatter(text, dialect.shortcodes === 'live', dialect.frontMatterClosesLoosely) ??
          (dialect.frontMatterEndsWithPage ? settingsToTheEnd(text) : undefined));
    const locator = (this.locator = new Locator(text));
    const bodyStart = (this.#bodyStart = this.frontMatter?.range[1] ?? 0);
    const isInCode = guessCodeIn({ text, masked: text, bodyStart, locator, dialect });
    const { mdx, masks } = dialect.mdx ? lexMdx({ text, bodyStart, locator, dialect }, dialect.mdx) : NO_MDX;
    this.mdx = mdx;
    this.templates = dialect.mdx ? NO_TEMPLATES : lexTemplates({ text, from: bodyStart, locator, isInCode }, dialect);
    this.#earlyIncludes = findEarlyIncludes(text, bodyStart, dialect, locator);
    this.masks = dialect.mdx
      ? masks
      : findMasks(text, bodyStart, this.templates, dialect, masksOfIncludes(this.#earlyIncludes));
    this.masked = applyMasks(text, bodyStart, this.masks);
    const mayNeedBridges = dialect.fencesOutlastHtml && this.masked.includes('<') && /```|~~~|\$\$/.test(this.masked);
    const bridges = mayNeedBridges ? this.scanned().bridges : [];
    if (bridges.length === 0) return;
    this.masks = withoutOverlaps([...this.masks, ...bridges.map((range): Mask => ({ range, role: 'word' }))]);
    this.masked = applyMasks(text, bodyStart, this.masks);
  }

  /** The file's first line ending, or `\n`. */
  get lineEnding(): string {
    return this.lines[0]?.ending || '\n';
  }

  /** Every line, with its containers and its kind of block. This needs no parse. */
  get lines(): readonly Line[] {
    return this.scanned().lines;
  }

  /** The leaf blocks, as ranges of lines. This needs no parse. */
  get blocks(): readonly Block[] {
    return this.scanned().blocks;
  }

  get shortcodes(): readonly Shortcode[] {
    return this.templates.shortcodes;
  }

  get templateTags(): readonly TemplateTag[] {
    return this.templates.templateTags;
  }

  get includes(): readonly Include[] {
    const hasSnippets = this.dialect.includes === 'comments' && this.masked.includes('<<<');
    return (this.#includes ??= [
      ...this.#earlyIncludes.includes,
      ...(hasSnippets ? findSnippets(this.blocks, this.locator) : []),
    ].sort(byRange));
  }

  /** The source of a node, token, tag, line or range. With no argument, the whole text. */
  getText(target?: Spanned | Range): string {
    return target ? this.text.slice(...rangeOf(target)) : this.text;
  }

  pointAt(offset: number): Point {
    return this.locator.pointAt(offset);
  }

  positionOf(range: Range): Position {
    return this.locator.positionOf(range);
  }

  lineAt(offset: number): Line {
    const { lines } = this;
    return lines[Math.min(this.locator.lineIndexAt(offset), lines.length - 1)] as Line;
  }

  /** Only an indent and the marks of its containers stand before it on its line. */
  leadsLine(target: Spanned | Range): boolean {
    const [start] = rangeOf(target);
    return this.lineAt(start).textStart === start;
  }

  /** Only spaces, and template tags that print nothing, stand after it on its line. */
  endsLine(target: Spanned | Range): boolean {
    const [, end] = rangeOf(target);
    return endsLine(this.text, end) || endsLine(this.masked, end);
  }

  /** It shares its lines with nothing that the reader sees. */
  standsAlone(target: Spanned | Range): boolean {
    return this.leadsLine(target) && this.endsLine(target);
  }

  /** Whether the range overlaps a template tag, a hidden shortcode body, bracket math or MDX. An empty range must lie inside. */
  isMasked(target: Spanned | Range): boolean {
    return itemsIn(this.masks, rangeOf(target)).length > 0;
  }

  /** Throws a `LimitError` for a page whose blocks are past a limit, whether or not a rule would parse them. */
  checkLimits(): void {
    if (mayExceedLimits(this.masked)) this.scanned();
  }

  protected scanned(): Outline {
    if (this.#outline) return this.#outline;
    const { text, masked, dialect } = this;
    const outline = scanOutline({ text, masked, dialect, bodyStart: this.#bodyStart, locator: this.locator });
    checkInlineLimits(masked, outline.blocks);
    return (this.#outline = outline);
  }
}
