/** The spaces that look like a plain one and are text to Markdown, for use inside a character class. */
export const ODD_SPACES = '\\u00A0\\u1680\\u2000-\\u200B\\u202F\\u205F\\u3000\\uFEFF';

export function nameOfSpace(space: string): string {
  if (/[\u00A0\u202F]/.test(space)) return 'no-break space';
  if (space.includes('\u3000')) return 'full-width space';
  return /[\u200B\uFEFF]/.test(space) ? 'zero-width space' : 'typographic space';
}
