import type { Block, Line } from './line.js';
import { OPENING_FENCE } from './patterns.js';

const QUOTES_AND_INDENT = /^[\s>]*/;
const VERBATIM_EDGE = /<(\/?)(pre|script|style|textarea)[\s>]/gi;

/** Whether a block is HTML that runs to the next blank line, and takes any Markdown above that for its own. */
export function swallowsMarkdown(block: Block | undefined): boolean {
  return block?.htmlKind === 'block-tag' || block?.htmlKind === 'lone-tag';
}

/** Pairs the edges of code that the scan does not see, because an HTML block swallowed its first line. */
export class FenceFinder {
  readonly #masked: string;
  readonly #neverClosed = new Set<string>();

  constructor(masked: string) {
    this.#masked = masked;
  }

  /** The line that closes the `<pre>`, script or style which a line opens and leaves open. */
  verbatimCloserOf(first: Line, last = first): Line | undefined {
    const [beforeCode = ''] = this.#masked.slice(first.textStart, last.end).split('`', 1);
    const [, closes, written] = [...beforeCode.matchAll(VERBATIM_EDGE)].at(-1) ?? [];
    const name = written?.toLowerCase();
    if (closes || name === undefined || this.#neverClosed.has(name)) return undefined;
    const edge = new RegExp(`<(/?)${name}[\\s>]`, 'i');
    for (let line = last.next; line; line = line.next) {
      const slash = edge.exec(this.#masked.slice(line.start, line.end))?.[1];
      if (slash !== undefined) return slash ? line : undefined;
    }
    this.#neverClosed.add(name);
    return undefined;
  }

  /** The line that closes the fence which `first` opens. `last` is given when a mask joins later lines to `first`. */
  closerOf(first: Line, last = first): Line | undefined {
    const fence = OPENING_FENCE.exec(this.#masked.slice(first.textStart, last.end))?.[0];
    if (!fence || this.#neverClosed.has(fence)) return undefined;
    for (let line = last.next; line; line = line.next) {
      const text = this.#masked.slice(line.start, line.end).replace(QUOTES_AND_INDENT, '').trimEnd();
      if (text.startsWith(fence) && /^(?:`+|~+)$/.test(text)) return line;
    }
    this.#neverClosed.add(fence);
    return undefined;
  }
}
