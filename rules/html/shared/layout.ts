import { itemAt, type Document, type Fix, type Line, type Range } from '../../../src/rule-api.js';
import { skipSpacesBack } from '../../shared/spaces.js';
import { linesIn } from '../../shared/elements.js';
import { Margin } from './margin.js';

/** Text that is a list item, a rule, an underline or a heading once nothing follows it. */
const ONLY_MARKS = /^(?:[-*+_=# \t]+|\d{1,9}[.)])$/;

/** The title of a `:::` block must stay on its line. */
function mayBreakAt(offset: number, document: Document): boolean {
  const { content, textStart } = document.lineAt(offset);
  return !content.startsWith(':::') && !ONLY_MARKS.test(content.slice(0, Math.min(offset - textStart, 100)).trimEnd());
}

/** Collects wishes for line breaks, blank lines and indents around one element, and gives edits that do not overlap. */
export class Layout {
  readonly margin: Margin;
  readonly #document: Document;
  readonly #dedents = new Map<Line, number>();
  readonly #blankAbove = new Set<Line>();
  /** Offsets in mid-line, and whether the break there needs a blank line. */
  readonly #breaks = new Map<number, boolean>();

  /** `offset` lies on the line that sets the margin. */
  constructor(offset: number, document: Document) {
    this.#document = document;
    this.margin = new Margin(offset, document);
  }

  leadsLine(offset: number): boolean {
    const line = this.#document.lineAt(offset);
    return offset === line.textStart || offset === this.margin.textStartOf(line);
  }

  /** What starts at the offset is to lead a line, with no indent. */
  startLine(offset: number): this {
    if (this.leadsLine(offset)) this.dedent(this.#document.lineAt(offset), Infinity);
    else this.#breaks.set(offset, this.#breaks.get(offset) ?? false);
    return this;
  }

  /** What starts at the offset is to have a blank line above it. Its indent stays. */
  separate(offset: number): this {
    const line = this.#document.lineAt(offset);
    if (!this.leadsLine(offset)) this.#breaks.set(offset, true);
    else if (line.previous && !line.previous.blank) this.#blankAbove.add(line);
    return this;
  }

  dedent(line: Line, columns: number): void {
    this.#dedents.set(line, Math.max(columns, this.#dedents.get(line) ?? 0));
  }

  /** Moves the lines that start in the range to the margin. What is indented against the lines above it stays so. */
  dedentText(range: Range): void {
    let columns = Infinity;
    let aboveIsCode = false;
    for (const line of linesIn(range, this.#document)) {
      const start = this.margin.textStartOf(line);
      if (start < range[0] || start >= range[1] || this.margin.isBlank(line)) continue;
      const isCode = line.kind === 'fencedCode' || itemAt(this.#document.codeInHtml, start)?.kind === 'fence';
      if (!isCode || !aboveIsCode) columns = Math.min(columns, this.margin.indentOf(line));
      if (this.#document.elementAt(line.start)?.name !== 'textarea') this.dedent(line, columns);
      aboveIsCode = isCode;
    }
  }

  /** None if a break would change what is left of its line. */
  edits(): Fix[] {
    const document = this.#document;
    if (![...this.#breaks.keys()].every((offset) => mayBreakAt(offset, document))) return [];
    const { margin } = this;
    const edits: Fix[] = [];
    for (const line of this.#blankAbove) {
      const prefix = margin.isAt(line) ? margin.prefix.trimEnd() : line.blankPrefix;
      edits.push({ range: [line.start, line.start], text: prefix + (line.previous?.ending ?? '') });
    }
    for (const [line, columns] of this.#dedents) {
      const edit = margin.dedent(line, columns);
      if (edit) edits.push(edit);
    }
    for (const [offset, isBlank] of this.#breaks) {
      const ending = document.lineAt(offset).ending || document.lineEnding;
      const text = ending + (isBlank ? margin.prefix.trimEnd() + ending : '') + margin.prefix;
      edits.push({ range: [skipSpacesBack(document.text, offset), offset], text });
    }
    return edits;
  }
}
