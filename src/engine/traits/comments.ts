/** How an engine treats the ways of writing a comment. */
export interface CommentTraits {
  /** `{::comment}…{:/comment}` is hidden. */
  readonly kramdownComments: boolean;
  /** In a paragraph, an HTML comment that holds `--` is shown as text, as before CommonMark 0.31. */
  readonly strictInlineComments: boolean;
  /** In a paragraph, `--->` does not end a comment. */
  readonly extraDashShowsComment?: boolean;
  /** A link comment that spans lines is shown. */
  readonly lineBreaksShowLinkComments?: boolean;
  /** A link comment is hidden inside a quote or a list too. */
  readonly linkCommentsInContainers: boolean;
  /** A link comment is shown when a word in its parentheses starts with a quote mark. */
  readonly quotesShowLinkComments: boolean;
  /** A link comment with `---` or `===` right below it is shown as a heading. */
  readonly underlinesLinkComments: boolean;
}
