import type { Range } from '../../../src/rule-api.js';

/** The words of a comment on one line, without the quote marks that start its later lines. */
export function onOneLine(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line, at) => (at === 0 ? line : line.replace(/^[ \t>]+/, '')).trim())
    .join(' ')
    .trim();
}

export function withoutEscapes(title: string): string {
  return title.replace(/\\([\\()"'])/g, '$1');
}

/** kramdown takes a quote mark after a space for the start of a title, and then shows the whole line. */
export function hasOpeningQuote(words: string): boolean {
  return /\s["']/.test(words);
}

/** A comment that every engine drops. */
export function linkComment(words: string, label = '//'): string {
  if (hasOpeningQuote(words)) return `[${label}]: # "${words.replace(/\\(?![\p{L}\p{N}])|"/gu, '\\$&')}"`;
  return `[${label}]: # (${words.replace(/\\(?![\p{L}\p{N}])|[()]/gu, '\\$&')})`;
}

/** Undefined when the words would end the comment early. */
export function mdxComment(words: string): string | undefined {
  return words.includes('*/') ? undefined : `{/* ${words} */}`;
}

/** Undefined when the words would end the comment early, or, in a paragraph, make it visible. */
export function htmlComment(words: string, inline = false): string | undefined {
  return (inline ? /--/ : /--!?>|<!--/).test(words) ? undefined : `<!-- ${words} -->`;
}

/** Something written as a comment, in whatever form. */
export interface WrittenComment {
  readonly range: Range;
  /** Unescaped, on one line. */
  readonly words: string;
  /** The label of a link comment, when it is worth keeping. */
  readonly label?: string;
}
