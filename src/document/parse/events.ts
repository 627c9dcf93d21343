import { postprocess, preprocess } from 'micromark';
import type { Chunk, Event, ParseContext, Point } from 'micromark-util-types';
import type { Dialect } from '../dialect.js';
import type { InlineRun } from './inline.js';
import { withParser } from './parsers.js';

export interface Labels {
  readonly links: ReadonlySet<string>;
  readonly footnotes: ReadonlySet<string>;
}

/** Whether a page defines a label anywhere. Labels are normalised as micromark does it. */
export type LabelLookup = (kind: keyof Labels, label: string) => boolean;

type Start = Pick<Point, 'line' | 'column' | 'offset'>;

function chunksOf(source: string): Chunk[] {
  // micromark would drop a byte order mark at the start of any text that it is given, and lose count.
  return preprocess()(source.startsWith('\uFEFF') ? `\uFFFD${source.slice(1)}` : source, undefined, true);
}

function tokenizeBlocks(parser: ParseContext, source: string, start: Start): Event[] {
  return parser.document(start).write(chunksOf(source));
}

/** The labels that a stretch of Markdown defines. Inline content is not parsed. */
export function findLabels(source: string, dialect: Dialect): Labels {
  return withParser(source, dialect, (parser) => {
    tokenizeBlocks(parser, source, { line: 1, column: 1, offset: 0 });
    return { links: new Set(parser.defined), footnotes: new Set(parser.gfmFootnotes) };
  });
}

/** Parses a stretch of a page, with positions that count from the start of the page. */
export function parseEvents(source: string, start: Start, dialect: Dialect, isDefined: LabelLookup): Event[] {
  return withParser(source, dialect, (parser) => {
    const blocks = tokenizeBlocks(parser, source, start);
    parser.defined = askingFor(parser.defined, (label) => isDefined('links', label));
    parser.gfmFootnotes = askingFor(parser.gfmFootnotes ?? [], (label) => isDefined('footnotes', label));
    return postprocess(blocks);
  });
}

/** Parses the text of one paragraph, heading or cell. Only the offsets of its tokens count from the page's start. */
export function parseInlineEvents(masked: string, run: InlineRun, dialect: Dialect, isDefined: LabelLookup): Event[] {
  const source = run.map((range) => masked.slice(...range)).join('');
  return withParser(source, dialect, (parser) => {
    parser.defined = askingFor([], (label) => isDefined('links', label));
    parser.gfmFootnotes = askingFor([], (label) => isDefined('footnotes', label));
    const tokenizer = parser.text({ line: 1, column: 1, offset: run[0]?.[0] ?? 0 });
    run.forEach(([start], at) => {
      const skipped = start - (run[at - 1]?.[1] ?? start);
      if (skipped > 0)
        tokenizer.defineSkip({ line: at + 1, column: skipped + 1, offset: start, _index: 0, _bufferIndex: -1 });
    });
    return postprocess(tokenizer.write(chunksOf(source)));
  });
}

/** micromark only ever calls `includes` on its lists of labels, so the rest of the page is read on demand. */
function askingFor(ownLabels: readonly string[], isDefined: (label: string) => boolean): string[] {
  const own = new Set(ownLabels);
  return Object.assign([], { includes: (label: string) => own.has(label) || isDefined(label) });
}
