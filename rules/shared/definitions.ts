import { itemAt, linesOf, type Block, type Document, type Range, type Token } from '../../src/rule-api.js';
import { BRACKETED, labelOf, normalizeLabel } from './link-tokens.js';
import { childOf, descendants, findTokens, maskedText, type Search } from './inline-tokens.js';
import { perPage } from './per-page.js';

export interface Definition {
  /** Normalised. A footnote's starts with `^`. */
  readonly label: string;
  /** For a footnote, its label alone. */
  readonly range: Range;
  readonly isFootnote: boolean;
}

const PLAIN_DEFINITION = /^\[([^\s[\]\\^][^[\]\\]{0,900})\]:[ \t]*[^\s\p{Cc}<()\\]+(?: +"[^"\\]*")?[ \t]*$/u;

/** The link and footnote definitions of a page, in source order. */
export const definitionsOf = perPage((document): readonly Definition[] =>
  [...linkDefinitions(document), ...footnoteDefinitions(document)].sort((a, b) => a.range[0] - b.range[0]),
);

/** The definition that counts for each label: the first. */
export function definitionsByLabel(document: Document): Map<string, Definition> {
  return new Map(
    definitionsOf(document)
      .toReversed()
      .map((definition) => [definition.label, definition]),
  );
}

/** Undefined for a footnote. */
export function definitionToken(document: Document, definition: Definition | undefined): Token | undefined {
  return definition && !definition.isFootnote ? document.inlineTokenAt(definition.range[0], 'definition') : undefined;
}

export function startsDefinition(document: Document, offset: number): boolean {
  return itemAt(definitionsOf(document), offset)?.range[0] === offset;
}

function linkDefinitions(document: Document): Definition[] {
  const { masked } = document;
  if (!masked.includes(']:')) return [];
  return document.blocks
    .filter(({ kind, first }) => (kind === 'paragraph' || kind === 'heading') && masked[first.textStart] === '[')
    .filter(({ first, last }) => masked.slice(first.textStart, last.end).includes(']:'))
    .flatMap((block) => plainDefinitions(document, block) ?? parsedDefinitions(document, block));
}

/** A block with one simple definition on each line needs no parse. Undefined for any other block. */
function plainDefinitions(document: Document, block: Block): Definition[] | undefined {
  const definitions: Definition[] = [];
  for (const { textStart, end } of linesOf(block)) {
    const label = PLAIN_DEFINITION.exec(document.masked.slice(textStart, end))?.[1];
    if (label === undefined) return undefined;
    definitions.push({ label: normalizeLabel(label), range: [textStart, end], isFootnote: false });
  }
  return definitions;
}

function parsedDefinitions(document: Document, { first }: Block): Definition[] {
  return descendants(document.inlineTokensOf(first), 'definition').map((token) => {
    const label = childOf(token, 'definitionLabel', 'definitionLabelString') ?? token;
    return { label: normalizeLabel(maskedText(document, label)), range: token.range, isFootnote: false };
  });
}

function footnoteDefinitions(document: Document): Definition[] {
  return [...document.masked.matchAll(/\[(\^(?:\\.|[^\s[\]\\]){1,999})\]:/g)].flatMap(
    ({ index, 0: all, 1: label = '' }) => {
      let { container } = document.lineAt(index);
      while (container && container.start > index) container = container.parent;
      if (container?.type !== 'footnoteDefinition' || container.start !== index) return [];
      return { label: normalizeLabel(label), range: [index, index + all.length] as const, isFootnote: true };
    },
  );
}

/** The links, images and footnote calls that refer to a label which `isWanted` accepts when the search gets there. */
export function* referencesTo(
  document: Document,
  isWanted: (label: string) => boolean,
): Generator<{ token: Token; label: string }> {
  const search: Search = {
    pattern: BRACKETED,
    where: ({ index, 1: label = '' }) => isWanted(normalizeLabel(label)) && !startsDefinition(document, index),
  };
  for (const token of findTokens(document, search, 'link', 'image', 'gfmFootnoteCall')) {
    const label =
      token.type === 'gfmFootnoteCall'
        ? normalizeLabel(maskedText(document, token).slice(1, -1))
        : labelOf(document, token);
    if (label !== undefined && isWanted(label)) yield { token, label };
  }
}
