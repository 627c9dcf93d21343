import type { Dialect } from '../dialect.js';
import { itemAt, type Range, type Spanned } from '../position.js';
import type { Container } from '../scan/containers.js';
import type { Block, Line } from '../scan/line.js';
import { Scanner, type LeafStart } from '../scan/scanner.js';
import { restOfContainer } from './container-text.js';
import type { MdxDialect } from './dialect.js';
import { DirectiveScopes } from './directive-scopes.js';
import { ESM_START, readEsm } from './esm.js';
import { readHtmlComment, readPiece, startsPiece, type Piece, type PlacedPiece } from './piece.js';
import type { Stretch } from './stretch.js';
import type { MdxEsm, MdxFault } from './types.js';

const SPACES = /[ \t]*/y;
const CLOSING_FENCE = /(?:\r\n?|\n)[ \t]*:{3,}[ \t]*$/gm;

/** Finds the imports and exports of a page, and the lines that hold only tags and expressions, in one line scan. */
export class BlockReader {
  readonly esm: MdxEsm[] = [];
  readonly pieces: PlacedPiece[] = [];
  /** Those that belong to no piece. */
  readonly faults: MdxFault[] = [];
  /** Each block of MDX, up to the end of its last line. */
  readonly ranges: Range[] = [];
  /** Text that is in no Markdown block: the label of a directive, or what follows a long comment. */
  readonly looseText: Range[] = [];
  readonly markdownBlocks: readonly Block[];
  readonly #page: Stretch;
  readonly #markdown: string;
  readonly #dialect: Dialect;
  readonly #mdx: MdxDialect;
  readonly #containerTexts = new Map<Container, Stretch>();
  readonly #directives = new DirectiveScopes();
  readonly #imported = new Set<string>();
  #readUpTo = 0;
  /** The lines of a tag that was tried as a block start no quote or list, as the `>` of `<a⏎>text</a>` would. */
  #triedUpTo = 0;

