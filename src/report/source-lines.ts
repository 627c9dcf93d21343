import { Locator } from '../document/position.js';
import { withoutByteOrderMark } from '../engine/lint.js';
import type { LintResult } from '../engine/messages.js';

/** The text that the positions of a result point into. Lines count from 1. */
export class SourceLines {
  readonly text: string;
  readonly #locator: Locator;

  constructor(text: string) {
    this.text = withoutByteOrderMark(text);
    this.#locator = new Locator(this.text);
  }

  static of({ source, output = source }: LintResult): SourceLines | undefined {
    return output === undefined ? undefined : new SourceLines(output);
  }

  lineAt(offset: number): number {
    return this.#locator.lineIndexAt(offset) + 1;
  }

  startOf(line: number): number {
    return this.#locator.lineStarts[line - 1] ?? this.text.length;
  }

  /** Without its line ending. Empty for a line that the text does not have. */
  textOf(line: number): string {
    if (line < 1) return '';
    const start = this.startOf(line);
    let end = this.startOf(line + 1);
    while (end > start && '\r\n'.includes(this.text.charAt(end - 1))) end--;
    return this.text.slice(start, end);
  }
}
