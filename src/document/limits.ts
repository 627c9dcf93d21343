/** Bounds on one page. Past them the parser needs minutes or overflows the stack; real pages are far below. */
export const LIMITS = {
  /** Quotes, list items and other containers inside each other; also inline markup, shortcodes and HTML elements. */
  nesting: 100,
  /** Characters that can open inline markup (`[`, `]`, `*`, `_`, `~`, `` ` ``, `<`, `$`) in one paragraph or row. */
  inlineMarks: 10_000,
  /** Tokens held for one page, which bounds memory. */
  tokens: 2_000_000,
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
