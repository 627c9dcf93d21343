import type { Comment } from '../html/types.js';
import type { Located, Range, Spanned } from '../position.js';

export interface JavaScriptName extends Spanned {
  readonly name: string;
}

/** A block of `import` and `export` statements. */
export interface MdxEsm extends Located {
  readonly type: 'mdxEsm';
  /** The variables that it declares. A default export is listed as `default`. */
  readonly declared: readonly JavaScriptName[];
  /** `sourceRange` leaves the quotes out. */
  readonly imports: readonly {
    readonly source: string;
    readonly sourceRange: Range;
    readonly names: readonly string[];
  }[];
}

/** JavaScript in braces: in the text, as a block, or in a tag. */
export interface MdxExpression extends Located {
  readonly type: 'mdxExpression';
  /** The source between the braces. */
  readonly value: string;
  readonly place: 'text' | 'block' | 'attribute';
  /** The ESTree type, such as `Identifier`. Undefined when the braces hold only comments or nothing. */
  readonly nodeType: string | undefined;
  /** The variables that are read whenever the page renders, so not those in functions or behind a condition. */
  readonly reads: readonly JavaScriptName[];
}

export interface JsxAttribute extends Spanned {
  /** As written. Undefined for `{...spread}`. */
  readonly name: string | undefined;
  /** A value in quotes, without them. */
  readonly value: string | undefined;
  readonly valueRange: Range | undefined;
  readonly expression: MdxExpression | undefined;
}

export interface JsxTag extends Located {
  readonly type: 'jsxTag';
  /** As written, such as `div` or `Menu.Item`. Empty for a fragment. */
  readonly name: string;
  readonly nameRange: Range;
  readonly closing: boolean;
  readonly selfClosing: boolean;
  readonly attributes: readonly JsxAttribute[];
  /** It shares its line with text, so its element must end in the same paragraph, heading or cell. */
  readonly inline: boolean;
  /** Undefined for a closing tag that closes nothing. */
  readonly element: JsxElement | undefined;
}

/** An element as the author meant it, whatever Markdown blocks lie between its tags. */
export interface JsxElement extends Located {
  readonly type: 'jsxElement';
  readonly name: string;
  readonly open: JsxTag;
  readonly close: JsxTag | undefined;
  /**
   * `split`: its tags lie in different blocks or spans of Markdown, which MDX refuses. The range of an `unclosed`
   * element is its opening tag alone.
   */
  readonly end: 'tag' | 'self-closed' | 'split' | 'unclosed';
  readonly parent: JsxElement | undefined;
  readonly children: readonly JsxElement[];
}

export type MdxFaultKind =
  /** `<3`, `Map<K, V>`, `<https://…>`. The range is the `<`. */
  | 'not-a-tag'
  /** `<img src="a", alt="b">` */
  | 'malformed-tag'
  /** `<td colspan=2>`. The range is the value. */
  | 'unquoted-value'
  /** `<Chart data={a b} />` */
  | 'invalid-attribute'
  /** `</div class="a">`, `</br/>` */
  | 'crowded-closing-tag'
  | 'html-comment'
  /** `{a: 1}`. The range ends at the matching brace, or is the `{` alone. */
  | 'invalid-expression'
  | 'invalid-esm'
  /** No blank line stands between an import or export and the text below. The range is its first character. */
  | 'text-after-esm'
  /** A tag or an expression that starts a line in a list or quote goes on in a line that lacks the prefix. */
  | 'lazy-line';

/** Something that the MDX compiler cannot read. */
export interface MdxFault extends Spanned {
  readonly kind: MdxFaultKind;
  /** Where the compiler gives up. */
  readonly offset: number;
  /** The JavaScript parser's words, where it had a say. */
  readonly reason?: string;
}

/** The MDX of a page. Each list is in source order. */
export interface Mdx {
  readonly esm: readonly MdxEsm[];
  /** Those in tags included. */
  readonly expressions: readonly MdxExpression[];
  /** Without the JSX inside JavaScript. */
  readonly tags: readonly JsxTag[];
  readonly elements: readonly JsxElement[];
  /** HTML comments, whether or not the host allows them, and braces that hold one comment and nothing else. */
  readonly comments: readonly Comment[];
  /** What cannot be read at all. Tags that do not pair up show in `tags` and `elements`. */
  readonly faults: readonly MdxFault[];
}
