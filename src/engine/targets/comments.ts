import type { TraitTable } from './names.js';

/** How an engine treats the ways of writing a comment. */
export interface CommentTraits {
  /** `{::comment}…{:/comment}` is hidden. */
  readonly kramdownComments: boolean;
  /** In a paragraph, an HTML comment that holds `--` is shown as text, as before CommonMark 0.31. */
  readonly strictInlineComments: boolean;
  /** The blocks that stop being what they are when they touch an HTML comment. */
  readonly commentBreaks: readonly ('table' | 'list')[];
  /** A link comment is hidden inside a quote or a list too. */
  readonly linkCommentsInContainers: boolean;
  /** A link comment is shown when a word in its parentheses starts with a quote mark. */
  readonly quotesShowLinkComments: boolean;
  /** A link comment with `---` or `===` right below it is shown as a heading. */
  readonly underlinesLinkComments: boolean;
  readonly pipeTables: boolean;
}

const COMMON: CommentTraits = {
  kramdownComments: false,
  strictInlineComments: false,
  commentBreaks: [],
  linkCommentsInContainers: true,
  quotesShowLinkComments: false,
  underlinesLinkComments: false,
  pipeTables: true,
};

export const COMMENT_TRAITS: TraitTable<CommentTraits> = {
  github: { ...COMMON, strictInlineComments: true },
  commonmark: { ...COMMON, strictInlineComments: true },
  hugo: { ...COMMON, strictInlineComments: true },
  jekyll: {
    ...COMMON,
    kramdownComments: true,
    commentBreaks: ['table'],
    quotesShowLinkComments: true,
    underlinesLinkComments: true,
  },
  mkdocs: COMMON,
  eleventy: COMMON,
  pandoc: COMMON,
  classic: { ...COMMON, commentBreaks: ['list'], linkCommentsInContainers: false, pipeTables: false },
};
