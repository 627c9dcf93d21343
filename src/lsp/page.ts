import { fileURLToPath } from 'node:url';
import type { Range as TextRange, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range } from '../document/position.js';
import { withoutByteOrderMark } from '../engine/lint.js';
import type { Fix } from '../engine/messages.js';
import { isMarkdownName } from '../files/paths.js';
import { NO_FILE } from '../run/linter.js';

/** Undefined for a text that is no file, such as an untitled one. */
export function pathOf(uri: string): string | undefined {
  try {
    // Editors write the letter of a drive in either case, and the system in upper case.
    return fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}

export const isPage = ({ languageId, uri }: TextDocument): boolean =>
  /^(?:markdown|mdx)\b/i.test(languageId) || isMarkdownName(uri);

/** One version of a text. The linter's offsets leave a byte order mark out, and the editor's count it. */
export class Page {
  readonly uri: string;
  readonly version: number;
  /** As the linter names it. */
  readonly path: string;
  /** Without a byte order mark. */
  readonly text: string;
  readonly #document: TextDocument;
  readonly #markLength: number;

  constructor(uri: string, source: string, version = 0) {
    this.uri = uri;
    this.version = version;
    this.path = pathOf(uri) ?? NO_FILE;
    this.text = withoutByteOrderMark(source);
    this.#document = TextDocument.create(uri, '', version, source);
    this.#markLength = source.length - this.text.length;
  }

  offsetAt(position: TextRange['start']): number {
    return Math.max(0, this.#document.offsetAt(position) - this.#markLength);
  }

  /** For the line and the column of a message. */
  positionOf(line: number, column: number): TextRange['start'] {
    return { line: line - 1, character: column - 1 + (line === 1 ? this.#markLength : 0) };
  }

  rangeOf([start, end]: Range): TextRange {
    const at = (offset: number): TextRange['start'] => this.#document.positionAt(offset + this.#markLength);
    return { start: at(start), end: at(end) };
  }

  editOf({ range, text }: Fix): TextEdit {
    return { range: this.rangeOf(range), newText: text };
  }
}
