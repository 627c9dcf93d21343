import type { Document, Spanned } from '../../../src/rule-api.js';

function bracketedTexts({ text }: Document): Set<string> {
  return new Set(Array.from(text.matchAll(/\[([^[\]]{1,999})\](?![:(])/g), ([, label = '']) => label.toLowerCase()));
}

/** `[top]: # "Back to the top"` is a link, not a comment, when `[top]` stands in the text. */
export function isLabelUsed(label: string | undefined, document: Document): boolean {
  return label !== undefined && document.memo(bracketedTexts).has(label.toLowerCase());
}

/**
 * A label that no text on the page would link to once it is defined. The title of such a link is the comment, so the
 * broken comments that stay on the page count as text.
 */
export function findFreeLabel(document: Document, staying: readonly Spanned[]): string {
  const isFree = (label: string): boolean =>
    !isLabelUsed(label, document) && !staying.some((comment) => document.getText(comment).startsWith(`[${label}]`));
  let label = '//';
  while (!isFree(label)) label += '/';
  return label;
}
