import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Document, Line, Range, Shortcode, Site } from '../../../src/rule-api.js';
import { looksLikeCode } from '../../shared/bodies.js';
import { callAround, infoOf } from '../shared/calls.js';

/** A text that Markdown reads as one document: the body of a call, or undefined for the page. */
export type Scope = Shortcode | undefined;

export interface CrossingReference {
  readonly range: Range;
  readonly isFootnote: boolean;
  readonly scope: Scope;
  readonly definition: Line;
  readonly definitionScope: Scope;
}

const DEFINITION = /^[ \t>]*\[([^[\]\r\n]{1,999})\]:(?=\s*\S)/gm;
/** `[text][label]`, `[label][]`, `[label]` and `[^note]`. */
const REFERENCE = /(?<!\\)\[(\^[^[\]\s]{1,999})\]|(?<![\\\w\]])\[([^[\]]{1,999})\](?:\[([^[\]]{0,999})\]|(?![([]))/g;

/** The references whose definitions all lie in other scopes. */
export function findCrossingReferences(document: Document, site: Site): CrossingReference[] {
  if (!document.shortcodes.some(({ close }) => close)) return [];
  const scopes = new Scopes(document, site);
  const { text, frontMatter } = document;
  const definitions = new Map<string, Map<Scope, Line>>();
  const labelStarts = new Set<number>();
  for (const { 0: lead, 1: label = '', index } of text.matchAll(DEFINITION)) {
    const start = index + lead.indexOf('[');
    labelStarts.add(start);
    const key = normalizeIdentifier(label);
    const byScope = definitions.get(key) ?? new Map<Scope, Line>();
    if (start > (frontMatter?.range[1] ?? -1))
      definitions.set(key, byScope.set(scopes.at(start), document.lineAt(start)));
  }

  const found: CrossingReference[] = [];
  for (const { 0: source, 1: footnote, 2: first = '', 3: second, index } of text.matchAll(REFERENCE)) {
    const byScope = definitions.get(normalizeIdentifier(footnote ?? (second || first)));
    if (!byScope || labelStarts.has(index)) continue;
    const scope = scopes.at(index);
    if (scopes.readersOf(scope).some((reader) => byScope.has(reader))) continue;
    // In a body that may be code, a word in brackets proves nothing.
    const isPlain = footnote === undefined && second === undefined;
    if ((isPlain && !scopes.isMarkdown(scope)) || scopes.mayInclude(scope) || !scopes.isProse(index, scope)) continue;
    if (scopes.mayBeCode(scope)) continue;
    const [definitionScope, definition] = byScope.entries().next().value as [Scope, Line];
    const start = definition.start + definition.text.indexOf('[');
    if (!scopes.isMarkdown(definitionScope) || !scopes.isProse(start, definitionScope)) continue;
    found.push({
      range: [index, index + source.length],
      isFootnote: footnote !== undefined,
      scope,
      definition,
      definitionScope,
    });
  }
  return found;
}

class Scopes {
  readonly #document: Document;
  readonly #site: Site;
  readonly #hiddenBodies = new Map<Shortcode, Document>();
  readonly #including: Set<Scope>;

  constructor(document: Document, site: Site) {
    this.#document = document;
    this.#site = site;
    const includes = document.shortcodes.filter(
      (call) => !call.close && (call.parent ?? call.form === '%') && !infoOf(call, site).output,
    );
    this.#including = new Set(includes.map((call) => this.at(call.range[0])));
  }

  at(offset: number): Scope {
    const call = callAround(offset, this.#document);
    return call && !call.parent && this.#joinsPage(call) ? undefined : call;
  }

  /** What one scope leaves unresolved is read again with the body around it. */
  readersOf(scope: Scope): Scope[] {
    if (!scope) return [undefined];
    if (scope.parent) return [scope, ...this.readersOf(scope.parent)];
    return this.#joinsPage(scope) ? [undefined] : [scope];
  }

  isMarkdown(scope: Scope): boolean {
    return !scope || infoOf(scope, this.#site).body === 'markdown';
  }

  /** A body that the template stores may be highlighted by the call around it, as that of a tab is. */
  mayBeCode(scope: Scope): boolean {
    if (!scope || infoOf(scope, this.#site).body !== undefined) return false;
    return looksLikeCode(scope) || (scope.form === '<' && scope.parent !== undefined);
  }

  /** Whether a call in it may print definitions. */
  mayInclude(scope: Scope): boolean {
    return this.#including.has(scope);
  }

  /** Not code, HTML, front matter or part of a tag. */
  isProse(offset: number, scope: Scope): boolean {
    const document = this.#document;
    const kind = scope && infoOf(scope, this.#site).body;
    // No definition helps a body that is not read as Markdown.
    if (kind === 'raw' || (kind === 'printed' && scope?.form === '<')) return false;
    if (!scope || !document.isMasked([offset, offset + 1])) return isProseIn(document, offset);
    const body = this.#hiddenBodies.get(scope) ?? document.reread(document.getText(scope.body));
    this.#hiddenBodies.set(scope, body);
    return !document.isInCode(scope.range[0]) && isProseIn(body, offset - scope.open.range[1]);
  }

  #joinsPage(call: Shortcode): boolean {
    return call.form === '%' && infoOf(call, this.#site).body !== 'markdown';
  }
}

function isProseIn(document: Document, offset: number): boolean {
  const { kind } = document.lineAt(offset);
  if (kind === 'html' || kind === 'frontMatter' || document.isMasked([offset, offset + 1]) || document.isInCode(offset))
    return false;
  return document.inlineTokenAt(offset, 'htmlText', 'resource', 'autolink') === undefined;
}
