import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Document, Range } from '../../../src/rule-api.js';
import { BRACKETED } from '../../shared/link-tokens.js';

/** Tells the link definitions that a page uses from those that serve as comments or are left over. */
export class Definitions {
  readonly #document: Document;
  /** Where each label stands in brackets, in a definition or elsewhere. */
  #places: Map<string, number[]> | undefined;
  readonly #firsts = new Map<number[], number | undefined>();

  constructor(document: Document) {
    this.#document = document;
  }

  /** The range is that of a definition's label, with its brackets. */
  isUsed([start, end]: Range): boolean {
    const document = this.#document;
    const label = end - start > 1001 ? '' : document.masked.slice(start + 1, end - 1);
    const places = (this.#places ??= placesIn(document.masked)).get(normalizeIdentifier(label)) ?? [];
    if (places.length < 2) return false;
    // Of two definitions with one label, the first counts.
    if (!this.#firsts.has(places)) {
      this.#firsts.set(
        places,
        places.find((at) => this.#mayDefineAt(at) && document.inlineTokenAt(at, 'definitionLabel')),
      );
    }
    return this.#firsts.get(places) === start && places.some((at) => at !== start && this.#isUsedAt(at));
  }

  #mayDefineAt(offset: number): boolean {
    return this.#document.lineAt(offset).textStart === offset;
  }

  #isUsedAt(offset: number): boolean {
    const last = this.#document.inlineTokenAt(offset, 'link', 'image')?.children.at(-1);
    // In `[text][label]` the text is no use of a label, but in `[label][]` it is.
    const isNamedLater = last?.type === 'reference' && last.range[0] > offset && last.range[1] - last.range[0] > 2;
    return last !== undefined && last.type !== 'resource' && !isNamedLater;
  }
}

function placesIn(masked: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const { index, 1: text = '' } of masked.matchAll(BRACKETED)) {
    const key = normalizeIdentifier(text);
    const offsets = places.get(key) ?? [];
    places.set(key, offsets);
    offsets.push(index);
  }
  return places;
}
