import type { Range } from '../position.js';
import type { MdxDialect } from './dialect.js';

const HEADING_ID = /^(#{1,6}(?!#).*?)\{#/gm;
/** A formula holds TeX, or has no space just inside its dollar signs and no digit after them, unlike "$5 or $6". */
const LIKELY_MATH =
  /\$\$+|\$(?=[^$`\r\n]*(?:\\[a-z]|[_^]\{))[^$`\r\n]+\$|\$(?![\s{])[^$`\r\n]*[^\s$`\\]\$(?![\d{])|\$/g;
const LIVE_FENCE = /(?=`)(?<=^ *)(````?) *mdx-code-block$/gm;

/** The lines of the fences around live MDX. The host removes them before it parses, inside other fences too. */
export function findLiveFences(text: string, dialect: MdxDialect): Range[] {
  if (!dialect.liveCodeBlocks || !text.includes('mdx-code-block')) return [];
  const fences: Range[] = [];
  const unclosed = new Set<string>();
  let done = 0;
  for (const { index, 0: opening, 1: marks = '' } of text.matchAll(LIVE_FENCE)) {
    if (index < done || unclosed.has(marks)) continue;
    const closer = new RegExp(`${marks}$(?<=^ *${marks})`, 'gm');
    closer.lastIndex = index + opening.length;
    const closing = closer.exec(text);
    if (closing) fences.push([index, index + opening.length], [closing.index, (done = closer.lastIndex)]);
    else unclosed.add(marks);
  }
  return fences;
}

/** The lines of text in the blocks that the host does not read as MDX. */
export function findRawLines(text: string, { rawBlocks }: MdxDialect): Range[] {
  if (!rawBlocks) return [];
  const lines: Range[] = [];
  let body: Range[] | undefined;
  for (const { index, 0: line } of text.matchAll(/\S.*/g)) {
    const name = /^:{3,}([\w-]*)\s*$/.exec(line)?.[1];
    if (!body) body = name !== undefined && rawBlocks.includes(name) ? [] : undefined;
    else if (name !== '') body.push([index, index + line.length]);
    else {
      for (const range of body) lines.push(range);
      body = undefined;
    }
  }
  return lines;
}

/** The text with filler over the `{` of each heading ID, and over the dollar signs that start no math. */
export function withoutHostSyntax(text: string, { headingIds, math }: MdxDialect): string {
  const plain = headingIds && text.includes('{#') ? text.replace(HEADING_ID, '$1%#') : text;
  if (math !== undefined) return math ? plain : plain.replaceAll('$', '%');
  return plain.replace(LIKELY_MATH, (match) => (match === '$' ? '%' : match));
}
