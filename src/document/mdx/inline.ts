import { parse, postprocess, preprocess } from 'micromark';
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { math } from 'micromark-extension-math';
import { markdownLineEnding } from 'micromark-util-character';
import type { Code, Construct, Event, ParseContext, State, Token } from 'micromark-util-types';
import type { MdxDialect } from './dialect.js';
import { directiveSyntax } from './libraries.js';
import { readPiece, startsPiece, type Piece, type PlacedPiece } from './piece.js';
import type { Stretch } from './stretch.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    mdxPiece: 'mdxPiece';
    mdxPieceText: 'mdxPieceText';
  }
  interface ParseContext {
    readMdxPiece?: ((offset: number) => Piece | undefined) | undefined;
  }
}

/** The text of a paragraph, a heading or a cell. */
export interface InlineText extends Stretch {
  /** The same text without the host's own syntax. */
  readonly markdown: string;
  readonly mayDefineLinks: boolean;
  readonly hasDirectives: boolean;
}

/** An element that starts in one of these must end in it. */
const SPANS = new Set(['emphasis', 'strong', 'strikethrough', 'label', 'directiveTextLabel']);

/** Leaves `<` and `{` to a reader that gets past faults, where MDX's own constructs would throw. */
const piece: Construct = {
  tokenize(effects, ok, nok) {
    let end = 0;
    const isOver = (code: Code): boolean => code === null || this.now().offset >= end;
    const between: State = (code) => {
      if (isOver(code)) {
        effects.exit('mdxPiece');
        return ok(code);
      }
      if (!markdownLineEnding(code)) {
        effects.enter('mdxPieceText');
        return inLine(code);
      }
      // micromark counts on a token for each line ending, and never ends where one is missing.
      effects.enter('lineEnding');
      effects.consume(code);
      effects.exit('lineEnding');
      return between;
    };
    const inLine: State = (code) => {
      if (isOver(code) || markdownLineEnding(code)) {
        effects.exit('mdxPieceText');
        return between(code);
      }
      effects.consume(code);
      return inLine;
    };
    return (code) => {
      end = this.parser.readMdxPiece?.(this.now().offset)?.range[1] ?? 0;
      if (end === 0) return nok(code);
      effects.enter('mdxPiece');
      return between(code);
    };
  },
};

const parsers = new Map<boolean, ParseContext>();

function parserFor(hasDirectives: boolean): ParseContext {
  const mdx = { text: { ['<'.charCodeAt(0)]: piece, ['{'.charCodeAt(0)]: piece } };
  const extensions = [gfmAutolinkLiteral(), gfmFootnote(), gfmStrikethrough(), math(), mdx];
  const parser = parse({
    extensions: [...extensions, ...(hasDirectives ? [directiveSyntax()] : []), { disable: { null: NOT_IN_MDX } }],
  });
  parsers.set(hasDirectives, parser);
  return parser;
}

const NOT_IN_MDX = ['autolink', 'htmlText'];

/** The tags and expressions in a run of text. micromark tells which `<` and `{` lie in code, math or an address. */
export function readInline(run: InlineText, labels: string[], dialect: MdxDialect): PlacedPiece[] {
  const parser = parsers.get(run.hasDirectives) ?? parserFor(run.hasDirectives);
  const pieces = new Map<number, Piece>();
  parser.readMdxPiece = (offset) => {
    if (!startsPiece(run, offset)) return undefined;
    if (!pieces.has(offset)) pieces.set(offset, readPiece(run, offset, true, dialect));
    return pieces.get(offset);
  };
  Object.assign(parser, { defined: labels, gfmFootnotes: [] });
  try {
    const tokenizer = parser[run.mayDefineLinks ? 'content' : 'text']({ line: 1, column: 1, offset: run.start });
    const chunks = preprocess()(run.markdown.replace(/^\uFEFF/, '\uFFFD'), undefined, true);
    return place(postprocess(tokenizer.write(chunks)), pieces, run);
  } finally {
    parser.readMdxPiece = undefined;
  }
}

function place(events: readonly Event[], pieces: ReadonlyMap<number, Piece>, run: InlineText): PlacedPiece[] {
  const placed: PlacedPiece[] = [];
  const spans: Token[] = [];
  for (const [direction, token] of events) {
    if (direction === 'exit') {
      if (token === spans.at(-1)) spans.pop();
    } else if (SPANS.has(token.type)) {
      spans.push(token);
    } else if (token.type === 'mdxPiece') {
      placed.push({ ...(pieces.get(token.start.offset) as Piece), scope: spans.at(-1) ?? run });
    }
  }
  return placed;
}
