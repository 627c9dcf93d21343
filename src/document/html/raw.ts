import { memoised } from '../memo.js';
import type { Token } from '../nodes.js';
import { itemAt, type Range, type Spanned } from '../position.js';
import { guessCodeSpans } from '../scan/code-spans.js';
import { lastJoinedLine, type Line } from '../scan/line.js';
import { startOfSurplusCells } from '../scan/patterns.js';
import type { ParsedPage } from '../parsed-page.js';
import { plainTagsIn } from './plain-tags.js';
import type { RawHtml } from './types.js';

/** What every inline tag, comment and declaration starts with. An autolink such as `<https://…>` does not. */
const TAG_START = /<(?:\/?[a-z][a-z\d-]*[\s/>]|[!?])/gi;

/** The raw HTML of a page, in source order. Only prose with a tag that is in doubt is parsed. */
export function findRawHtml(document: ParsedPage): RawHtml[] {
  if (document.dialect.mdx || !document.masked.includes('<')) return [];
  const raw: RawHtml[] = document.blocks
    .filter(({ kind }) => kind === 'html')
    .map(({ first, last }) => ({ range: [first.textStart, last.end], inline: false }));
  const isPlainlyInCodeSpan = plainCodeSpanTest(document.masked);
  let searched: readonly Token[] | undefined;
  let prose: { end: number; isPlain: boolean } | undefined;
  for (const { index } of document.masked.matchAll(TAG_START)) {
    const line = document.lineAt(index);
    if (line.isCode || line.block?.kind === 'html') continue;
    if (!prose || index >= prose.end) {
      const around = proseAround(line, document.masked);
      const tags = around && plainTagsIn(document.masked, around);
      for (const range of tags ?? []) raw.push({ range, inline: true });
      prose = around && { end: around[1], isPlain: tags !== undefined };
    }
    if (prose?.isPlain || isPlainlyInCodeSpan(index, line)) continue;
    const tokens = document.inlineTokensOf(line);
    if (tokens !== searched) collectInlineHtml(tokens, raw);
    searched = tokens;
  }
  return (document.dialect.vue ? outsideSurplusCells(raw, document) : raw).sort((a, b) => a.range[0] - b.range[0]);
}

/** The paragraph or heading that a line is in, or its row if no mask joins that to other lines. */
function proseAround(line: Line, masked: string): Range | undefined {
  const { block } = line;
  if (block?.kind === 'paragraph' || block?.kind === 'heading') return [block.first.textStart, block.last.end];
  return line.kind === 'table' && lastJoinedLine(line, masked) === line ? [line.textStart, line.end] : undefined;
}

/** A table drops the cells that it has no column for, so Vue never gets to judge their tags. */
function outsideSurplusCells(raw: readonly RawHtml[], document: ParsedPage): RawHtml[] {
  const endOfCells = memoised(({ kind, block, content, textStart }: Line) =>
    kind === 'table' && block ? textStart + startOfSurplusCells(block.first.content, content) : Infinity,
  );
  return raw.filter(({ range: [start] }) => start <= endOfCells(document.lineAt(start)));
}

/** Math, a tag's attribute or an address could take a backtick for its own. */
const MAY_CLAIM_BACKTICK = /[$<]|\]:|\]\((?![^\s()`]*\))/;

/** Most of what looks like a tag in prose is a placeholder in a code span, which is not worth a parse. */
function plainCodeSpanTest(masked: string): (offset: number, line: Line) => boolean {
  let known: { first: Line; spans: Spanned[] } | undefined;
  return (offset, line) => {
    const { first, last } = line.block && line.block.kind !== 'table' ? line.block : { first: line, last: line };
    if (known?.first !== first)
      known = { first, spans: sureCodeSpans(masked, [first.textStart, last.end], line.kind === 'table') };
    return itemAt(known.spans, offset) !== undefined;
  };
}

function sureCodeSpans(masked: string, range: Range, isRow: boolean): Spanned[] {
  const sure: Spanned[] = [];
  let done = range[0];
  for (const span of guessCodeSpans(masked, range)) {
    const endsCell = isRow && masked.slice(...span).includes('|');
    if (endsCell || MAY_CLAIM_BACKTICK.test(masked.slice(done, span[0] + 1))) break;
    sure.push({ range: span });
    done = span[1];
  }
  return sure;
}

function collectInlineHtml(tokens: readonly Token[], raw: RawHtml[]): void {
  for (const { type, range, children } of tokens) {
    if (type === 'htmlText') raw.push({ range, inline: true });
    // The description of an image becomes an attribute, where a tag is text.
    else if (type !== 'image') collectInlineHtml(children, raw);
  }
}
