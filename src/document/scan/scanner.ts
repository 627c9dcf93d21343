import type { Dialect } from '../dialect.js';
import { LIMITS, tooDeep } from '../limits.js';
import { MDX_FILLER } from '../mdx/filler.js';
import { codeIndentOf, continueContainer, openContainer, type Container, type OpenContainer } from './containers.js';
import { Cursor } from './cursor.js';
import { HTML_BLOCK_ENDS, endsHtmlBlock, htmlBlockKindOf, type HtmlBlockKind } from './html-start.js';
import { linesOf, type Block, type BlockKind, type Line } from './line.js';
import { endsMath, mathFenceOf, togglesFormula } from './math-edges.js';
import {
  ATX_HEADING,
  COLON_FENCE,
  DEFINITION,
  OPENING_FENCE,
  SETEXT_UNDERLINE,
  SLASH_FENCE,
  SNIPPET,
  THEMATIC_BREAK,
  startsTable,
} from './patterns.js';

/** A place where a leaf block may start. */
export interface LeafStart {
  readonly line: Line;
  readonly offset: number;
  /** The innermost container whose prefix the line has. */
  readonly container: Container | undefined;
  /** The paragraph that the line would otherwise go on with. */
  readonly paragraph: Block | undefined;
}

/** Tells whether a block that is not Markdown starts here. */
export type ForeignBlockTest = (start: LeafStart) => boolean;

/**
 * Follows the containers and the leaf blocks of a page line by line, without tokens. It exists to find where the page
 * can be cut and what need not be parsed. micromark stays the authority: a property test holds the two in step.
 */
export class Scanner {
  readonly blocks: Block[] = [];
  /** The lines before which no block can continue. */
  readonly cuts: Line[] = [];
  readonly #dialect: Dialect;
  readonly #cursor: Cursor;
  readonly #isForeign: ForeignBlockTest | undefined;
  readonly #containers: OpenContainer[] = [];
  /** The block that the next line may continue. */
  #open: Block | undefined;
  #fence = '';
  #previous: Line | undefined;
  /** The open paragraph has begun a formula with `$$`, and not ended it. */
  #isInFormula = false;

  constructor(masked: string, dialect: Dialect, isForeign?: ForeignBlockTest) {
    this.#isForeign = isForeign ?? (dialect.mdx && (({ offset }) => masked[offset] === MDX_FILLER));
    this.#dialect = dialect;
    this.#cursor = new Cursor(masked);
  }

