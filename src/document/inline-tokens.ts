import { innermostToken, type Token } from './nodes.js';
import { inlineRunsOf } from './parse/inline.js';
import { indexAt, itemAt, itemsIn, type Range } from './position.js';
import { startsVisibly, type Block, type Line } from './scan/line.js';
import type { SectionParser } from './section.js';

const INLINE_PARENTS = new Set(['paragraph', 'atxHeadingText', 'setextHeadingText', 'tableContent', 'colonFenceTitle']);

/** Tokenises the inline text of one block or table row, at a fraction of the cost of its section. */
export class InlineTokens {
  readonly #masked: string;
  readonly #parser: SectionParser;
  readonly #byFirstLine = new Map<Line, readonly Token[]>();
  readonly #firstSpanMarks = new Map<Block, number>();

  constructor(masked: string, parser: SectionParser) {
    this.#masked = masked;
    this.#parser = parser;
  }

  of(line: Line): readonly Token[] {
    const { block } = line;
    if (!block) return [];
    let first = block.kind === 'table' ? line : block.first;
    while (first.previous && !startsVisibly(first, this.#masked)) first = first.previous;
    let tokens = this.#byFirstLine.get(first);
    if (!tokens) {
      const runs = inlineRunsOf(block, first, this.#masked);
      tokens = runs ? runs.flatMap((run) => this.#parser.inlineTokensOf(run)) : this.#fromSection(block);
      this.#byFirstLine.set(first, tokens);
    }
    return tokens;
  }

  /** Whether the offset lies in a span of code or math. Text before a block's first backtick or dollar needs no parse. */
  isInSpan(offset: number, line: Line, block: Block): boolean {
    const { start } = block.first;
    const firstMark = this.#firstSpanMarks.get(block) ?? this.#masked.slice(start, block.last.end).search(/[`$]/);
    this.#firstSpanMarks.set(block, firstMark);
    if (firstMark < 0 || offset < start + firstMark) return false;
    return innermostToken(this.of(line), offset, ['codeText', 'mathText']) !== undefined;
  }

  #fromSection({ first, last }: Block): Token[] {
    const range: Range = [first.textStart, last.end];
    return inlineTokensIn(itemAt(this.#parser.sections, range[0])?.tokens ?? [], range);
  }
}

/** The inline tokens and link definitions within a range of block tokens. */
export function inlineTokensIn(tokens: readonly Token[], range: Range): Token[] {
  // micromark starts an underlined heading at the definitions above it, so two tokens can start at one offset.
  const twin = tokens[indexAt(tokens, range[0] - 1) + 1];
  const within = itemsIn(tokens, range);
  if (twin?.type === 'content' && twin.range[0] === range[0] && twin !== within[0]) within.unshift(twin);
  return within.flatMap((token) => {
    if (token.type === 'definition') return [token];
    if (token.type === 'tableDelimiterRow') return [];
    return INLINE_PARENTS.has(token.type) ? token.children : inlineTokensIn(token.children, range);
  });
}
