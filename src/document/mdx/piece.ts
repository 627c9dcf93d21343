import type { Range, Spanned } from '../position.js';
import type { MdxDialect } from './dialect.js';
import { readExpression } from './expression.js';
import { restOf, type Stretch } from './stretch.js';
import { readTag, type TagReading } from './tag.js';

/** What a `<` or a `{` starts, read as far as its author meant it. */
export interface Piece extends Spanned, TagReading {
  /** `text` is a `<` or a `{` that starts nothing. */
  readonly kind: 'tag' | 'expression' | 'html-comment' | 'text';
}

/** A piece with the block or span of Markdown that holds it. The two tags of an element must share that. */
export interface PlacedPiece extends Piece {
  readonly scope: unknown;
}

const NOTHING = { tag: undefined, expressions: [], faults: [] };

export function startsPiece({ text, start }: Stretch, offset: number): boolean {
  const first = text[offset - start];
  return first === '{' || (first === '<' && !' \t\r\n'.includes(text[offset - start + 1] ?? '<'));
}

export function readPiece(stretch: Stretch, offset: number, inline: boolean, dialect: MdxDialect): Piece {
  const single: Range = [offset, offset + 1];
  if (stretch.text[offset - stretch.start] === '{') {
    const read = readExpression(stretch, offset, inline ? 'text' : 'block');
    if (!('kind' in read)) return { ...NOTHING, kind: 'expression', range: read.range, expressions: [read] };
    return { ...NOTHING, kind: read.range[1] > single[1] ? 'expression' : 'text', range: read.range, faults: [read] };
  }
  const comment = readHtmlComment(stretch, offset, dialect);
  if (comment) return comment;
  const read = readTag(stretch, offset, inline);
  return { kind: read.tag ? 'tag' : 'text', range: read.tag?.range ?? single, ...read };
}

export function readHtmlComment(stretch: Stretch, offset: number, dialect: MdxDialect): Piece | undefined {
  const rest = restOf(stretch, offset);
  if (!/^<!--(?!-?>)/.test(rest)) return undefined;
  const closer = rest.indexOf('-->', '<!--'.length);
  if (closer < 0) {
    stretch.reading.countReread(rest.length, offset);
    return undefined;
  }
  const range: Range = [offset, offset + closer + '-->'.length];
  const faults = dialect.htmlComments ? [] : [{ kind: 'html-comment', range, offset } as const];
  return { ...NOTHING, kind: 'html-comment', range, faults };
}
