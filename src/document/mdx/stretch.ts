import { LIMITS, LimitError } from '../limits.js';
import type { Located, Locator, Range } from '../position.js';

/** What all readers of one page share. */
export class Reading {
  readonly text: string;
  readonly #locator: Locator;
  #reread = 0;

  constructor(text: string, locator: Locator) {
    this.text = text;
    this.#locator = locator;
  }

  locate(range: Range): Located {
    return { range, position: this.#locator.positionOf(range) };
  }

  /** After a fault, reading starts again just behind its opener. That must not add up to the square of the page. */
  countReread(characters: number, offset: number): void {
    this.#reread += characters;
    if (this.#reread > LIMITS.rereadCharacters) {
      throw new LimitError('The page holds too many unclosed tags, braces or comments to parse.', offset);
    }
  }
}

/** The text that a tag or an expression may run on in: a paragraph, a cell, or the rest of a container. */
export interface Stretch {
  /** With spaces in place of the marks of quotes. */
  readonly text: string;
  /** The offset of that text in the page. */
  readonly start: number;
  readonly reading: Reading;
}

export function restOf({ text, start }: Stretch, offset: number): string {
  return text.slice(offset - start);
}