  constructor({ page, markdown, firstLine, removed, dialect, mdx }: BlockInput) {
    this.#page = page;
    this.#markdown = markdown;
    this.#dialect = dialect;
    this.#mdx = mdx;
    const scanner = new Scanner(markdown, { ...dialect, containers: undefined }, (start) => this.#readBlock(start));
    for (let line = firstLine; line; line = line.next) {
      if (line.start < this.#readUpTo || itemAt(removed, line.start)) continue;
      scanner.scan(line, line.end, line.start >= this.#triedUpTo);
      // The end of a directive ends all that is open in it, even a code fence. Other plugins for `:::` end nothing.
      const closed = (mdx.directives ?? !line.isCode) ? this.#directives.closeAt(line) : undefined;
      if (closed && mdx.directives) scanner.endBlocksIn(closed.container);
    }
    this.markdownBlocks = scanner.blocks;
  }

  #readBlock(start: LeafStart): boolean {
    const { line, offset, container, paragraph } = start;
    const first = this.#markdown[offset];
    if (first === '<' || first === '{') return this.#readPieces(start);
    if (first === ':' && this.#mdx.directives !== false) {
      const content = this.#markdown.slice(offset, line.end);
      if (!this.#directives.follow(content, offset, container)) return false;
      // From its last colon on, the line reads as a directive in text.
      this.looseText.push([offset + content.search(/:(?!:)/), line.end]);
      return true;
    }
    ESM_START.lastIndex = offset;
    if (offset > line.start || paragraph || !ESM_START.test(this.#markdown)) return false;
    const isInDirective = this.#directives.innermostIn(container) !== undefined;
    const { range, esm, fault } = readEsm(
      isInDirective ? this.#upToClosingFence(offset) : this.#page,
      offset,
      this.#imported,
    );
    if (fault) this.faults.push(fault);
    if (esm) this.esm.push(esm);
    for (const name of esm?.imports.flatMap(({ names }) => names) ?? []) this.#imported.add(name);
    return this.#take(range);
  }

  #upToClosingFence(offset: number): Stretch {
    const { text, reading } = this.#page;
    CLOSING_FENCE.lastIndex = offset;
    const end = CLOSING_FENCE.exec(text)?.index ?? text.length;
    reading.countReread(end - offset, offset);
    return { ...this.#page, text: text.slice(0, end) };
  }

  /** False when text follows the tags and expressions, so that they start a paragraph. */
  #readPieces(start: LeafStart): boolean {
    const { line, offset, container } = start;
    const pieces: Piece[] = [];
    let at = offset;
    for (let piece = this.#readPiece(start, at, pieces); piece; piece = this.#readPiece(start, at, pieces)) {
      if (piece.kind === 'text') return this.#giveUp([...pieces, piece]);
      pieces.push(piece);
      SPACES.lastIndex = piece.range[1];
      SPACES.test(this.#page.text);
      at = SPACES.lastIndex;
    }
    const end = this.#endOfLineAt(at, line);
    if (at < end) {
      // A comment may hold blank lines, so no paragraph can stand in for one that spans lines.
      const isLongComment = at > line.end && pieces.every(({ kind }) => kind === 'html-comment');
      if (!isLongComment) return this.#giveUp(pieces);
      this.looseText.push([at, end]);
    }
    const directive = this.#mdx.directives ? this.#directives.innermostIn(container) : undefined;
    const scope = `${container?.start ?? ''} ${directive ?? ''}`;
    for (const piece of pieces) this.pieces.push({ scope, ...piece });
    return this.#take([offset, end]);
  }

  #readPiece(start: LeafStart, offset: number, before: readonly Piece[]): Piece | undefined {
    const { line, paragraph } = start;
    // Below a paragraph, the compiler leaves that paragraph's list item only after it has read the block.
    const container = paragraph?.last.container ?? start.container;
    const page = this.#page;
    if (!startsPiece(page, offset)) return undefined;
    // Two expressions in a row make a paragraph.
    if (page.text[offset] === '{' && before.at(-1)?.kind === 'expression') return undefined;
    const comment = readHtmlComment(page, offset, this.#mdx);
    if (comment) {
      // After a tag on a line of its own, MDX expects another tag before the host can look for a comment.
      const followsTag = before.length > 0 && before.at(-1)?.kind !== 'html-comment';
      return followsTag ? { ...comment, faults: [{ kind: 'html-comment', range: comment.range, offset }] } : comment;
    }
    if (!container) return readPiece(page, offset, false, this.#mdx);

    const known = this.#containerTexts.get(container);
    // A lazy line lies past the end of what was cut out for the lines above it.
    const isCovered = known !== undefined && offset < known.start + known.text.length;
    const within = isCovered ? known : restOfContainer(page, line, container, this.#dialect);
    this.#containerTexts.set(container, within);
    const end = within.start + within.text.length;
    const piece = offset < end ? readPiece(within, offset, false, this.#mdx) : undefined;
    if (piece?.faults.length === 0) return piece;
    const beyond = readPiece(page, offset, false, this.#mdx);
    if (piece && (beyond.faults.length > 0 || beyond.range[1] <= end)) return piece;
    return { ...beyond, faults: piece ? [{ kind: 'lazy-line', range: beyond.range, offset: end }] : beyond.faults };
  }

  /** The compiler tries each such line as a block first, and stops at a fault that the paragraph would not have. */
  #giveUp(pieces: readonly Piece[]): false {
    for (const piece of pieces) this.faults.push(...piece.faults);
    const [start = 0, end = 0] = [pieces[0]?.range[0], pieces.at(-1)?.range[1]];
    this.#page.reading.countReread(end - start, start);
    this.#triedUpTo = Math.max(
      this.#triedUpTo,
      pieces.findLast(({ tag, faults }) => tag ?? faults.length === 0)?.range[1] ?? 0,
    );
    return false;
  }

  #take(range: Range): true {
    this.ranges.push(range);
    this.#readUpTo = range[1];
    return true;
  }

  #endOfLineAt(offset: number, from: Line): number {
    let line = from;
    while (line.next && line.end < offset) line = line.next;
    return line.end;
  }
}

interface BlockInput {
  readonly page: Stretch;
  /** The page as its Markdown is read, without the host's own syntax. */
  readonly markdown: string;
  readonly firstLine: Line | undefined;
  /** The lines that the host removes before MDX reads the page. */
  readonly removed: readonly Spanned[];
  readonly dialect: Dialect;
  readonly mdx: MdxDialect;
}
