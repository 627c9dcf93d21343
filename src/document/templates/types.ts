import type { Located, Range } from '../position.js';

export interface ShortcodeParameter {
  /** Undefined for a positional parameter. */
  readonly name: string | undefined;
  /** Without its quotes. */
  readonly value: string;
  readonly quote: '"' | '`' | undefined;
  readonly range: Range;
  readonly valueRange: Range;
}

/** One `{{< … >}}` or `{{% … %}}`. */
export interface ShortcodeTag extends Located {
  readonly name: string;
  readonly nameRange: Range;
  readonly form: '<' | '%';
  readonly closing: boolean;
  readonly selfClosing: boolean;
  readonly parameters: readonly ShortcodeParameter[];
  /** Hugo rejects it, and it has no parameters here. It is part of a call only so that its partner has one. */
  readonly isBroken?: true;
}

export type ShortcodeFaultKind =
  | 'unexpected-character'
  | 'mixed-delimiters'
  | 'unterminated-tag'
  | 'unterminated-string'
  | 'unterminated-escape'
  | 'bad-escape'
  | 'mixed-parameters'
  | 'missing-name'
  | 'period-in-name'
  | 'missing-value'
  | 'swallowed-delimiter'
  | 'space-before-equals'
  | 'text-in-closing-tag';

/** Something that starts like a shortcode, and that Hugo's lexer rejects. */
export interface ShortcodeFault {
  readonly kind: ShortcodeFaultKind;
  /** The exact place. */
  readonly range: Range;
  /** The tag as the author probably meant it. */
  readonly tagRange: Range;
}

/** A call: one tag, or everything from an opening tag to its closing tag. */
export interface Shortcode extends Located {
  readonly type: 'shortcode';
  readonly name: string;
  readonly form: '<' | '%';
  readonly parameters: readonly ShortcodeParameter[];
  readonly open: ShortcodeTag;
  readonly close: ShortcodeTag | undefined;
  readonly body: Range | undefined;
  readonly parent: Shortcode | undefined;
  readonly children: readonly Shortcode[];
}

/** A Liquid or Nunjucks tag: `{{ output }}`, `{% statement %}` or `{# comment #}`. */
export interface TemplateTag extends Located {
  readonly type: 'templateTag';
  readonly kind: 'output' | 'statement' | 'comment';
  /** The first word of a statement. Empty for the other kinds. */
  readonly name: string;
  /** What stands between the delimiters, trimmed. */
  readonly content: string;
  /** When false, the range holds the opening delimiter alone. */
  readonly terminated: boolean;
  /** Whether a `-` inside a delimiter removes the white space next to the tag. */
  readonly trimsWhitespace: boolean;
  /** The `endif` of an `if`, and the other way round. */
  readonly partner: TemplateTag | undefined;
}

/** Everything on a page that a template engine reads. */
export interface Templates {
  /** In source order, nested calls included. */
  readonly shortcodes: readonly Shortcode[];
  /** Closing tags that close nothing. */
  readonly strayShortcodeTags: readonly ShortcodeTag[];
  /** Empty unless shortcodes are live. */
  readonly shortcodeFaults: readonly ShortcodeFault[];
  /** Calls in comment form, which Hugo prints and does not run. */
  readonly escapedShortcodes: readonly Range[];
  readonly templateTags: readonly TemplateTag[];
}
