import { LIMITS, tooDeep } from '../limits.js';
import type { Range } from '../position.js';
import type { ScannedPage } from '../scanned-page.js';
import {
  BLOCK_TAG_NAMES,
  ENDED_BY_OPENING,
  IMPLIED_BY_CHILD,
  OPTIONAL_END_TAG_NAMES,
  VOID_TAG_NAMES,
} from './names.js';
import type { UnpairedTag } from './tags.js';
import type { HtmlElement } from './types.js';

type Element = { -readonly [Key in Exclude<keyof HtmlElement, 'open'>]: HtmlElement[Key] } & {
  open: UnpairedTag;
  children: HtmlElement[];
};

/**
 * Pairs tags into elements, across Markdown blocks. The elements are in the order of their opening tags.
 * `alternatives` are the later branches of the page's template conditions.
 */
export function pairElements(
  tags: readonly UnpairedTag[],
  alternatives: readonly Range[],
  document: ScannedPage,
): HtmlElement[] {
  const elements: Element[] = [];
  const branches = alternatives.toReversed();
  const page = new OpenElements(document, [0, Infinity]);
  // {% if a %}<div a>{% else %}<div b>{% endif %} opens one element, so each later branch pairs on its own.
  const scopes = [page];
  for (const tag of tags) {
    const at = tag.range[0];
    const leaveScopes = (): void => {
      while ((scopes.at(-1) ?? page).range[1] <= at) scopes.pop()?.endAll();
    };
    leaveScopes();
    while ((branches.at(-1)?.[0] ?? Infinity) <= at) {
      scopes.push(new OpenElements(document, branches.pop() as Range));
      leaveScopes();
    }
    const scope = scopes.at(-1) ?? page;
    if (tag.closing) scope.close(tag);
    else elements.push(scope.open(tag));
  }
  for (const scope of scopes) scope.endAll();
  nest(elements, document);
  return elements;
}

class OpenElements {
  readonly range: Range;
  readonly #document: ScannedPage;
  readonly #stack: Element[] = [];
  readonly #counts = new Map<string, number>();
  /** For a table or a part of one, the elements that a browser has opened in it without a tag. */
  readonly #implied = new Map<Element, Set<string>>();

  constructor(document: ScannedPage, range: Range) {
    this.#document = document;
    this.range = range;
  }

