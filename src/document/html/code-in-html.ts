import { itemAt, type Range, type Spanned } from '../position.js';
import { guessCodeSpans } from '../scan/code-spans.js';
import { FenceFinder, swallowsMarkdown } from '../scan/fence-finder.js';
import { previousWithText } from '../scan/line.js';
import type { Block, Line } from '../scan/line.js';
import type { ScannedPage } from '../scanned-page.js';

/** Markdown code that an HTML block swallowed. CommonMark passes it on as HTML, but its author meant a sample. */
export interface CodeInHtml extends Spanned {
  readonly kind: 'fence' | 'span';
}

const VERBATIM_EDGE = /<(\/?)(?:pre|code|script|style|textarea)[\s>]|<!--|(-->)/gi;

/** Indented code that looks like more of the HTML above it, or that starts by closing an element. */
export function mayBeIndentedHtml({ kind, first }: Block): boolean {
  if (kind !== 'indentedCode') return false;
  let above = previousWithText(first);
  // A `{% for %}` between two tags leaves a blank line.
  while (above?.kind === 'template' && !above.block) above = previousWithText(above);
  return above?.kind === 'html' || first.content.startsWith('</');
}

/** The fences and the one-line code spans in HTML blocks, in source order. A fence may run on past its block. */
export function findCodeInHtml({ masked, blocks }: ScannedPage): CodeInHtml[] {
  const found: CodeInHtml[] = [];
  const fences = new FenceFinder(masked);
  for (const block of blocks) {
    const { first, last } = block;
    if (!swallowsMarkdown(block) && !mayBeIndentedHtml(block)) continue;
    if (!/`|~~~/.test(masked.slice(first.start, last.end))) continue;
    let isVerbatim = false;
    for (let line: Line | undefined = first; line && line.number <= last.number; line = line.next) {
      if (itemAt(found, line.textStart)) continue;
      const closer = isVerbatim ? undefined : fences.closerOf(line);
      if (closer) {
        found.push({ kind: 'fence', range: [line.textStart, closer.end] });
        continue;
      }
      const spans = guessCodeSpans(masked, [line.textStart, line.end]).reverse();
      const takeSpansBefore = (offset: number): void => {
        for (let range = spans.at(-1); range && range[0] < offset; range = spans.at(-1)) {
          spans.pop();
          if (!isVerbatim && !crossesMarkup(masked, range)) found.push({ kind: 'span', range });
        }
      };
      for (const { index, 1: slash, 2: commentEnd } of masked.slice(line.start, line.end).matchAll(VERBATIM_EDGE)) {
        takeSpansBefore(line.start + index);
        if (!itemAt(found, line.start + index)) isVerbatim = !slash && !commentEnd;
      }
      takeSpansBefore(line.end);
    }
  }
  return found;
}

/** In <td>`</td><td>`</td> and in title="`a`", the backticks are characters. */
function crossesMarkup(masked: string, [start, end]: Range): boolean {
  const inside = masked.slice(start, end);
  if (/^[^<]*<\/[^<]*<[a-z]/i.test(inside) || /^[^<>]*["'] ?\/?>/.test(inside)) return true;
  const before = masked.slice(Math.max(0, start - 200), start);
  return /<[a-z][^<>`]*=["'][^<>"']*$/i.test(before) && !/[<>]/.test(inside);
}
