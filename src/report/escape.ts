/** Control characters, line and paragraph separators, and the marks that reorder the text after them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/**
 * Spells out the characters that a terminal would act on, as JSON does: `\n`, `\u001b`. The characters in `keep` stay,
 * so `'\n'` suits a text of several lines.
 */
export function escapeControls(text: string, keep = ''): string {
  return text.replace(UNSAFE, (character) =>
    keep.includes(character)
      ? character
      : (SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

/** Strict JSON parsers and `encodeURIComponent` refuse half of a surrogate pair. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\uFFFD');
}
