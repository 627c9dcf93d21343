import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { inlineRunsOf } from '../parse/inline.js';
import type { Range } from '../position.js';
import { guessCodeSpans } from '../scan/code-spans.js';
import { linesOf, type Block } from '../scan/line.js';
import type { MdxDialect } from './dialect.js';
import type { InlineText } from './inline.js';
import type { Stretch } from './stretch.js';

const PIECE_START = /\{|<(?![ \t\r\n])/;
/** Math, an address or a title could take a backtick for its own. */
const MAY_CLAIM_BACKTICK = /\$|\]:|\]\((?![^\s()`]{0,500}\))|(?:\/\/|www\.)(?:\S{0,500}$|\S{500})/i;
const LABEL = /\[((?:\\.|[^[\]\\]){1,999})\]:/g;

/** Cuts the Markdown blocks of a page into the runs of text that may hold a tag or an expression. */
export class InlineTexts {
  readonly #page: Stretch;
  readonly #markdown: string;
  readonly #dialect: MdxDialect;

  constructor(page: Stretch, markdown: string, dialect: MdxDialect) {
    this.#page = page;
    this.#markdown = markdown;
    this.#dialect = dialect;
  }

  /** The labels that the page seems to define. In `[a][{b}]` the braces are then no expression. */
  labels(): string[] {
    const labels = new Set(Array.from(this.#markdown.matchAll(LABEL), ([, label = '']) => normalizeIdentifier(label)));
    return Object.assign([], { includes: (label: string) => labels.has(label) });
  }

  inBlock(block: Block): InlineText[] {
    const { kind, first, last } = block;
    if (kind !== 'paragraph' && kind !== 'heading' && kind !== 'table') return [];
    // The `<` of `| < |` ends its cell's text, so the space after it does not count.
    if (!/[<{]/.test(this.#markdown.slice(first.textStart, last.end))) return [];
    if (kind === 'table') {
      const cells = linesOf(block).flatMap((row) => inlineRunsOf(block, row, this.#markdown)?.flat() ?? []);
      return cells.flatMap((cell) => this.#textOf([cell], false));
    }
    if (kind === 'heading' && first === last) {
      return (inlineRunsOf(block, first, this.#markdown) ?? []).flatMap((run) => this.#textOf(run, false));
    }
    const underline = kind === 'heading' ? last : undefined;
    const lines = linesOf(block)
      .filter((line) => line !== underline)
      .map((line, at): Range => [at > 0 ? line.contentStart : line.textStart, line.end]);
    return this.#textOf(lines, this.#markdown[first.textStart] === '[');
  }

  inRange(range: Range): InlineText[] {
    return this.#textOf([range], false, this.#dialect.directives !== false);
  }

  #textOf(lines: readonly Range[], mayDefineLinks: boolean, directives = this.#dialect.directives): InlineText[] {
    const markdown = withoutPrefixes(this.#markdown, lines);
    if (!mayHoldPiece(markdown)) return [];
    const text = withoutPrefixes(this.#page.text, lines);
    const hasDirectives = directives === true && /:[a-z][\w-]*[[{]/i.test(markdown);
    return [{ text, markdown, start: lines[0]?.[0] ?? 0, reading: this.#page.reading, mayDefineLinks, hasDirectives }];
  }
}

function withoutPrefixes(source: string, lines: readonly Range[]): string {
  return lines
    .map(
      ([start, end], at) =>
        source.slice(lines[at - 1]?.[1] ?? start, start).replaceAll('>', ' ') + source.slice(start, end),
    )
    .join('');
}

/** Most `<` and `{` in prose lie in plain code spans, which are not worth a parse. */
function mayHoldPiece(markdown: string): boolean {
  let done = 0;
  for (const [start, end] of guessCodeSpans(markdown, [0, markdown.length])) {
    const before = markdown.slice(done, start + 1);
    if (PIECE_START.test(before) || MAY_CLAIM_BACKTICK.test(before)) break;
    done = end;
  }
  return PIECE_START.test(markdown.slice(done));
}
