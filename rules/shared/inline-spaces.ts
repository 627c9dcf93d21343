import type { Document, Range } from '../../src/rule-api.js';

const SPACE = /[^\S\r\n]/;

/** The white space that starts at an offset, within its line. It may be empty. */
export function spaceAfter({ text }: Document, offset: number): Range {
  let end = offset;
  while (SPACE.test(text.charAt(end))) end++;
  return [offset, end];
}

/** The white space that ends at an offset, after the prefixes of its line. It may be empty. */
export function spaceBefore(document: Document, offset: number): Range {
  const { contentStart } = document.lineAt(offset);
  let start = offset;
  while (start > contentStart && SPACE.test(document.text.charAt(start - 1))) start--;
  return [start, offset];
}

export function isEmpty([start, end]: Range): boolean {
  return start === end;
}

/** Whether a letter or a digit stands at an offset. */
export function isWordAt({ masked }: Document, offset: number): boolean {
  return /[\p{L}\p{N}\p{M}\p{Cs}]/u.test(masked.charAt(offset));
}
