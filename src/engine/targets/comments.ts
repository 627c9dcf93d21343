import type { TraitTable } from './names.js';

/** How an engine treats the ways of writing a comment. */
export interface CommentTraits {
  /** `{::comment}…{:/comment}` is hidden. */
  readonly kramdownComments: boolean;
}

const COMMON: CommentTraits = { kramdownComments: false };

export const COMMENT_TRAITS: TraitTable<CommentTraits> = {
  github: COMMON,
  commonmark: COMMON,
  hugo: COMMON,
  jekyll: { kramdownComments: true },
  mkdocs: COMMON,
  eleventy: COMMON,
  pandoc: COMMON,
  classic: COMMON,
};
