const TAB = 9;
const SPACE = 32;
const TAB_SIZE = 4;
const LOWER_CASE_BIT = 32;
const LOWER_A = 97;
const LOWER_Z = 122;
const FIRST_NON_ASCII = 128;

/** A place on one line, in characters and in columns. A container may use up a part of a tab. */
export class Cursor {
  readonly text: string;
  offset = 0;
  column = 0;
  end = 0;
  /** The first character ahead that is not white space, and the columns up to it. */
  textStart = 0;
  indent = 0;

  constructor(text: string) {
    this.text = text;
  }

  startLine(start: number, end: number): void {
    this.offset = start;
    this.column = 0;
    this.end = end;
    this.#measure();
  }

  get isBlank(): boolean {
    return this.textStart >= this.end;
  }

  /** Most lines start with a letter, which opens no block and needs no further look. */
  get startsWithMark(): boolean {
    if (this.isBlank) return false;
    const code = this.text.charCodeAt(this.textStart) | LOWER_CASE_BIT;
    return code < LOWER_A || (code > LOWER_Z && code < FIRST_NON_ASCII);
  }

  get firstCharacter(): string {
    return this.isBlank ? '' : (this.text[this.textStart] as string);
  }

  /** The line from its first character on. */
  get rest(): string {
    return this.text.slice(this.textStart, this.end);
  }

  /** Moves over at most that many columns of white space. */
  skipColumns(count: number): void {
    const wanted = this.column + Math.min(count, this.indent);
    this.indent -= wanted - this.column;
    while (this.column < wanted) {
      const next = this.text.charCodeAt(this.offset) === TAB ? nextTabStop(this.column) : this.column + 1;
      if (next <= wanted) this.offset++;
      this.column = Math.min(next, wanted);
    }
  }

  /** Moves over the indent and then over a marker of that length. */
  skipMarker(length: number): void {
    this.column += this.indent + length;
    this.offset = this.textStart + length;
    this.#measure();
  }

  #measure(): void {
    let { offset, column } = this;
    for (; offset < this.end; offset++) {
      const code = this.text.charCodeAt(offset);
      if (code === SPACE) column++;
      else if (code === TAB) column = nextTabStop(column);
      else break;
    }
    this.textStart = offset;
    this.indent = column - this.column;
  }
}

function nextTabStop(column: number): number {
  return column + TAB_SIZE - (column % TAB_SIZE);
}
