import { LIMITS, tooDeep } from './limits.js';
import type { Located, Range } from './position.js';
import { liesIn, type Container } from './scan/containers.js';
import type { Line } from './scan/line.js';
import type { ScannedPage } from './scanned-page.js';

/** A line that starts with three or more colons, whether or not the engine accepts it. */
export interface ColonFence {
  readonly line: Line;
  /** The colons. */
  readonly marks: Range;
  /** The first word after them. Empty on a closing line. */
  readonly name: string;
  readonly nameRange: Range;
  /** What follows the name, such as ` Title` or `[Title]{.wide}`, without white space at its end. */
  readonly rest: string;
}

/** A `:::` block as its author meant it: each closing line ends the innermost block that it can. */
export interface ColonBlock extends Located {
  readonly type: 'colonBlock';
  readonly name: string;
  readonly open: ColonFence;
  /** Without one, the range goes to the end of the page, or of the list item, quote or block around. */
  readonly close: ColonFence | undefined;
  readonly parent: ColonBlock | undefined;
}

export interface ColonFences {
  /** In the order of their opening lines. */
  readonly blocks: readonly ColonBlock[];
  /** Closing lines that close nothing. */
  readonly strays: readonly ColonFence[];
}

type Block = { -readonly [Key in Exclude<keyof ColonBlock, 'position'>]: ColonBlock[Key] };

const FENCE_PARTS = /^(:{3,})(\s*)([^\s[{:]*)(.*)/s;
/** A line of ASCII art, which nobody meant as a block. */
const DRAWING = /^:+[,.;'`~=_-]{2}[^\p{L}\p{N}]*$/u;

export const sizeOfFence = ({ marks }: ColonFence): number => marks[1] - marks[0];

/** Reads a line that starts with colons, wherever it stands. */
export function readColonFence(line: Line): ColonFence | undefined {
  const [, colons, space = '', name = '', rest = ''] = FENCE_PARTS.exec(line.content.trimEnd()) ?? [];
  if (colons === undefined) return undefined;
  const marks: Range = [line.textStart, line.textStart + colons.length];
  const nameStart = marks[1] + space.length;
  return { line, marks, name, nameRange: [nameStart, nameStart + name.length], rest };
}

const hasContainers = ({ dialect }: ScannedPage): boolean => (dialect.containers?.family ?? 'unknown') !== 'unknown';

export function pairColonFences(page: ScannedPage): ColonFences {
  return hasContainers(page) ? pairColonLines(page, ({ kind }) => kind === 'colonFence') : { blocks: [], strays: [] };
}

/** Pairs the lines that are taken for fences, which may be text to the page's engine. */
export function pairColonLines(page: ScannedPage, isFence: (line: Line) => boolean): ColonFences {
  const blocks: Block[] = [];
  const strays: ColonFence[] = [];
  const open: Block[] = [];
  const endDownTo = (depth: number, end: number): void => {
    for (const block of open.splice(depth)) block.range = [block.range[0], end];
  };
  let lastEnd = 0;
  for (const line of page.masked.includes(':::') ? page.lines : []) {
    if (line.blank) continue;
    while (open.length > 0 && !liesIn(line.container, containerOf(open.at(-1) as Block))) endDownTo(-1, lastEnd);
    const fence = isFence(line) && !DRAWING.test(line.content) ? readColonFence(line) : undefined;
    if (fence && (fence.name !== '' || fence.rest !== '')) {
      const range: Range = [line.textStart, line.end];
      const parent = open.at(-1) as ColonBlock | undefined;
      const block: Block = { type: 'colonBlock', name: fence.name, open: fence, close: undefined, parent, range };
      blocks.push(block);
      // `:::note Text :::` is meant to be whole.
      if (!fence.rest.endsWith(':::')) open.push(block);
      if (open.length > LIMITS.nesting) {
        if (hasContainers(page)) throw tooDeep('Containers are', line.textStart);
        // So many are no containers, but lines such as `::: my.module`, which need no end.
        open.length = 0;
      }
    } else if (fence) {
      const depth = depthClosedBy(fence, open);
      const block = open[depth];
      if (block) {
        endDownTo(depth + 1, lastEnd);
        endDownTo(depth, line.end);
        block.close = fence;
      } else {
        strays.push(fence);
      }
    }
    lastEnd = line.end;
  }
  endDownTo(0, lastEnd);
  return { strays, blocks: blocks.map((block) => Object.assign(block, { position: page.positionOf(block.range) })) };
}

const containerOf = ({ open: { line } }: Block): Container | undefined => (line.lazy ? line.continued : line.container);

/** The innermost block with as many colons, or else the outermost with fewer, as in the engines. */
function depthClosedBy(fence: ColonFence, open: readonly Block[]): number {
  const size = sizeOfFence(fence);
  const equal = open.findLastIndex((block) => sizeOfFence(block.open) === size);
  return equal >= 0 ? equal : open.findIndex((block) => sizeOfFence(block.open) < size);
}
