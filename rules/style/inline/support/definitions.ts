import type { Document, Range, Token } from '../../../../src/rule-api.js';
import { BRACKETED, labelOf, normalizeLabel } from './links.js';
import { childOf, findTokens, maskedText, type Search } from './suspects.js';

export interface Definition {
  /** Normalised. A footnote's starts with `^`. */
  readonly label: string;
  /** For a footnote, its label alone. */
  readonly range: Range;
  /** Undefined for a footnote. */
  readonly token: Token | undefined;
}

const definitionsByDocument = new WeakMap<Document, Definition[]>();

/** The link and footnote definitions of a page, in source order. */
export function definitionsOf(document: Document): readonly Definition[] {
  let definitions = definitionsByDocument.get(document);
  if (!definitions) {
    definitions = [...linkDefinitions(document), ...footnoteDefinitions(document)];
    definitions.sort((a, b) => a.range[0] - b.range[0]);
    definitionsByDocument.set(document, definitions);
  }
  return definitions;
}

/** The definition that counts for each label: the first. */
export function definitionsByLabel(document: Document): Map<string, Definition> {
  return new Map(
    definitionsOf(document)
      .toReversed()
      .map((definition) => [definition.label, definition]),
  );
}

function linkDefinitions(document: Document): Definition[] {
  const startsWithLabel = ({ index }: RegExpExecArray): boolean =>
    document.masked[document.lineAt(index).block?.first.textStart ?? index] === '[';
  const tokens = new Set(findTokens(document, { pattern: /\]:/g, where: startsWithLabel }, 'definition'));
  return [...tokens].map((token) => {
    const label = childOf(token, 'definitionLabel', 'definitionLabelString') ?? token;
    return { label: normalizeLabel(maskedText(document, label)), range: token.range, token };
  });
}

function footnoteDefinitions(document: Document): Definition[] {
  return [...document.masked.matchAll(/\[(\^(?:\\.|[^\s[\]\\]){1,999})\]:/g)].flatMap(
    ({ index, 0: all, 1: label = '' }) => {
      let { container } = document.lineAt(index);
      while (container && container.start > index) container = container.parent;
      if (container?.type !== 'footnoteDefinition' || container.start !== index) return [];
      return { label: normalizeLabel(label), range: [index, index + all.length] as const, token: undefined };
    },
  );
}

/** The links, images and footnote calls that refer to a label which `isWanted` accepts when the search gets there. */
export function* referencesTo(
  document: Document,
  isWanted: (label: string) => boolean,
): Generator<{ token: Token; label: string }> {
  const search: Search = { pattern: BRACKETED, where: ({ 1: label = '' }) => isWanted(normalizeLabel(label)) };
  for (const token of findTokens(document, search, 'link', 'image', 'gfmFootnoteCall')) {
    const label =
      token.type === 'gfmFootnoteCall'
        ? normalizeLabel(maskedText(document, token).slice(1, -1))
        : labelOf(document, token);
    if (label !== undefined && isWanted(label)) yield { token, label };
  }
}
