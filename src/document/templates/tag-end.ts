import { forwardSearch } from '../forward-search.js';
import type { TemplateTag } from './types.js';

export type TemplateLanguage = 'liquid' | 'nunjucks' | 'guessed';

/** Where a tag stops: after its closing delimiter, or else where the search for one gave up. */
export interface TagEnd {
  readonly terminated: boolean;
  readonly offset: number;
}

/** A quote after a letter is an apostrophe. */
const STRING = /(?<![\w\\])(?:"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*')/;
/** Braces in two code spans, or in two paragraphs, are not one tag. */
const END_OF_A_GUESS = /`|(?:\n|\r(?!\n))[ \t>]*[\r\n]/;
/** `## Title {#id}` and `${#list[@]}` open a comment by accident. */
const ACCIDENTAL_COMMENT = /[\w-]+(?:\[[@*]\])?\}/y;
const INLINE_COMMENT = /-?\s*#/y;

/**
 * Makes the search for the end of a tag, whose inside starts at `from`. An engine reads on to the next closing
 * delimiter, however far. Here the start of another tag ends the search, so that one slip does not hide the page.
 */
export function tagEndSearch(
  text: string,
  language: TemplateLanguage,
): (kind: TemplateTag['kind'], from: number) => TagEnd {
  const anyOf = (...patterns: RegExp[]): RegExp =>
    new RegExp([...patterns, ...(language === 'guessed' ? [END_OF_A_GUESS] : [])].map((p) => p.source).join('|'), 'g');
  // A statement may hold output: {% include {{ page.part }} %}
  const marks = { output: anyOf(STRING, /\}\}|\{[{%]/), statement: anyOf(STRING, /%\}|\{%/) };
  const findCommentEnd = forwardSearch(text, '#}');
  const findStatementEnd = forwardSearch(text, '%}');
  const follows = (pattern: RegExp, offset: number): boolean => {
    pattern.lastIndex = offset;
    return pattern.test(text);
  };

  return (kind, from) => {
    const endAt = (closer: number): TagEnd => ({ terminated: closer >= 0, offset: closer < 0 ? from : closer + 2 });
    if (kind === 'comment') return endAt(follows(ACCIDENTAL_COMMENT, from) ? -1 : findCommentEnd(from));
    // Liquid ends a statement at the first `%}`, in a string too.
    const limit = kind === 'statement' && language === 'liquid' ? findStatementEnd(from) : Infinity;
    if (limit < 0 || (limit < Infinity && follows(INLINE_COMMENT, from))) return endAt(limit);

    const mark = marks[kind];
    mark.lastIndex = from;
    for (let match = mark.exec(text); match; match = mark.exec(text)) {
      if (mark.lastIndex > limit + 1) return endAt(limit);
      if (match[0] === '}}' || match[0] === '%}') return endAt(match.index);
      if (!/^["']/.test(match[0])) return { terminated: false, offset: match.index };
    }
    return { terminated: false, offset: text.length };
  };
}
