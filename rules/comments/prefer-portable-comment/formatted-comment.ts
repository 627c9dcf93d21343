import type { Site } from '../../../src/rule-api.js';
import { linkComment } from './comment-syntax.js';

/** With `proseWrap`, Prettier spreads a longer definition over three lines, and some engines then show it. */
const PRINT_WIDTH = 80;

export interface FormattedComment {
  readonly text: string;
  /** The repository's formatter, if it has one, leaves the text as it is. */
  readonly isStable: boolean;
}

/** A link comment as Prettier and oxfmt print it: in the quote marks that need no escape, or else the configured ones. */
export function formattedComment(
  words: string,
  label: string,
  column: number,
  quote: ReturnType<Site['formatterQuote']>,
): FormattedComment {
  const plain = linkComment(words, label);
  if (quote === undefined) return { text: plain, isStable: true };
  const usable = ['"', "'"].filter((mark) => !words.includes(mark));
  const mark = usable.find((each) => each === quote) ?? usable[0];
  // They double a backslash, decode an entity, and put parentheses around quote marks of both kinds.
  if (mark === undefined || /\\|&#?\w+;/.test(words)) return { text: plain, isStable: false };
  const text = `[${label}]: # ${mark}${words}${mark}`;
  const widest = column + text.replace(/[\u1100-\uffff]/g, '..').length;
  return { text, isStable: widest <= PRINT_WIDTH && (quote !== 'unknown' || usable.length === 1) };
}
