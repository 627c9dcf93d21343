import type { Range } from './position.js';

export interface FrontMatter {
  readonly format: 'yaml' | 'toml' | 'json';
  /** From the opening fence to the end of the closing one, without its line ending. */
  readonly range: Range;
  /** What stands between the fences. For JSON, the whole object. */
  readonly value: string;
  readonly valueRange: Range;
}

const OPENING = /^(\s*)(---|\+\+\+|\{)[ \t]*(?:\r\n?|\n)/y;
const CLOSING = {
  '---': /^(?:---|\.\.\.)[ \t]*$/gm,
  '+++': /^\+\+\+[ \t]*$/gm,
  '{': /^\}[ \t]*$/gm,
};

const STARTS_WITH_FENCE = { ...CLOSING, '---': /^(?:---.*|\.\.\.[ \t]*)$/gm, '+++': /^\+\+\+.*/gm };

/** Hugo alone lets white space stand before the front matter. With `closesLoosely`, text may follow the closing fence. */
export function findFrontMatter(
  text: string,
  allowLeadingBlankLines = false,
  closesLoosely = allowLeadingBlankLines,
): FrontMatter | undefined {
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text.slice(0, 1000));
  if (!opening) return undefined;
  const start = opening[1]?.length ?? 0;
  if (start > 0 && !allowLeadingBlankLines) return undefined;

  const fence = opening[2] as keyof typeof CLOSING;
  const pattern = (closesLoosely ? STARTS_WITH_FENCE : CLOSING)[fence];
  pattern.lastIndex = opening[0].length;
  const closing = pattern.exec(text);
  if (!closing) return undefined;

  const range: Range = [start, closing.index + closing[0].length];
  const valueRange: Range = fence === '{' ? range : [opening[0].length, closing.index];
  const value = text.slice(...valueRange);
  if (fence === '{') return /^\{\s*["}]/.test(value) ? { format: 'json', range, value, valueRange } : undefined;
  return { format: fence === '---' ? 'yaml' : 'toml', range, value, valueRange };
}

/** Front matter with no closing fence, on a page where every line at the margin is a key. */
export function settingsToTheEnd(text: string): FrontMatter | undefined {
  const start = /^---[ \t]*(?:\r\n?|\n)(?=[\w-]+:)/.exec(text)?.[0].length;
  if (start === undefined || /^(?![\w-]+:(?:\s|$))\S/m.test(text.slice(start))) return undefined;
  const end = text.trimEnd().length;
  return { format: 'yaml', range: [0, end], value: text.slice(start, end), valueRange: [start, end] };
}
