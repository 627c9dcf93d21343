import { isAttributeList } from '../attribute-lists.js';
import type { Range } from '../position.js';
import type { Container } from './containers.js';
import type { HtmlBlockKind } from './html-start.js';

export type BlockKind =
  | 'paragraph'
  | 'heading'
  | 'table'
  | 'thematicBreak'
  | 'fencedCode'
  | 'indentedCode'
  | 'math'
  | 'html'
  | 'slashFence'
  | 'colonFence'
  | 'snippet';

/** The lines of one leaf block, known without a parse. Link definitions count as a paragraph. */
export interface Block {
  kind: BlockKind;
  readonly first: Line;
  last: Line;
  /** For an HTML block, what started it and so what ends it. */
  readonly htmlKind?: HtmlBlockKind | undefined;
}

/**
 * `blank` is a line between blocks, `marker` one that only opens a container (`-`, `!!! tip`), and `template` one that
 * the parser does not see: a tag that prints nothing, a later line of a long tag or of a hidden body, or a line of MDX
 * with only imports, exports, tags and expressions.
 */
export type LineKind = BlockKind | 'blank' | 'marker' | 'template' | 'frontMatter';

/** One line of the source. */
export class Line {
  readonly #source: string;
  /** Starts at 1. */
  readonly number: number;
  readonly start: number;
  /** Before the line ending. */
  readonly end: number;
  readonly previous: Line | undefined;
  next: Line | undefined = undefined;
  kind: LineKind = 'blank';
  block: Block | undefined = undefined;
  /** The innermost container that the line is in. */
  container: Container | undefined = undefined;
  /** The innermost container that began above and whose prefix this line carries. */
  continued: Container | undefined = undefined;
  /** It goes on with a paragraph though it lacks that paragraph's prefix. */
  lazy = false;
  /** After the prefixes of its containers. */
  contentStart: number;
  /** After the prefixes and the indent. */
  textStart: number;
  /** The columns between `contentStart` and `textStart`. */
  indent = 0;

  constructor(source: string, start: number, end: number, previous: Line | undefined) {
    this.#source = source;
    this.number = (previous?.number ?? 0) + 1;
    this.start = this.contentStart = this.textStart = start;
    this.end = end;
    this.previous = previous;
  }

  get range(): Range {
    return [this.start, this.end];
  }

  get text(): string {
    return this.#source.slice(this.start, this.end);
  }

  /** The text after the prefixes and the indent. */
  get content(): string {
    return this.#source.slice(this.textStart, this.end);
  }

  /** `\n`, `\r\n` or `\r`. Empty on a last line that has none. */
  get ending(): string {
    return this.#source.slice(this.end, this.next?.start ?? this.#source.length);
  }

  /** Nothing but prefixes and white space. True inside code and HTML too, where `kind` is that of the block. */
  get blank(): boolean {
    return this.textStart >= this.end && this.kind !== 'marker';
  }

  /** Code or display math, fences included. */
  get isCode(): boolean {
    return this.kind === 'fencedCode' || this.kind === 'indentedCode' || this.kind === 'math';
  }

  /** The whole line is `{: .wide}` or `{#id}`, which belongs to the block that it touches. */
  get isAttributeList(): boolean {
    return !this.isCode && this.#source[this.textStart] === '{' && isAttributeList(this.content.trimEnd());
  }

  /** What a new line needs at its start to stay in this line's container. */
  get prefix(): string {
    return this.container?.prefix ?? '';
  }

  /** What a blank line directly above this one must hold to break no container: `>` in a quote. */
  get blankPrefix(): string {
    return this.continued?.prefix.trimEnd() ?? '';
  }
}

/** The lines from `first` to `last`, both included. */
export function linesOf({ first, last }: { first: Line; last: Line }): Line[] {
  const lines: Line[] = [];
  for (let line: Line | undefined = first; line && line.number <= last.number; line = line.next) lines.push(line);
  return lines;
}

/** False when a mask hides the line ending above. */
export function startsVisibly({ start }: Line, masked: string): boolean {
  return start === 0 || masked[start - 1] === '\n' || masked[start - 1] === '\r';
}

/** The parser reads a line and those after it as one, for as long as a mask hides their line endings. */
export function lastJoinedLine(first: Line, masked: string): Line {
  let last = first;
  while (last.next && !startsVisibly(last.next, masked)) last = last.next;
  return last;
}

export function previousWithText(line: Line): Line | undefined {
  let above = line.previous;
  while (above?.blank) above = above.previous;
  return above;
}

export function nextWithText(line: Line): Line | undefined {
  let below = line.next;
  while (below?.blank) below = below.next;
  return below;
}
