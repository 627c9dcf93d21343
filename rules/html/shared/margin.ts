import type { Container, Document, Fix, Line, Range } from '../../../src/rule-api.js';
import { TAB_SIZE } from '../../shared/spaces.js';

/**
 * The left edge of an element: the prefix of the container that it opens in. A line's own `indent` will not do inside
 * an element, since the Markdown in there opens containers of its own.
 */
export class Margin {
  readonly #document: Document;
  readonly #container: Container | undefined;
  readonly #offset: number;
  readonly #quotes: number;
  /** The spaces that the prefix needs after its last `>`. */
  readonly #width: number;
  readonly prefix: string;

  constructor(offset: number, document: Document) {
    const { container, prefix } = document.lineAt(offset);
    this.#document = document;
    this.#container = container;
    this.#offset = offset;
    this.#quotes = prefix.split('>').length - 1;
    this.#width = prefix.length - prefix.lastIndexOf('>') - 1;
    this.prefix = prefix;
  }

  /** The line is in the container itself, and in none inside it. */
  isAt(line: Line): boolean {
    return line.container === this.#container && !line.lazy;
  }

  /** The line goes on with a list item or a quote that began inside the element. */
  isInInnerContainer(line: Line): boolean {
    return (line.continued?.start ?? -1) > this.#offset;
  }

  holds(line: Line): boolean {
    let container = line.container;
    while (container && container !== this.#container) container = container.parent;
    return container === this.#container;
  }

  /** Where the text starts, with the markers of any inner list or quote. */
  textStartOf(line: Line): number {
    return this.#walk(line, Infinity).end;
  }

  isBlank(line: Line): boolean {
    return line.kind === 'template' || this.textStartOf(line) >= line.end;
  }

  indentOf(line: Line): number {
    return Math.max(0, this.#walk(line, Infinity).columns - this.#width);
  }

  /** The first offset of the range that holds text or a tag. */
  firstTextIn([start, end]: Range): number | undefined {
    const { masked } = this.#document;
    for (let line: Line | undefined = this.#document.lineAt(start); line && line.start < end; line = line.next) {
      if (line.kind === 'template' && line.start >= start) continue;
      let at = Math.max(start, this.textStartOf(line));
      while (masked[at] === ' ' || masked[at] === '\t') at++;
      if (at < line.end) return at < end ? at : undefined;
    }
    return undefined;
  }

  /** Takes columns off the front of the indent. A tab further in stays, as it may be code. */
  dedent(line: Line, columns: number): Fix | undefined {
    const removed = Math.min(columns, this.indentOf(line));
    if (removed <= 0 || this.isBlank(line)) return undefined;
    const walked = this.#walk(line, this.#width + removed);
    if (this.#document.isMasked([walked.start, walked.end])) return undefined;
    return { range: [walked.start, walked.end], text: ' '.repeat(walked.columns - removed) };
  }

  /** Goes over the quote marks, and then over white space until that many columns are passed. */
  #walk(line: Line, limit: number): { start: number; end: number; columns: number } {
    const { masked } = this.#document;
    const opensContainer = this.#container !== undefined && this.#container.start >= line.start;
    if (opensContainer) return { start: line.textStart, end: line.textStart, columns: 0 };
    let [start, startColumn, quotes] = [line.start, 0, this.#quotes];
    let [at, column] = [line.start, 0];
    for (; at < line.end && (quotes > 0 || column - startColumn < limit); at++) {
      const isQuote = masked[at] === '>' && quotes > 0;
      if (!isQuote && masked[at] !== ' ' && masked[at] !== '\t') break;
      column += masked[at] === '\t' ? TAB_SIZE - (column % TAB_SIZE) : 1;
      if (isQuote) [start, startColumn, quotes] = [at + 1, column, quotes - 1];
    }
    return { start, end: at, columns: column - startColumn };
  }
}
