import type { Dialect } from '../dialect.js';
import { LIMITS, LimitError, formatCount } from '../limits.js';
import type { Locator, Range } from '../position.js';
import { FenceFinder, swallowsMarkdown } from './fence-finder.js';
import { Line, lastJoinedLine, type Block } from './line.js';
import { Scanner } from './scanner.js';

export interface Outline {
  readonly lines: readonly Line[];
  readonly blocks: readonly Block[];
  /** The first line of each section. */
  readonly cuts: readonly Line[];
  /**
   * With `fencesOutlastHtml`, each blank line of a fence that touches HTML or of a `<pre>` that shows one, from the end of the line above. The scan
   * has read it as a part of that line, and a mask must make the parser do the same. CommonMark would end the HTML
   * there and take the closing fence for an opening one, so that code and prose change places below.
   */
  readonly bridges: readonly Range[];
}

export interface ScanInput {
  readonly text: string;
  readonly masked: string;
  /** The end of the front matter, or 0. */
  readonly bodyStart: number;
  readonly locator: Locator;
  readonly dialect: Dialect;
}

export function scanOutline({ text, masked, bodyStart, locator, dialect }: ScanInput): Outline {
  const lines = splitLines(text, locator);
  const scanner = new Scanner(masked, dialect);
  const fences = new FenceFinder(masked);
  const bridges: Range[] = [];
  let closer: Line | undefined;
  let line = lines[0];
  for (; line && line.start < bodyStart; line = line.next) line.kind = 'frontMatter';
  for (; line; line = line.next) {
    const first = line;
    const last = lastJoinedLine(line, masked);
    scanner.scan(line, last.end);
    if (line.textStart === line.end && line.start < line.end) markIfTemplate(line);
    while (line !== last) line = hideInMask(line.next as Line, line, text);
    if (!dialect.fencesOutlastHtml || !swallowsMarkdown(last.block) || last.number >= (closer?.number ?? Infinity)) {
      closer = undefined;
      continue;
    }
    closer ??=
      fences.closerOf(first, last) ?? fencedVerbatimCloser(fences.verbatimCloserOf(first, last), first, masked);
    while (closer && line.next && /^[\s>]*$/.test(line.next.text)) {
      bridges.push([line.end, line.next.end]);
      line = hideInMask(line.next, line, text);
    }
  }
  return { lines, blocks: scanner.blocks, cuts: scanner.cuts, bridges };
}

/** Only marks that would open a fence or math make a `<pre>` worth a bridge: other rules need to see its blank lines. */
function fencedVerbatimCloser(closer: Line | undefined, first: Line, masked: string): Line | undefined {
  return closer && /^[ \t>]*(?:```|~~~|\$\$)/m.test(masked.slice(first.end, closer.end)) ? closer : undefined;
}

/** A final line ending starts no further line. */
export function splitLines(text: string, { lineStarts: starts }: Locator): Line[] {
  const lineTooMany = starts[LIMITS.lines + 1];
  if (lineTooMany) throw new LimitError(`The page has more than ${formatCount(LIMITS.lines)} lines.`, lineTooMany);
  const lines: Line[] = [];
  let previous: Line | undefined;
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index] as number;
    if (previous && start === text.length) break;
    const next = index + 1 < starts.length ? starts[index + 1] : undefined;
    const end = next === undefined ? text.length : next - (text[next - 1] === '\n' && text[next - 2] === '\r' ? 2 : 1);
    const line = new Line(text, start, end, previous);
    if (previous) previous.next = line;
    lines.push((previous = line));
  }
  return lines;
}

function firstNonSpace(text: string, from: number, end: number): number {
  let at = from;
  while (at < end && (text[at] === ' ' || text[at] === '\t')) at++;
  return at;
}

/** The parser saw a blank line where the source has a tag that prints nothing. */
function markIfTemplate(line: Line): void {
  const textStart = line.kind === 'marker' ? -1 : line.text.search(/[^ \t>]/);
  if (textStart < 0) return;
  if (!line.isCode) line.kind = 'template';
  line.textStart = line.start + textStart;
  line.contentStart = Math.min(line.contentStart, line.textStart);
  line.indent = line.textStart - line.contentStart;
}

/** A mask hides the line ending above, so to the parser this line is a part of that one. */
function hideInMask(line: Line, above: Line, text: string): Line {
  line.kind = above.isCode ? above.kind : 'template';
  line.container = line.continued = above.container;
  line.textStart = firstNonSpace(text, line.start, line.end);
  line.block = above.block;
  if (line.block) line.block.last = line;
  return line;
}
