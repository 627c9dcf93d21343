// Parsing every paragraph costs more than all rules together, so a rule names its suspects with a pattern first.

import { guessCodeSpans, itemAt } from '../../src/rule-api.js';
import type { Document, Line, Range, Spanned, Token } from '../../src/rule-api.js';

/** A global pattern over the masked text, and what to ask of a match before its paragraph is parsed. */
export interface Search {
  readonly pattern: RegExp;
  readonly where?: (match: RegExpExecArray) => boolean;
}

const codeSpansByLine = (): Map<Line, Spanned[]> => new Map();

export function isProse({ block }: Line): boolean {
  return block?.kind === 'paragraph' || block?.kind === 'heading' || block?.kind === 'table';
}

/** What are probably the code spans of a line's block or table row. This needs no parse. */
export function likelyCodeSpans(document: Document, line: Line): readonly Spanned[] {
  const { first, last } = line.block && line.block.kind !== 'table' ? line.block : { first: line, last: line };
  let spans = document.memo(codeSpansByLine).get(first);
  if (!spans) {
    spans = guessCodeSpans(document.masked, [first.textStart, last.end]).map((range) => ({ range }));
    document.memo(codeSpansByLine).set(first, spans);
  }
  return spans;
}

/** The inline tokens of each paragraph, heading or table row with a suspect that does not start inside a code span. */
export function* suspectRuns(document: Document, { pattern, where }: Search): Generator<readonly Token[]> {
  let previous: readonly Token[] | undefined;
  for (const match of document.masked.matchAll(pattern)) {
    const line = document.lineAt(match.index);
    if (!isProse(line) || where?.(match) === false) continue;
    const codeStart = itemAt(likelyCodeSpans(document, line), match.index)?.range[0] ?? Infinity;
    if (codeStart < match.index) continue;
    const tokens = document.inlineTokensOf(line);
    if (tokens !== previous) yield tokens;
    previous = tokens;
  }
}

/** The tokens of some types in the runs with a suspect, in source order. Attribute lists hold none. */
export function* findTokens(document: Document, search: Search, ...types: string[]): Generator<Token> {
  for (const run of suspectRuns(document, search)) {
    yield* descendants(run, ...types).filter(({ range }) => !isInAttributeList(document, range[0]));
  }
}

export function descendants(tokens: readonly Token[], ...types: string[]): Token[] {
  const found: Token[] = [];
  const visit = (token: Token): void => {
    if (types.includes(token.type)) found.push(token);
    token.children.forEach(visit);
  };
  tokens.forEach(visit);
  return found;
}

/** Follows a path of types down from a token. */
export function childOf(token: Token | undefined, ...path: string[]): Token | undefined {
  return path.reduce((parent, type) => parent?.children.find((child) => child.type === type), token);
}

export function ancestorOf({ parent }: Token, ...types: string[]): Token | undefined {
  return parent && (types.includes(parent.type) ? parent : ancestorOf(parent, ...types));
}

export function isInAttributeList(document: Document, offset: number): boolean {
  return itemAt(document.attributeLists, offset) !== undefined;
}

/** Whether the character at an offset is Markdown text, and no part of any markup. */
export function isPlainText(document: Document, offset: number): boolean {
  const token = document.inlineTokenAt(offset);
  return token?.type === 'data' && !ancestorOf(token, 'resource', 'definition') && !isInAttributeList(document, offset);
}

export function maskedText(document: Document, target: Spanned | Range): string {
  return document.masked.slice(...('range' in target ? target.range : target));
}
