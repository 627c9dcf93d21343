import type { Dialect } from '../dialect.js';
import type { Comment } from '../html/types.js';
import { withoutOverlaps, type Mask } from '../masks.js';
import { itemAt, type Locator, type Range, type Spanned } from '../position.js';
import { splitLines } from '../scan/index.js';
import { checkInlineLimits } from '../scan/inline-limits.js';
import { BlockReader } from './blocks.js';
import type { MdxDialect } from './dialect.js';
import { pairJsx } from './elements.js';
import { findLiveFences, findRawLines, withoutHostSyntax } from './host-syntax.js';
import { InlineTexts } from './inline-texts.js';
import { readInline } from './inline.js';
import type { PlacedPiece } from './piece.js';
import { Reading } from './stretch.js';
import type { Mdx, MdxFault } from './types.js';

interface LexedMdx {
  readonly mdx: Mdx;
  readonly masks: readonly Mask[];
}

interface MdxInput {
  readonly text: string;
  readonly bodyStart: number;
  readonly locator: Locator;
  readonly dialect: Dialect;
}

export const NO_MDX: LexedMdx = {
  mdx: { esm: [], expressions: [], tags: [], elements: [], comments: [], faults: [] },
  masks: [],
};

const BRACED_COMMENT = /^\{\s*\/\*((?:(?!\*\/)[^])*)\*\/\s*\}$/d;
const HTML_COMMENT = /^<!--([^]*)-->$/d;

const byStart = (a: Spanned, b: Spanned): number => a.range[0] - b.range[0];

/** Reads blocks first and then text, as Markdown does. A fault is recorded, and reading goes on behind it. */
export function lexMdx({ text, bodyStart, locator, dialect }: MdxInput, mdx: MdxDialect): LexedMdx {
  if (!/[<{]|^(?:import|export) |mdx-code-block/m.test(text)) return NO_MDX;
  const reading = new Reading(text, locator);
  const hidden = [...findLiveFences(text, mdx), ...findRawLines(text, mdx)];
  const page = { text: withSpacesOver(text, hidden), start: 0, reading };
  const markdown = withoutHostSyntax(page.text, mdx);
  const firstLine = splitLines(text, locator).find(({ start }) => start >= bodyStart);
  const removed = hidden.map((range) => ({ range }));
  const blocks = new BlockReader({ page, markdown, firstLine, removed, dialect, mdx });
  checkInlineLimits(markdown, blocks.markdownBlocks);

  const texts = new InlineTexts(page, markdown, mdx);
  const runs = [
    ...blocks.markdownBlocks.flatMap((block) => texts.inBlock(block)),
    ...blocks.looseText.flatMap((range) => texts.inRange(range)),
  ];
  const labels = runs.length > 0 ? texts.labels() : [];
  const inline = runs.flatMap((run) => readInline(run, labels, mdx));
  const pieces = [...blocks.pieces, ...inline].sort(byStart);
  return {
    mdx: {
      esm: blocks.esm,
      expressions: pieces.flatMap(({ expressions }) => expressions),
      tags: pieces.flatMap(({ tag }) => tag ?? []),
      elements: pairJsx(pieces, reading),
      comments: pieces.flatMap((piece) => commentOf(piece, reading) ?? []),
      faults: mergeFaults(pieces, blocks.faults),
    },
    masks: withoutOverlaps([
      ...[...blocks.ranges, ...hidden].map((range): Mask => ({ range, role: 'block' })),
      ...inline.flatMap((piece) => maskOf(piece, text)),
    ]),
  };
}

function commentOf({ kind, range, scope }: PlacedPiece, reading: Reading): Comment | undefined {
  if (kind !== 'html-comment' && kind !== 'expression') return undefined;
  const source = reading.text.slice(...range);
  const [start, end] = (kind === 'expression' ? BRACED_COMMENT : HTML_COMMENT).exec(source)?.indices?.[1] ?? [];
  if (start === undefined || end === undefined) return undefined;
  return {
    type: 'comment',
    form: kind === 'expression' ? 'mdx' : 'html',
    value: source.slice(start, end),
    valueRange: [range[0] + start, range[0] + end],
    closed: true,
    inline: typeof scope !== 'string',
    label: undefined,
    ...reading.locate(range),
  };
}

function withSpacesOver(text: string, ranges: readonly Range[]): string {
  let result = '';
  for (const [start, end] of ranges) result += text.slice(result.length, start) + ' '.repeat(end - start);
  return result + text.slice(result.length);
}

/** A line that starts with a fault is read twice: as a block, and then in its paragraph. */
function mergeFaults(pieces: readonly PlacedPiece[], ofBlocks: readonly MdxFault[]): MdxFault[] {
  const faults = pieces.flatMap((piece) => piece.faults);
  const others = ofBlocks.filter(({ range }) => !itemAt(pieces, range[0])?.faults.length);
  const byOffset = new Map([...others, ...faults].map((fault) => [fault.range[0], fault]));
  return [...byOffset.values()].sort(byStart);
}

function maskOf({ kind, range, expressions, faults }: PlacedPiece, text: string): Mask[] {
  if (kind === 'text') return [];
  if (kind !== 'expression') return [{ range, role: 'tag' }];
  // A heading ID that this host refuses still tells which links were meant to work.
  if (faults.length > 0) return text[range[0] + 1] === '#' ? [] : [{ range, role: 'braces' }];
  return [{ range, role: expressions[0]?.nodeType === undefined ? 'tag' : 'braces' }];
}