  /** `end` lies past the line's own end when a mask hides the line endings between. */
  scan(line: Line, end: number, opensContainers = true): void {
    const cursor = this.#cursor;
    const containers = this.#containers;
    const before = this.#open;
    const outermost = containers.at(0);
    cursor.startLine(line.start, end);
    let matched = 0;
    while (
      matched < containers.length &&
      continueContainer(containers[matched] as OpenContainer, cursor, this.#dialect)
    ) {
      matched++;
    }
    if (matched > 0) line.continued = containers[matched - 1];

    const isLiteral = matched === containers.length && this.#continueLiteral(line);
    if (!isLiteral) this.#scanBlockStarts(line, matched, opensContainers);

    line.container = containers.length > 0 ? containers[containers.length - 1] : undefined;
    line.contentStart = Math.min(cursor.offset, line.end);
    line.textStart = Math.min(cursor.textStart, line.end);
    line.indent = cursor.indent;
    if (matched === 0 && !isLiteral && this.#canCutBefore(line, before, outermost)) this.cuts.push(line);
    if (line.block?.first === line) this.#isInFormula = false;
    if (line.kind === 'paragraph' && togglesFormula(cursor.rest)) this.#isInFormula = !this.#isInFormula;
    this.#previous = line;
  }

  /** Ends every block that is open inside a container, or with none, on the page. */
  endBlocksIn(container: Container | undefined): void {
    this.#containers.length = this.#containers.findIndex((each) => each === container) + 1;
    this.#open = undefined;
  }

  /** Inside fenced code, math and HTML, a line starts nothing. */
  #continueLiteral(line: Line): boolean {
    const block = this.#open;
    const cursor = this.#cursor;
    if (block?.kind === 'math') {
      if (endsMath(cursor.rest, cursor.text.slice(block.first.textStart, block.first.end))) return false;
      this.#extend(block, line);
      if (cursor.rest.includes(this.#fence)) this.#open = undefined;
      return true;
    }
    if (block?.kind === 'fencedCode') {
      this.#extend(block, line);
      if (cursor.firstCharacter === this.#fence[0] && this.#seesClosingFence()) this.#open = undefined;
      return true;
    }
    if (block?.htmlKind === undefined) return false;
    const end = HTML_BLOCK_ENDS[block.htmlKind];
    if (!end && (cursor.isBlank || cursor.firstCharacter === ':') && endsHtmlBlock(cursor.rest, this.#dialect))
      return false;
    this.#extend(block, line);
    if (end?.test(cursor.rest)) this.#open = undefined;
    return true;
  }

  #seesClosingFence(): boolean {
    const { rest, indent } = this.#cursor;
    return indent < codeIndentOf(this.#dialect) && rest.startsWith(this.#fence) && /^(.)\1+[ \t]*$/.test(rest);
  }

  #scanBlockStarts(line: Line, matched: number, opensContainers: boolean): void {
    const containers = this.#containers;
    const kind = this.#open?.kind;
    const interrupts = matched === containers.length && kind === 'paragraph';
    let depth = matched;
    while (opensContainers && this.#cursor.startsWithMark) {
      const container = openContainer(
        this.#cursor,
        depth > 0 ? containers[depth - 1] : undefined,
        this.#dialect,
        interrupts,
      );
      if (!container) break;
      containers.length = depth;
      depth = containers.push(container);
      this.#open = undefined;
      if (depth > LIMITS.nesting) throw tooDeep('Quotes and lists are', container.start);
    }
    const isLazy = depth < containers.length;
    if (isLazy && kind !== 'paragraph') this.#open = undefined;
    if (this.#cursor.isBlank) {
      line.kind = depth > matched ? 'marker' : 'blank';
      if (kind !== 'indentedCode') this.#open = undefined;
    } else if (this.#isForeign?.(this.#leafStart(line, containers[depth - 1]))) {
      line.kind = 'template';
      this.#open = undefined;
    } else {
      const open = this.#open;
      this.#scanLeaf(line, isLazy);
      line.lazy = isLazy && line.block === open;
    }
    if (isLazy && !line.lazy) containers.length = depth;
  }

  #leafStart(line: Line, container: Container | undefined): LeafStart {
    const paragraph = this.#open?.kind === 'paragraph' ? this.#open : undefined;
    return { line, offset: this.#cursor.textStart, container, paragraph };
  }

  #scanLeaf(line: Line, isLazy: boolean): void {
    const open = this.#open;
    const paragraph = open?.kind === 'paragraph' ? open : undefined;
    if (this.#cursor.indent >= codeIndentOf(this.#dialect)) {
      if (open && (paragraph || open.kind === 'indentedCode')) this.#extend(open, line);
      else this.#start('indentedCode', line);
    } else if (this.#cursor.startsWithMark && this.#scanMarkedLine(line, paragraph, isLazy)) {
      return;
    } else if (open && (paragraph || open.kind === 'table')) {
      this.#extend(open, line);
    } else {
      this.#start('paragraph', line);
    }
  }

  /** False when the mark turns out to be text. */
  #scanMarkedLine(line: Line, paragraph: Block | undefined, isLazy: boolean): boolean {
    const { rest, firstCharacter: first } = this.#cursor;
    if (paragraph && !isLazy && SETEXT_UNDERLINE.test(rest) && !this.#holdsOnlyDefinitions(paragraph, line)) {
      this.#extend(paragraph, line);
      relabel(paragraph, 'heading');
      this.#open = undefined;
      return true;
    }
    if ('#`~$<-*_/:'.includes(first) && this.#startMarkedBlock(line, rest, paragraph !== undefined)) return true;
    if (!paragraph || isLazy || !'|:-'.includes(first) || !this.#followsHeaderRow(line, rest)) return false;
    this.#startTable(paragraph, line);
    return true;
  }

  /** A run of link definitions leaves no text for `===` to underline. */
  #holdsOnlyDefinitions({ first }: Block, underline: Line): boolean {
    const previous = this.#previous as Line;
    if (this.#cursor.text[first.textStart] !== '[' || !/^\[.+\]:/.test(first.content)) return false;
    // The destination may stand on a line of its own.
    const above = previous.previous?.block === previous.block ? (previous.previous?.content ?? '') : '';
    const last = this.#textOfPrevious(underline);
    return DEFINITION.test(last) || DEFINITION.test(`${above} ${last}`);
  }

  #textOfPrevious(line: Line): string {
    return this.#cursor.text.slice(this.#previous?.textStart, line.previous?.end);
  }

  #startMarkedBlock(line: Line, rest: string, inParagraph: boolean): boolean {
    if (rest.startsWith('<') && !SNIPPET.test(rest)) {
      const htmlKind = this.#dialect.mdx ? undefined : htmlBlockKindOf(rest, this.#dialect);
      if (!htmlKind || (htmlKind === 'lone-tag' && inParagraph)) return false;
      this.#start('html', line, htmlKind);
      if (HTML_BLOCK_ENDS[htmlKind]?.test(rest)) this.#open = undefined;
      return true;
    }
    const fence = OPENING_FENCE.exec(rest)?.[0] ?? (inParagraph && this.#isInFormula ? undefined : mathFenceOf(rest));
    if (fence) {
      this.#fence = fence;
      this.#start(fence.startsWith('$') ? 'math' : 'fencedCode', line);
      return true;
    }
    const kind = oneLineKindOf(rest, this.#dialect);
    if (!kind) return false;
    this.#start(kind, line);
    this.#open = undefined;
    return true;
  }

  #followsHeaderRow(line: Line, delimiter: string): boolean {
    return (
      (this.#previous as Line).indent < codeIndentOf(this.#dialect) &&
      startsTable(this.#textOfPrevious(line), delimiter)
    );
  }

  /** The last line of the paragraph turns out to be a header row. */
  #startTable(paragraph: Block, delimiterRow: Line): void {
    const headerRow = this.#previous as Line;
    if (paragraph.first === headerRow) this.blocks.pop();
    else paragraph.last = headerRow.previous as Line;
    this.#start('table', headerRow);
    this.#extend(this.#open as Block, delimiterRow);
  }

  #start(kind: BlockKind, line: Line, htmlKind?: HtmlBlockKind): void {
    this.#open = line.block = { kind, first: line, last: line, htmlKind };
    line.kind = kind;
    this.blocks.push(this.#open);
  }

  #extend(block: Block, line: Line): void {
    // Blank lines belong to indented code once more code follows.
    for (let gap = block.last.next as Line; gap !== line; gap = gap.next as Line) {
      if (gap.kind === 'blank') [gap.block, gap.kind] = [block, block.kind];
    }
    block.last = line;
    line.block = block;
    line.kind = block.kind;
  }

  #canCutBefore(line: Line, openBefore: Block | undefined, outermostBefore: OpenContainer | undefined): boolean {
    if (line.kind === 'blank' || (line.block && line.block.first !== line)) return false;
    const listMark = this.#containers.at(0)?.listMark;
    if (listMark !== undefined && listMark === outermostBefore?.listMark) return false;
    if (!line.container && (line.kind === 'heading' || line.kind === 'fencedCode')) return true;
    return openBefore === undefined && (outermostBefore === undefined || this.#previous?.kind === 'blank');
  }
}

function oneLineKindOf(rest: string, dialect: Dialect): BlockKind | undefined {
  if (ATX_HEADING.test(rest)) return 'heading';
  if (THEMATIC_BREAK.test(rest)) return 'thematicBreak';
  if (dialect.containers && COLON_FENCE.test(rest)) return 'colonFence';
  if (dialect.includes === 'comments' && SNIPPET.test(rest)) return 'snippet';
  return dialect.mkdocsBlocks && SLASH_FENCE.test(rest) ? 'slashFence' : undefined;
}

function relabel(block: Block, kind: BlockKind): void {
  block.kind = kind;
  for (const line of linesOf(block)) {
    if (line.kind !== 'template') line.kind = kind;
  }
}
