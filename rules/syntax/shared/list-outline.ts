// Engines disagree on what belongs to a list item. This is the author's view, by the indents that the eye sees, for
// the rules to compare with each engine's.

import type { Container, Document, Line, LineKind, Range } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { marginOf } from '../../shared/margins.js';
import { columnsOf } from '../../shared/spaces.js';

/** The page, or a container other than a list item: within it, indents count afresh. */
export interface Frame {
  readonly container: Container | undefined;
  readonly quoteDepth: number;
  /** Where its content starts, from the margin or the last quote mark. */
  readonly column: number;
  /** In source order, nested ones included. */
  readonly entries: Entry[];
}

interface Placed {
  readonly frame: Frame;
  readonly first: Line;
  /** Its own lines with text, without those of its children. */
  readonly lines: Line[];
  readonly column: number;
  /** No blank line stands between it and the entry above. */
  readonly touches: boolean;
  readonly parent: Item | undefined;
  /** Its neighbours under the same parent. */
  readonly before: Entry | undefined;
  after: Entry | undefined;
}

/** A block, or a frame inside this one. */
export interface Part extends Placed {
  readonly kind: LineKind | Container['type'];
}

export interface Item extends Placed {
  readonly kind: 'item';
  readonly marker: string;
  readonly range: Range;
  /** Undefined for a bullet. */
  readonly number: number | undefined;
  readonly textColumn: number;
  /** Undefined when CommonMark takes the line for text. */
  readonly container: Container | undefined;
  readonly children: Entry[];
}

export type Entry = Part | Item;

const MARKER = /([-+*]|(\d{1,9})[.)])([ \t]+|$)/my;
/** One column more is a slip of the hand, and two are an indent. */
const VISIBLE_INDENT = 2;
const BODY_INDENT = 4;
/** How many lines a wrapped item may take before the next one. */
const ITEM_LINES = 12;

/** The frames of a page that hold a list. Pass it to `document.memo`. */
export function listOutline(document: Document): Frame[] {
  const page = new FrameReader(document, { container: undefined, quoteDepth: 0, column: 0, entries: [] });
  const readers = new Map<Container, FrameReader>();
  let holders: FrameReader[] = [];
  for (const line of document.lines) {
    if (line.kind === 'frontMatter' || (line.blank && !line.isCode && !line.container)) continue;
    if (line.kind === 'fencedCode' && line.block?.first !== line) {
      // A later line of code starts nothing, in any of the frames that hold it.
      for (const { frame } of holders) frame.entries.at(-1)?.lines.push(line);
      continue;
    }
    let reader = page;
    holders = [page];
    let items: Container[] = [];
    for (const container of containersFrom(line.container)) {
      if (container.type === 'listItem') {
        items.push(container);
        continue;
      }
      const column = reader.add(line, items, container);
      const isQuote = container.type === 'blockquote';
      const quoteDepth = reader.frame.quoteDepth + Number(isQuote);
      reader =
        readers.get(container) ??
        new FrameReader(document, { container, quoteDepth, column: isQuote ? 0 : column + BODY_INDENT, entries: [] });
      readers.set(container, reader);
      holders.push(reader);
      items = [];
    }
    if (!line.blank || line.isCode) reader.add(line, items, undefined);
  }
  return [page, ...readers.values()].flatMap(({ frame, hasItems }) => (hasItems ? frame : []));
}

class FrameReader {
  readonly frame: Frame;
  hasItems = false;
  readonly #document: Document;
  readonly #open: Item[] = [];
  #lastAtTop: Entry | undefined;
  /** The block or the inner frame that the last line belonged to. */
  #current: unknown;
  /** Since the last heading. */
  readonly #lastNumberByColumn = new Map<number, number>();

  constructor(document: Document, frame: Frame) {
    this.#document = document;
    this.frame = frame;
  }

