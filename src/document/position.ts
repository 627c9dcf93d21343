/** UTF-16 offsets into the text after any byte order mark. The end is exclusive. */
export type Range = readonly [start: number, end: number];

/** Lines and columns start at 1, offsets at 0. */
export interface Point {
  line: number;
  column: number;
  offset: number;
}

export interface Position {
  start: Point;
  end: Point;
}

/** Anything that covers a stretch of the source: a node, a token, a tag, a line. */
export interface Spanned {
  readonly range: Range;
}

export interface Located extends Spanned {
  readonly position: Position;
}

export function rangeOf(target: Spanned | Range): Range {
  return 'range' in target ? target.range : target;
}

export function contains([start, end]: Range, offset: number): boolean {
  return start <= offset && offset < end;
}

export function overlaps(a: Range, b: Range): boolean {
  return a[0] < b[1] && b[0] < a[1];
}

/** The index of the last item that starts at or before the offset, or -1. The items must be in source order. */
export function indexAt(items: readonly Spanned[], offset: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle] as Spanned).range[0] <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The item that holds the offset, among items that are in source order and do not overlap. */
export function itemAt<Item extends Spanned>(items: readonly Item[], offset: number): Item | undefined {
  const item = items[indexAt(items, offset)];
  return item && offset < item.range[1] ? item : undefined;
}

/** The items that overlap the range, among items that are in source order and do not overlap each other. */
export function itemsIn<Item extends Spanned>(items: readonly Item[], range: Range): Item[] {
  const found: Item[] = [];
  for (let index = Math.max(0, indexAt(items, range[0])); index < items.length; index++) {
    const item = items[index] as Item;
    if (item.range[0] >= range[1]) break;
    if (item.range[1] > range[0]) found.push(item);
  }
  return found;
}

/** Turns offsets into lines and columns. */
export class Locator {
  readonly #text: string;
  #lineStarts: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  get lineStarts(): readonly number[] {
    return (this.#lineStarts ??= findLineStarts(this.#text));
  }

  lineIndexAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 1;
    let high = starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] as number) <= offset) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  pointAt(offset: number): Point {
    const index = this.lineIndexAt(offset);
    return { line: index + 1, column: offset - (this.lineStarts[index] as number) + 1, offset };
  }

  positionOf([start, end]: Range): Position {
    return { start: this.pointAt(start), end: this.pointAt(end) };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes('\r')) {
    for (const ending of text.matchAll(/\r\n?|\n/g)) starts.push(ending.index + ending[0].length);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

export const byRange = (a: Spanned, b: Spanned): number => a.range[0] - b.range[0] || a.range[1] - b.range[1];
