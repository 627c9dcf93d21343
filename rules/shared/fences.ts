// Once a fence ends in the wrong place, each fence below it that was meant to close opens, and code and prose change
// places. So the fences of a page are read here in order, as their author meant them.

import { indexAt, itemAt, linesOf, type Block, type Document, type Line, type Range } from '../../src/rule-api.js';
import { trustedUpTo } from './derailing-fences.js';

/** A line that looks like a fence, whatever the parser makes of it. */
export interface FenceLine {
  readonly line: Line;
  /** Of the marks. */
  readonly range: Range;
  readonly marks: string;
  readonly info: string;
}

/**
 * `sound`: it closes where it was meant to. `torn`: its container ends above `closer`. `nested`: the closing fence of a
 * sample in it ends it above `closer`. `runsOn`: it takes in the opening fence `next`. `unclosed`: nothing closes it.
 * `refused`: a backtick after it makes it text.
 */
export type Fence = { readonly block: Block; readonly opener: FenceLine } & (
  | { readonly state: 'sound' | 'torn' | 'nested' | 'refused'; readonly closer: FenceLine }
  | { readonly state: 'runsOn'; readonly next: FenceLine }
  | { readonly state: 'unclosed' }
);

const INFO_WITH_QUOTE = /^ ?[^\s`]+ +[^\s`]*["'[{]/;
export const MARKDOWN_LANGUAGE = /^\W*(?:md|mdx|markdown|gfm|rmd|qmd)\b/i;

export const fencesOf = (document: Document): readonly Fence[] => document.memo(readFences).fences;

/** Whether the parser has lost track of the fences here, so that what it takes for prose may be code. */
export function isDerailed(document: Document, offset: number): boolean {
  return itemAt(document.memo(readFences).derailed, offset) !== undefined || offset > document.memo(trustedUpTo);
}

function fenceLinesOf(document: Document): FenceLine[] {
  const found: FenceLine[] = [];
  const { masked } = document;
  const search = /```|~~~/g;
  for (let match = search.exec(masked); match; match = search.exec(masked)) {
    const line = document.lineAt(match.index);
    search.lastIndex = line.end;
    if (match.index !== line.textStart && !/^[\s>]*$/.test(masked.slice(line.start, match.index))) continue;
    const { 1: marks, 2: info = '' } = /^(`+|~+)(.*)/.exec(masked.slice(match.index, line.end)) ?? [];
    // ```code``` is a span, and ```js title="`a`" was meant as a fence.
    if (
      marks &&
      (marks.startsWith('~') || !info.includes('`') || (INFO_WITH_QUOTE.test(info) && !info.includes(marks)))
    )
      found.push({ line, range: [match.index, match.index + marks.length], marks, info: info.trim() });
  }
  return found;
}

function readFences(document: Document): { fences: Fence[]; derailed: { range: Range }[] } {
  const all = fenceLinesOf(document);
  const fences: Fence[] = [];
  const derailed: { range: Range }[] = [];
  for (let at = 0; at < all.length; at++) {
    const opener = all[at] as FenceLine;
    const { block } = opener.line;
    const isRefused = block?.kind === 'paragraph' && opener.marks.startsWith('`') && opener.info.includes('`');
    if (!block || (!isRefused && (block.kind !== 'fencedCode' || block.first !== opener.line))) continue;
    const fence = isRefused ? refusedFence(block, all, at) : readFence(document, block, all, at);
    if (!fence) continue;
    const boxEnd = isRefused ? undefined : endOfBoxIn(document, fence);
    if (boxEnd) {
      // The engine ends the code there, and the parser does not.
      const end = indexAt(all, block.last.end);
      const opensCode = 'closer' in fence && fence.closer === all[end];
      at = opensCode ? beforeNextOpener(all, end) : end;
      derailed.push({
        range: [boxEnd.start, opensCode ? (all[at + 1]?.line.start ?? document.text.length) : block.last.end],
      });
      continue;
    }
    fences.push(fence);
    if (fence.state === 'sound' || !('closer' in fence)) continue;
    at = backOnTrack(all, indexAt(all, fence.closer.range[0]));
    derailed.push({
      range: [isRefused ? opener.range[0] : block.last.end, all[at + 1]?.line.start ?? document.text.length],
    });
  }
  return { fences, derailed };
}

