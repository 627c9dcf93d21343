import type { AttributeBraces } from '../document/attribute-braces.js';
import type { ColonBlock } from '../document/colon-blocks.js';
import type { Directive } from '../document/directives.js';
import type { Document } from '../document/document.js';
import type { Comment, HtmlElement, HtmlTag } from '../document/html/types.js';
import type { JsxElement, JsxTag, MdxEsm, MdxExpression } from '../document/mdx/types.js';
import type { Include } from '../document/includes.js';
import type { NodeOf, NodeType, Token } from '../document/nodes.js';
import type { Range, Spanned } from '../document/position.js';
import type { Shortcode, TemplateTag } from '../document/templates/types.js';
import type { Interpolation } from '../document/vue/interpolations.js';
import type { Fixer } from './fixer.js';
import type { Fix } from './messages.js';
import type { Site } from './site.js';
import type { Target } from './target.js';

/** The part of JSON Schema that describes rule options. Any other keyword of draft 7 works too. */
export interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: boolean | JsonSchema;
  readonly items?: JsonSchema;
  readonly [keyword: string]: unknown;
}

/** A rule's ID, or that with the only messages that give way to it. */
export type Yielding = string | { readonly rule: string; readonly messageIds: readonly string[] };

export interface RuleMeta<Options extends readonly unknown[], MessageId extends string> {
  readonly type?: 'problem' | 'suggestion' | 'layout';
  readonly docs?: {
    readonly description: string;
    readonly url?: string;
    /** For a built-in rule, its severity in the `recommended` preset. */
    readonly recommended?: 'error' | 'warn';
  };
  /** Must be set for a report to carry a `fix`. */
  readonly fixable?: boolean | 'code' | 'whitespace';
  readonly hasSuggestions?: boolean;
  /** Texts by ID. `{{name}}` stands for that key of a report's `data`. */
  readonly messages?: Readonly<Record<MessageId, string>>;
  /** One schema for each option, as in ESLint. Without it the rule takes no options. */
  readonly schema?: readonly JsonSchema[];
  /** The user's options are merged into these, key by key. */
  readonly defaultOptions?: Options;
  /**
   * Text that must occur in a top-level block for the rule to report on it. Node and token visitors are called only
   * in such blocks, so the others need no parse. On a page with no trigger at all, the rule does not run.
   */
  readonly triggers?: readonly (string | RegExp)[];
  /** The rules that explain the same faults better. A finding is dropped where its extent overlaps one of theirs. */
  readonly yieldsTo?: readonly Yielding[];
  /** Other names and group names that select the rule in configuration and directives, in any letter case. */
  readonly aliases?: readonly string[];
  readonly tags?: readonly string[];
}

export interface Edit extends Fix {
  /** The edit changes how the text up to this offset is read, so other fixes there wait for the next pass. */
  holdsUntil?: number | undefined;
}

export type FixFunction = (fixer: Fixer) => Edit | Iterable<Edit> | null | undefined;
export type MessageData = Readonly<Record<string, string | number>>;

export type SuggestionDescriptor<MessageId extends string> = ({ messageId: MessageId } | { desc: string }) & {
  data?: MessageData;
  fix: FixFunction;
};

export type ReportDescriptor<MessageId extends string> = ({ node: Spanned } | { range: Range }) &
  ({ messageId: MessageId } | { message: string }) & {
    data?: MessageData;
    /** The page renders well where it is published, and would not elsewhere. `recommended` makes this a warning. */
    portability?: boolean | undefined;
    /** For `meta.yieldsTo`: all the text that the fault is about, where that is not the reported range. */
    extent?: Range | undefined;
    /** Takes the place of `meta.yieldsTo`, where it depends on the finding which rule explains it better. */
    yieldsTo?: readonly Yielding[] | undefined;
    /** An edit with one reading, which `--fix` applies. */
    fix?: FixFunction | null | undefined;
    /** Edits that guess at the author's intent, which `--fix` never applies. */
    suggest?: readonly SuggestionDescriptor<MessageId>[] | null | undefined;
  };

/** Typed as a method, so that a rule with its own message IDs still fits in a list of `Rule`s. */
type Report<MessageId extends string> = { report(descriptor: ReportDescriptor<MessageId>): void }['report'];

export interface RuleContext<
  Options extends readonly unknown[] = readonly unknown[],
  MessageId extends string = string,
> {
  readonly id: string;
  readonly document: Document;
  readonly options: Options;
  /** The engines that the page must work on. Never empty. */
  readonly targets: readonly Target[];
  readonly site: Site;
  readonly filename: string;
  /** Whether another rule runs on this page, such as one whose fix would undo this rule's. */
  readonly isRuleOn: (id: string) => boolean;
  readonly report: Report<MessageId>;
}

/** What the document holds beside its tree, by visitor key. */
export interface DocumentItems {
  htmlElement: HtmlElement;
  htmlTag: HtmlTag;
  comment: Comment;
  shortcode: Shortcode;
  templateTag: TemplateTag;
  mdxEsm: MdxEsm;
  mdxExpression: MdxExpression;
  jsxTag: JsxTag;
  jsxElement: JsxElement;
  colonBlock: ColonBlock;
  directive: Directive;
  include: Include;
  interpolation: Interpolation;
  attributeBraces: AttributeBraces;
}

export type Visitors = { [Type in NodeType as Type | `${Type}:exit`]?: (node: NodeOf<Type>) => void } & {
  [Key in keyof DocumentItems]?: (item: DocumentItems[Key]) => void;
} & { [key: `token:${string}`]: ((token: Token) => void) | undefined };

export interface Rule<Options extends readonly unknown[] = readonly unknown[], MessageId extends string = string> {
  readonly meta?: RuleMeta<Options, MessageId>;
  create(context: RuleContext<Options, MessageId>): Visitors;
}

/** Returns the rule as it is, with its nodes, options and message IDs typed. */
export function defineRule<Options extends readonly unknown[] | [] = [], MessageId extends string = string>(
  rule: Rule<Options, MessageId>,
): Rule<Options, MessageId> {
  return rule;
}

/** Whether a name is one of the rule's aliases or tags, in any letter case. */
export function hasOtherName({ meta }: Rule, name: string): boolean {
  return [...(meta?.aliases ?? []), ...(meta?.tags ?? [])].some((other) => other.toLowerCase() === name.toLowerCase());
}
