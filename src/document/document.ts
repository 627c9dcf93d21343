import { findAttributeBraces, type AttributeBraces } from './attribute-braces.js';
import { findAttributeLists } from './attribute-lists.js';
import { pairColonFences, type ColonBlock, type ColonFence } from './colon-blocks.js';
import type { Dialect } from './dialect.js';
import { findDirectives, type Directive } from './directives.js';
import { findCodeInHtml, type CodeInHtml } from './html/code-in-html.js';
import { pairElements } from './html/elements.js';
import { findBlockHtmlSwitches } from './html/kramdown-options.js';
import { findLinkComments } from './html/link-comments.js';
import { findRawHtml } from './html/raw.js';
import { readTags } from './html/tags.js';
import type { Comment, HtmlElement, HtmlTag, RawHtml } from './html/types.js';
import { ParsedPage } from './parsed-page.js';
import { indexAt, type Spanned } from './position.js';
import { pairSlashFences, type SlashBlock } from './slash-blocks.js';
import { findAlternativeBranches } from './templates/template-tags.js';
import { findInterpolations, type Interpolation } from './vue/interpolations.js';

/** One page, with what lies beside its tree: HTML, comments and fenced blocks. Each view is made when first read. */
export class Document extends ParsedPage {
  #codeInHtml: CodeInHtml[] | undefined;
  #rawHtml: RawHtml[] | undefined;
  #html: { tags: HtmlTag[]; elements: HtmlElement[]; comments: Comment[] } | undefined;
  #comments: Comment[] | undefined;
  #attributeLists: Spanned[] | undefined;
  #slashBlocks: SlashBlock[] | undefined;
  #page: Document | undefined;
  #memos: Map<unknown, unknown> | undefined;

  get rawHtml(): readonly RawHtml[] {
    return (this.#rawHtml ??= findRawHtml(this));
  }

  /** Fences and code spans that an HTML block swallowed. */
  get codeInHtml(): readonly CodeInHtml[] {
    return (this.#codeInHtml ??= findCodeInHtml(this));
  }

  get htmlTags(): readonly HtmlTag[] {
    return this.#readHtml().tags;
  }

  /** In the order of their opening tags, nested ones included. */
  get htmlElements(): readonly HtmlElement[] {
    return this.#readHtml().elements;
  }

  get comments(): readonly Comment[] {
    return (this.#comments ??= [...this.#readHtml().comments, ...this.mdx.comments, ...findLinkComments(this)].sort(
      (a, b) => a.range[0] - b.range[0],
    ));
  }

  /** `{: .wide}` and `{#id}`, outside code blocks. The parser takes them as text. */
  get attributeLists(): readonly Spanned[] {
    return (this.#attributeLists ??= findAttributeLists(this.masked)
      .filter(([start]) => !this.lineAt(start).isCode)
      .map((range) => ({ range })));
  }

  get slashBlocks(): readonly SlashBlock[] {
    return (this.#slashBlocks ??= this.dialect.mkdocsBlocks ? pairSlashFences(this.blocks) : []);
  }

  /** The `:::` blocks, in the order of their opening lines. */
  get colonBlocks(): readonly ColonBlock[] {
    return this.memo(pairColonFences).blocks;
  }

  /** The lines of colons that close no block. */
  get strayColonFences(): readonly ColonFence[] {
    return this.memo(pairColonFences).strays;
  }

  get directives(): readonly Directive[] {
    return this.memo(findDirectives);
  }

  /** The braces that this page's engine takes for attributes. `attributeLists` has those that look meant as such. */
  get attributeBraces(): readonly AttributeBraces[] {
    return this.memo(findAttributeBraces);
  }

  get interpolations(): readonly Interpolation[] {
    return this.memo(findInterpolations);
  }

  /** What the last `{::options parse_block_html="…" /}` above the offset says. It overrides the site's setting. */
  parsesBlockHtmlAt(offset: number): boolean | undefined {
    const switches = this.memo(findBlockHtmlSwitches);
    return switches[indexAt(switches, offset)]?.isOn;
  }

  /** The page as Hugo's Markdown parser sees it, where every `{{< >}}` call is one word, even with a Markdown body. */
  get page(): Document {
    if (this.#page) return this.#page;
    const { dialect } = this;
    const showsBody = this.shortcodes.some(
      ({ name, form, close }) => close && form === '<' && dialect.isMarkdownBody(name, form),
    );
    const isMarkdownBody: Dialect['isMarkdownBody'] = (name, form) =>
      form === '%' && dialect.isMarkdownBody(name, form);
    return (this.#page = showsBody ? new Document(this.text, { ...dialect, isMarkdownBody }) : this);
  }

  /** The innermost element that holds the offset, in its tags or between them. */
  elementAt(offset: number): HtmlElement | undefined {
    let element = this.htmlElements[indexAt(this.htmlElements, offset)];
    while (element && element.range[1] <= offset) element = element.parent;
    return element;
  }

  /**
   * What a function gives for this page, worked out once however many rules ask. A `WeakMap` keyed by the document
   * would do the same, but keeps finished pages in memory until the next full collection.
   */
  memo<Value>(compute: (document: Document) => Value): Value {
    this.#memos ??= new Map();
    if (!this.#memos.has(compute)) this.#memos.set(compute, compute(this));
    return this.#memos.get(compute) as Value;
  }

  /** Reads other text in this page's dialect, so that a rule can see what its fix would lead to. */
  reread(text: string, changes?: Partial<Dialect>): Document {
    return new Document(text, changes ? { ...this.dialect, ...changes } : this.dialect);
  }

  #readHtml(): { tags: HtmlTag[]; elements: HtmlElement[]; comments: Comment[] } {
    if (this.#html) return this.#html;
    const { tags, comments } = readTags(this);
    return (this.#html = {
      tags,
      comments,
      elements: pairElements(tags, findAlternativeBranches(this.templateTags), this),
    });
  }
}
