import type { Document } from '../../src/rule-api.js';

const usedLabels = new WeakMap<Document, Set<string>>();

/** `[top]: # "Back to the top"` is a link, not a comment, when `[top]` stands in the text. */
export function isLabelUsed(label: string | undefined, document: Document): boolean {
  let labels = usedLabels.get(document);
  if (!labels) {
    const bracketed = document.text.matchAll(/\[([^[\]]{1,999})\](?![:(])/g);
    labels = new Set(Array.from(bracketed, ([, text = '']) => text.toLowerCase()));
    usedLabels.set(document, labels);
  }
  return label !== undefined && labels.has(label.toLowerCase());
}
