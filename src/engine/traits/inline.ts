/** Marks such as `**` with the character on each side of their run. The edge of the text counts as a line ending. */
export interface MarkInText {
  readonly mark: string;
  readonly before: string;
  readonly after: string;
}

/** Where an engine takes `*`, `_` and `~~` for markup. */
export interface EmphasisTraits {
  readonly opens: (place: MarkInText) => boolean;
  readonly closes: (place: MarkInText) => boolean;
  /** Whether `*` or `_` works within emphasis of the same strength that has the outer one. */
  readonly nests: (outer: string, inner: string) => boolean;
  /** The four marks in `**a****b**` are one run, and neither close nor open. */
  readonly readsWholeRuns: boolean;
}

export interface FenceTraits {
  /** What closes a fence: one `as-long` or longer, one of the `same` length and indent, or for want of those `any`. */
  readonly closer: 'as-long' | 'same' | 'any';
  /** A fence that nothing closes makes code of the rest, or shows as text. */
  readonly unclosed: 'code' | 'text';
  /** What ends it early: a line that is indented less than its `item`, that after a blank line, or less than its `fence`. */
  readonly tornBy: 'item' | 'item-after-blank-line' | 'fence';
  /** A fence shows as text when more than its language stands after it. */
  readonly oneWordInfo: boolean;
}

/** How an engine reads emphasis, links and code. */
export interface InlineTraits {
  readonly emphasis: EmphasisTraits;
  /** In `[a](my file.md)` all up to the parenthesis is the address. */
  readonly spacesInAddresses: boolean;
  /** The same for `[a]: my file.md`. */
  readonly spacesInDefinitions: boolean;
  /** `[text] [label]` is one link. */
  readonly spacedReferences: boolean;
  /** A link definition needs no blank line between it and the text above. */
  readonly definitionsInterruptText: boolean;
  /** The text of a heading is a label for a link to it. */
  readonly headingsDefineLabels: boolean;
  /** One backtick with a space on each side opens code. */
  readonly loneBacktickOpens: boolean;
  readonly fences: FenceTraits | undefined;
}