/** The `:::` that ends a fence which its author left open. One in a sample has the fence's end and the box's below it. */
function endOfBoxIn(document: Document, { block, state }: Fence): Line | undefined {
  if (!document.dialect.containers) return undefined;
  const { colonBlocks } = document;
  let box = colonBlocks[indexAt(colonBlocks, block.first.start)];
  while (box && box.range[1] < block.first.end) box = box.parent;
  if (!box || (box.close && state !== 'runsOn')) return undefined;
  const colons = document.getText(box.open.marks);
  return linesOf(block).find(
    ({ content, indent }) => indent < 4 && content.startsWith(colons) && /^:+\s*$/.test(content),
  );
}

function backOnTrack(all: readonly FenceLine[], from: number): number {
  const closer = all[from] as FenceLine;
  if (closer.line.block?.first !== closer.line || closer.line.kind !== 'fencedCode') return from;
  return beforeNextOpener(all, from);
}

/** The index of the last fence line before one that has a language and opens a block, as it was meant to. */
function beforeNextOpener(all: readonly FenceLine[], from: number): number {
  let at = from + 1;
  while (at < all.length && !all[at]?.info) at++;
  while (at < all.length && all[at]?.line.block?.first !== all[at]?.line) at++;
  return at - 1;
}

function readFence(document: Document, block: Block, all: readonly FenceLine[], at: number): Fence {
  const opener = all[at] as FenceLine;
  const isAlike = ({ marks }: FenceLine): boolean => marks.startsWith(opener.marks);
  const isInReach = ({ line, range }: FenceLine): boolean =>
    range[0] === line.textStart && (line.indent < 4 || !document.dialect.indentedCode);
  const end = indexAt(all, block.last.end);
  const inside = all.slice(at + 1, end + 1).filter((each) => isAlike(each) && isInReach(each));
  const closer = inside.find(({ info }) => info === '');
  const next = inside.find(({ info }) => info !== '');
  const below = all[end + 1];
  const isOneOver = (all.length - 1 - end) % 2 === 1;
  const isMarkdown = MARKDOWN_LANGUAGE.test(opener.info);

  if (next) {
    const outermost = isMarkdown || isOneOver ? closerAtDepth(all, at) : undefined;
    if (outermost && closer && outermost !== closer) return { block, opener, state: 'nested', closer: outermost };
    const isSample = closer && (isMarkdown || (next.line.next === closer.line && next.line.previous === opener.line));
    return isSample ? { block, opener, state: 'sound', closer } : { block, opener, state: 'runsOn', next };
  }
  if (closer) {
    const outermost = isMarkdown ? closerAfterBareSample(closer, all.slice(end + 1, end + 3)) : undefined;
    return outermost
      ? { block, opener, state: 'nested', closer: outermost }
      : { block, opener, state: 'sound', closer };
  }
  const isTorn = below?.info === '' && isAlike(below) && (isOneOver || all[end + 2]?.info !== '');
  return isTorn ? { block, opener, state: 'torn', closer: below } : { block, opener, state: 'unclosed' };
}

const MOST_SAMPLES = 40;

function refusedFence(block: Block, all: readonly FenceLine[], at: number): Fence | undefined {
  const closer = closerAtDepth(all, at);
  return closer && { block, opener: all[at] as FenceLine, state: 'refused', closer };
}

/** The closing fence, if every fence with a language opens a sample and every other closes one. */
function closerAtDepth(all: readonly FenceLine[], at: number): FenceLine | undefined {
  const { marks } = all[at] as FenceLine;
  let depth = 1;
  return all.slice(at + 1, at + MOST_SAMPLES).find((each) => {
    if (each.marks.startsWith(marks)) depth += each.info === '' ? -1 : 1;
    return depth === 0;
  });
}

/** A sample with no language seems to close the block. Its code then touches a second fence, and a third follows. */
function closerAfterBareSample(first: FenceLine, [second, third]: readonly FenceLine[]): FenceLine | undefined {
  if (second?.info !== '' || third?.info !== '' || !second.marks.startsWith(first.marks)) return undefined;
  const holdsCode = second.line !== first.line.next;
  const isTight = linesOf({ first: first.line, last: second.line }).every(({ blank }) => !blank);
  return holdsCode && isTight && third.line === second.line.next ? third : undefined;
}