  /** Takes a line, with the items of this frame and the inner frame that hold it. Gives its column. */
  add(line: Line, items: readonly Container[], inner: Container | undefined): number {
    const { container, entries } = this.frame;
    const opened = items.find(({ start }) => start >= line.start);
    const opensFrame = container !== undefined && container.start >= line.start;
    if (opensFrame && line.kind === 'marker' && !opened && !inner) return 0;
    const start = opened?.start ?? (inner ? -1 : line.textStart);
    const holder = inner ?? line.block;
    const continued = holder !== undefined && holder === this.#current ? entries.at(-1) : undefined;
    this.#current = holder;

    MARKER.lastIndex = start;
    const match = (opened ?? (start >= 0 && line.kind === 'paragraph')) ? MARKER.exec(this.#document.masked) : null;
    if (continued && !match) {
      continued.lines.push(line);
      return continued.column;
    }
    const margin = opensFrame ? undefined : marginOf(line, this.frame.quoteDepth);
    const column = margin?.columns ?? this.frame.column;
    const isItem = match && (opened ?? (margin && this.#isMeantAsItem(line, column, match)));
    if (isItem) this.#addItem(line, column, match, opened);
    else if (continued) continued.lines.push(line);
    else this.#addPart(line, column, inner?.type ?? line.kind);
    return column;
  }

  /** CommonMark takes "2." below text, and any marker that is indented too far, for a part of that text. */
  #isMeantAsItem(line: Line, column: number, [whole, marker = '', digits]: RegExpExecArray): boolean {
    if (line.textStart + whole.length >= line.end) return false;
    const number = Number(digits);
    const above = line.previous?.content.trimEnd() ?? '';
    const last = this.frame.entries.at(-1);
    if (number >= 1000) return false;
    if (/[:：][*_]*$/.test(above)) return true;
    const followsItem = last?.kind === 'item' && last.column === column;
    if (digits === undefined && followsItem) return true;
    const isShortOfText = last?.kind === 'item' && column >= last.column + VISIBLE_INDENT && column < last.textColumn;
    if (isShortOfText && (digits === undefined || number === 1)) return true;
    const goesOnCounting = this.#lastNumberByColumn.get(column) === number - 1;
    if (goesOnCounting && (followsItem || !/[\p{Ll},]$/u.test(above))) return true;
    const sibling = `${digits === undefined ? marker : `${number + 1}${marker.slice(-1)}`} `;
    let below = line.next;
    for (let count = 0; below && below.block === line.block && count < ITEM_LINES; count++, below = below.next) {
      if (below.content.startsWith(sibling) && below.indent === line.indent) return true;
    }
    return false;
  }

  #addItem(line: Line, column: number, match: RegExpExecArray, container: Container | undefined): void {
    const [whole, marker = '', digits] = match;
    const number = digits === undefined ? undefined : Number(digits);
    const width = columnsOf(' '.repeat(column) + whole) - column;
    const isUsualGap = width > marker.length && width <= marker.length + BODY_INDENT;
    // In "1. a⏎  2. b" the second item is no child, but out of line.
    const top = this.#open.at(-1);
    if (top?.number !== undefined && number === top.number + 1 && column < top.textColumn) this.#open.pop();
    const item: Item = {
      kind: 'item',
      marker,
      range: [match.index, match.index + marker.length],
      number,
      textColumn: column + (isUsualGap ? width : marker.length + 1),
      container,
      children: [],
      ...this.#place(line, column),
    };
    this.#append(item);
    this.#open.push(item);
    this.hasItems = true;
    if (number !== undefined) this.#lastNumberByColumn.set(column, number);
  }

  #addPart(line: Line, column: number, kind: Part['kind']): void {
    if (kind === 'heading') this.#lastNumberByColumn.clear();
    this.#append({ kind, ...this.#place(line, column) });
  }

  #place(first: Line, column: number): Placed {
    const open = this.#open;
    while (column < (open.at(-1)?.column ?? -Infinity) + VISIBLE_INDENT) open.pop();
    const parent = open.at(-1);
    const { frame } = this;
    const above = frame.entries.at(-1)?.lines.at(-1);
    const touches =
      above !== undefined && above === first.previous && marginOf(above, frame.quoteDepth)?.isBlank !== true;
    const before = parent ? parent.children.at(-1) : this.#lastAtTop;
    return { frame, first, lines: [first], column, touches, parent, before, after: undefined };
  }

  #append(entry: Entry): void {
    if (entry.before) entry.before.after = entry;
    if (entry.parent) entry.parent.children.push(entry);
    else this.#lastAtTop = entry;
    this.frame.entries.push(entry);
  }
}

export function itemsOf({ entries }: Frame): Item[] {
  return entries.filter((entry) => entry.kind === 'item');
}

/** An entry and all that it holds, in source order. */
export function withChildren(entry: Entry): Entry[] {
  return entry.kind === 'item' ? [entry, ...entry.children.flatMap(withChildren)] : [entry];
}

/** A paragraph that starts with "1998. " or "3. Mai 2020", with no other item beside it. */
export function isLoneDate({ number, before, after, first }: Item): boolean {
  if (number === undefined || before?.kind === 'item' || after?.kind === 'item') return false;
  return readsAsDate(number, first.content);
}

export function readsAsDate(number: number, text: string): boolean {
  return number >= 1000 || (number > 1 && /\d{4}/.test(text) && /^(?:\p{L}+\.? )?\d{4}\b/u.test(text));
}
