import type { Expression, Options, Program } from 'acorn';
import { tooDeep } from '../limits.js';
import { javaScriptParser } from './libraries.js';

const OPTIONS: Options = { ecmaVersion: 2024, sourceType: 'module', preserveParens: true };
const TRIVIA = /(?:\s+|\/\*[^]*?\*\/|\/\/.*[\r\n])*/y;

export interface SyntaxFault {
  readonly reason: string;
  /** Counts from the start of the source, as `readUpTo` does. */
  readonly at: number;
  /** At the length of the source, more text could mend the fault. */
  readonly readUpTo: number;
}

/** The offset after the white space and the comments at an offset. */
export function skipTrivia(source: string, from: number): number {
  TRIVIA.lastIndex = from;
  TRIVIA.test(source);
  return TRIVIA.lastIndex;
}

/** The expression that the source starts with. `offset` is the source's place in the page. */
export function parseExpression(source: string, offset: number): Expression | SyntaxFault {
  return attempt(() => javaScriptParser().parseExpressionAt(source, 0, OPTIONS), source, offset);
}

export function parseModule(source: string, offset: number): Program | SyntaxFault {
  return attempt(() => javaScriptParser().parse(source, OPTIONS), source, offset);
}

/** The first offset from `from` on at which every bracket of the source is closed, or `from` if there is none. */
export function endOfBrackets(source: string, from: number): number {
  let depth = 0;
  try {
    for (const { type, end } of javaScriptParser().tokenizer(source, OPTIONS)) {
      if (['(', '[', '{', '${'].includes(type.label)) depth++;
      else if ([')', ']', '}'].includes(type.label)) depth--;
      if (depth <= 0 && end >= from) return end;
    }
  } catch {
    // The parser meets the same fault, and names it.
  }
  return from;
}

function attempt<Result>(parse: () => Result, source: string, offset: number): Result | SyntaxFault {
  try {
    return parse();
  } catch (error) {
    const { message, pos, raisedAt } = error as SyntaxError & { pos: number; raisedAt: number };
    if (error instanceof RangeError || message.includes('stack space')) throw tooDeep('JavaScript is', offset);
    const reason = message.replace(/ \(\d+:\d+\)$/, '');
    return { reason, at: pos, readUpTo: reason === 'Unterminated comment' ? source.length : raisedAt };
  }
}
