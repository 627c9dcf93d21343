/** Bounds on one page. Past them the parser needs minutes, or more stack or memory than it has. */
export const LIMITS = {
  lines: 1_000_000,
  /** Quotes, list items and other containers inside each other; also inline markup, shortcodes and HTML elements. */
  nesting: 100,
  /** Characters that can start inline markup, in one paragraph or row. */
  inlineMarks: 10_000,
  /** Characters that are read again because a comment, a code span, or a tag or brace of MDX is not closed. */
  rereadCharacters: 20_000_000,
  /** Tokens of one top-level block, which are all in memory at once. */
  sectionTokens: 1_200_000,
  pageTokens: 2_500_000,
  /** The net under the other limits, and under a rule that never ends. */
  seconds: 60,
} as const;

/** A page is past a limit. The file gets a fatal message and the run goes on. */
export class LimitError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.name = 'LimitError';
    this.offset = offset;
  }
}

export function tooDeep(what: string, offset: number): LimitError {
  return new LimitError(`${what} nested more than ${LIMITS.nesting} levels deep.`, offset);
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