  get #isBranch(): boolean {
    return this.range[1] !== Infinity;
  }

  open(tag: UnpairedTag): Element {
    const { name, range, position } = tag;
    if (!tag.component) {
      this.#endImplied(tag);
      this.#noteImpliedParents(name);
    }
    const foreign = name === 'svg' || name === 'math' || this.#isInForeignContent();
    const end =
      VOID_TAG_NAMES.has(name) && !foreign && !tag.component ? 'void' : tag.selfClosing ? 'self-closed' : 'unclosed';
    const unpaired = { close: undefined, parent: undefined, children: [] };
    const element: Element = { type: 'htmlElement', name, open: tag, end, foreign, range, position, ...unpaired };
    tag.element = element;
    if (end === 'unclosed') {
      this.#stack.push(element);
      this.#count(name, 1);
    }
    return element;
  }

  close(tag: UnpairedTag): void {
    if (this.#closeImplied(tag)) return;
    if (!this.#counts.get(tag.name)) {
      tag.inAlternativeBranch = this.#isBranch;
      return;
    }
    while (this.#stack.at(-1)?.name !== tag.name) this.#pop(tag.range[0]);
    const element = this.#stack.pop() as Element;
    this.#count(tag.name, -1);
    Object.assign(element, { close: tag, end: 'tag', range: [element.range[0], tag.range[1]] });
    tag.element = element;
  }

  endAll(): void {
    for (let top = this.#stack.at(-1); top; top = this.#stack.at(-1)) {
      top.open.inAlternativeBranch = this.#isBranch;
      this.#pop(Math.min(this.#endOfBlockAt(top.open.range[1]), this.range[1]));
    }
  }

  /** `<li>` ends an open `li`, and whatever was left open inside it, but does not look past a `ul`. */
  #endImplied(tag: UnpairedTag): void {
    const ended = ENDED_BY_OPENING.get(tag.name);
    if (!ended) return;
    let keep = this.#stack.length;
    for (let index = keep - 1; index >= Math.max(0, this.#stack.length - LIMITS.nesting); index--) {
      const { name } = this.#stack[index] as Element;
      if (ended.includes(name)) keep = index;
      else if (name !== 'p' && (BLOCK_TAG_NAMES.has(name) || name === 'select' || name === 'ruby')) break;
    }
    while (this.#stack.length > keep) this.#pop(tag.range[0]);
  }

  /** `<table><tr>` has a `tbody`, and `<tbody><td>` a `tr`. */
  #noteImpliedParents(name: string): void {
    const parent = this.#stack.at(-1);
    if (!parent || !/^t(?:able|body|head|foot)$/.test(parent.name)) return;
    const implied = this.#implied.get(parent) ?? new Set();
    this.#implied.set(parent, implied);
    implied.delete(name);
    for (const [around, children] of IMPLIED_BY_CHILD) {
      if (children.includes(name) && (around === 'tr' || parent.name === 'table')) implied.add(around);
    }
  }

  #closeImplied(tag: UnpairedTag): boolean {
    if ((tag.name === 'head' || tag.name === 'body') && !this.#counts.get(tag.name) && this.#counts.get('html'))
      return (tag.endsImpliedElement = true);
    if (!IMPLIED_BY_CHILD.has(tag.name)) return false;
    const nearby = this.#stack.slice(-LIMITS.nesting);
    const parent = nearby.findLast(
      (open) => open.name === 'table' || open.name === tag.name || this.#implied.get(open)?.has(tag.name),
    );
    if (!parent || parent.name === tag.name || !this.#implied.get(parent)?.delete(tag.name)) return false;
    while (this.#stack.at(-1) !== parent) this.#pop(tag.range[0]);
    return (tag.endsImpliedElement = true);
  }

  /** Ends the innermost element, which has no closing tag, at the latest at that offset. */
  #pop(limit: number): void {
    const element = this.#stack.pop() as Element;
    this.#count(element.name, -1);
    if (!OPTIONAL_END_TAG_NAMES.has(element.name) || element.foreign || element.open.component) return;
    // After a blank line, Markdown's own next block ends a paragraph.
    let end = element.name === 'p' ? Math.min(limit, this.#endOfBlockAt(element.open.range[1])) : limit;
    while (end > element.open.range[1] && /\s/.test(this.#document.text[end - 1] ?? '')) end--;
    element.end = 'implied';
    element.range = [element.range[0], Math.max(end, element.open.range[1])];
  }

  #endOfBlockAt(offset: number): number {
    return this.#document.lineAt(offset).block?.last.end ?? offset;
  }

  #isInForeignContent(): boolean {
    const top = this.#stack.at(-1);
    return top !== undefined && top.foreign && top.name !== 'foreignobject';
  }

  #count(name: string, change: number): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }
}

function nest(elements: readonly Element[], document: ScannedPage): void {
  const around: Element[] = [];
  for (const element of elements) {
    const [start, end] = element.range;
    for (let top = around.at(-1); top && top.range[1] < end; top = around.at(-1)) {
      // <p>Text <div>…</div>: the paragraph's implied end comes before an element that outlasts it.
      if (top.end === 'implied' && top.range[1] > start) top.range = [top.range[0], start];
      around.pop();
    }
    element.parent = around.at(-1);
    around.at(-1)?.children.push(element);
    if (around.push(element) > LIMITS.nesting) throw tooDeep('HTML elements are', start);
  }
  for (const element of elements) element.position = document.positionOf(element.range);
}
