import type { Document } from '../document/document.js';
import { rangeOf, type Range, type Spanned } from '../document/position.js';
import type { Fix } from './messages.js';

/** Builds edits. It has ESLint's methods, and two that know about quotes, lists and line endings. */
export class Fixer {
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
  }

  replaceTextRange(range: Range, text: string): Fix {
    return { range, text };
  }

  replaceText(node: Spanned, text: string): Fix {
    return { range: node.range, text };
  }

  insertTextBeforeRange([start]: Range, text: string): Fix {
    return { range: [start, start], text };
  }

  insertTextBefore(node: Spanned, text: string): Fix {
    return this.insertTextBeforeRange(node.range, text);
  }

  insertTextAfterRange([, end]: Range, text: string): Fix {
    return { range: [end, end], text };
  }

  insertTextAfter(node: Spanned, text: string): Fix {
    return this.insertTextAfterRange(node.range, text);
  }

  removeRange(range: Range): Fix {
    return { range, text: '' };
  }

  remove(node: Spanned): Fix {
    return { range: node.range, text: '' };
  }

  /** Adds a blank line above the line on which the target starts. */
  insertBlankLineBefore(target: Spanned | Range): Fix {
    const line = this.#document.lineAt(rangeOf(target)[0]);
    const ending = line.previous?.ending ?? this.#document.lineEnding;
    return this.insertTextBefore(line, line.blankPrefix + ending);
  }

  /**
   * Adds a blank line below the line on which the target ends. The edit is the one that `insertBlankLineBefore` makes
   * for the next line, so two rules that want the same gap give one blank line.
   */
  insertBlankLineAfter(target: Spanned | Range): Fix {
    const [start, end] = rangeOf(target);
    const line = this.#document.lineAt(Math.max(start, end - 1));
    if (line.next) return this.insertBlankLineBefore(line.next);
    return this.insertTextAfter(line, this.#document.lineEnding + line.prefix.trimEnd());
  }
}
