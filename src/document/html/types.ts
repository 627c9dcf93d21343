import type { Located, Range } from '../position.js';

export interface HtmlAttribute {
  /** In lower case. */
  readonly name: string;
  /** As written, without its quotes. Undefined when there is no `=`. */
  readonly value: string | undefined;
  readonly range: Range;
  readonly valueRange: Range | undefined;
}

/** A tag that its author meant as HTML. Inside an element, that includes one which an indent turned into code. */
export interface HtmlTag extends Located {
  readonly type: 'htmlTag';
  /** In lower case. */
  readonly name: string;
  readonly nameRange: Range;
  readonly closing: boolean;
  /** It ends in `/>`, whatever a browser makes of that. */
  readonly selfClosing: boolean;
  readonly attributes: readonly HtmlAttribute[];
  /** It stands in a paragraph, a heading or a table cell, not in an HTML block. */
  readonly inline: boolean;
  /** Undefined for a closing tag that closes nothing. */
  readonly element: HtmlElement | undefined;
  /** It stands in an `else` branch of a template, and its partner outside that branch. */
  readonly inAlternativeBranch: boolean;
  /** On a Vue page its name starts with a capital, so it is no HTML element, even if it is called `Link` or `Input`. */
  readonly component?: boolean;
  /** A closing tag with no `element` that is valid HTML: the `</tbody>` after rows that stand right in their table. */
  readonly endsImpliedElement?: boolean;
}

/** An element as the author meant it, whatever Markdown blocks lie between its tags. */
export interface HtmlElement extends Located {
  readonly type: 'htmlElement';
  readonly name: string;
  readonly open: HtmlTag;
  readonly close: HtmlTag | undefined;
  /**
   * How it ends. `implied` is an optional end tag that was left out. The range of an `unclosed` element is its opening
   * tag alone, so it has no children.
   */
  readonly end: 'tag' | 'void' | 'self-closed' | 'implied' | 'unclosed';
  /** It is SVG or MathML, where `/>` really closes an element. */
  readonly foreign: boolean;
  readonly parent: HtmlElement | undefined;
  readonly children: readonly HtmlElement[];
}

/** `<!-- text -->`, a JavaScript comment in the braces of MDX, or a link definition that serves as a comment: `[//]: # (text)`. */
export interface Comment extends Located {
  readonly type: 'comment';
  readonly form: 'html' | 'link' | 'mdx';
  /** The source between the delimiters. */
  readonly value: string;
  readonly valueRange: Range;
  readonly closed: boolean;
  /** It stands in a paragraph, a heading or a table cell. */
  readonly inline: boolean;
  /** The label of a link comment, normalised as mdast's `identifier` is. */
  readonly label: string | undefined;
}

/** A stretch that the Markdown parser passes on as it is: an HTML block, or one inline tag or comment. */
export interface RawHtml {
  readonly range: Range;
  readonly inline: boolean;
}
