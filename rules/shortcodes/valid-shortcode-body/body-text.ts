import type { Document, Range, Shortcode } from '../../../src/rule-api.js';
import { markdownSyntaxOf } from '../../shared/markdown-syntax.js';

/** A line of a body that is not blank. */
export interface BodyLine {
  /** Without its indent. */
  readonly range: Range;
  readonly indent: string;
  readonly content: string;
  /** The line endings between it and the line before, or the opening tag. */
  readonly breaksBefore: number;
}

const NOT_PROSE =
  /<(pre|code|script|style|textarea|svg|math)\b[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)|<\/?[a-z][^<>]*>/gi;
/** Subscripts and formulas look like links and emphasis. */
const NOT_PROSE_LINE = /[$\\]|\w\[/;

/** The source of a body with filler over the calls in it, so that offsets stay the same. */
export function ownText({ body, children }: Shortcode, document: Document): string {
  if (!body) return '';
  const ends = [body[0], ...children.map(({ range }) => range[1])];
  const pieces = children.map(
    ({ range: [start, end] }, at) => document.getText([ends[at] as number, start]) + 'x'.repeat(end - start),
  );
  return pieces.join('') + document.getText([ends.at(-1) as number, body[1]]);
}

export function linesOfBody(text: string, start: number): BodyLine[] {
  const lines: BodyLine[] = [];
  let breaksBefore = 0;
  for (const { 1: indent = '', 2: content = '', index } of text.matchAll(/([ \t]*)([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const from = start + index + indent.length;
    if (content !== '') lines.push({ range: [from, from + content.length], indent, content, breaksBefore });
    breaksBefore = content === '' ? breaksBefore + 1 : 1;
  }
  return lines;
}

/** The first thing in a stretch of text that is plainly meant as Markdown. */
export function findMarkdown(text: string, start: number): { what: string; range: Range } | undefined {
  const prose = text.replace(NOT_PROSE, (markup) => markup.replace(/[^\r\n]/g, 'x'));
  const found = linesOfBody(prose, start).map(({ content, range }) => ({
    what: NOT_PROSE_LINE.test(content) ? undefined : markdownSyntaxOf(content.slice(0, 2000)),
    range,
  }));
  // One dash may lead the author of a quotation, and plain text has its own uses for rules and ">".
  const isList = found.filter(({ what }) => what === 'list').length > 1;
  const first = found.find(
    ({ what }) => what && (what === 'list' ? isList : !['rule', 'quote', 'definition'].includes(what)),
  );
  return first?.what === undefined ? undefined : { what: first.what, range: first.range };
}
