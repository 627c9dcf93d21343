import type { Document } from '../../src/rule-api.js';
import { HIDDEN, findInlineMarks } from './inline-marks.js';

export const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[-:| \t]+$/;

const BLOCK_SYNTAX: readonly (readonly [name: string, start: RegExp])[] = [
  // "# of rows" counts things.
  ['heading', /^#{1,6}[ \t]+(?!of\b)\S|^#{2,6}[ \t]+\S/],
  ['code block', /^(?:`{3,}[^`]*|~{3,}.*)$/],
  ['rule', /^(?:-{3,}|\*{3,}|_{3,})[ \t]*$/],
  ['list', /^(?:[-+*]|\d{1,9}[.)])[ \t]+\S/],
  ['quote', /^>/],
  ['table', /^\|.*\|[ \t]*$/],
  ['table', DELIMITER_ROW],
  ['definition', /^\[[^\]]+\]:[ \t]/],
];

/** The name of the block that a line of text would start, were it read as Markdown. */
export function blockSyntaxOf(content: string): string | undefined {
  return BLOCK_SYNTAX.find(([, start]) => start.test(content))?.[0];
}

/** The name of some Markdown that the text plainly holds. Tags and what they quote do not count. */
export function markdownSyntaxOf(content: string, document?: Document): string | undefined {
  return (
    blockSyntaxOf(content) ?? findInlineMarks(content.replace(/<\/?[a-z][^<>]*>/gi, HIDDEN), 0, document)[0]?.syntax
  );
}
