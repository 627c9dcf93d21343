// Asterisks are also operators, wildcards, pointers and footnote signs. Each function here says whether marks that an
// engine leaves as text were meant as emphasis.

import type { Passage } from '../shared/passages.js';
import { LETTER, WORDS, isSpace, surroundings, type Mark, type Pair } from './marks.js';
import { isFootnoteSign, isOperator, isSuffix, isUnpacking, isWildcard } from './signs.js';

const ENDS_SENTENCE = /[.!?:。！？：।]$/;
/** The marks themselves are the subject: "use * or *". */
const JOINS_MARKS = /\b(?:and|or|with|as|the|an?|of|by|to)$|,$|^(?:and|or)\b/;

/** `**（可选）**会`, as against `2**(n-1)**k`, `长*(宽+高)*2` or `文件*.md和*.txt`. */
export function isMeantBesidePunctuation(passage: Passage, pair: Pair): boolean {
  const { open, close } = pair;
  const { inner } = surroundings(passage, pair);
  if (open.mark === '*') {
    const isFormula = /^\(|[+=^/]/.test(inner) || /[\w)\]]/.test(open.before);
    const isWildcards = /^[.\\,)，、。；）-]|[(_-]$|\w\.\w+\.$|(?<!\p{L}{2})\.$/u.test(inner);
    return WORDS.test(inner) && !isFormula && !isWildcards;
  }
  // An editor has made one full stop bold.
  if (/^[.,:;!?。，：]$/.test(inner)) return LETTER.test(open.before) && open.mark === '**';
  const isPower = /[\w)]/.test(open.before) && /^[(-]/.test(inner) && !/\p{L}{3}/u.test(inner);
  const isGlob = /[/\\]/.test(open.before + close.before) && /\w/.test(close.after);
  const isArguments = /^[,)=]|\($/.test(inner);
  return (WORDS.test(inner) || /\d/.test(inner)) && !isPower && !isGlob && !isArguments;
}

/** `**Note: **text`, as against `2 ** 3 and 3 ** 2`, `**args and **kwargs` or `char** and int**`. */
export function isMeantWithSpace(passage: Passage, pair: Pair): boolean {
  const { open, close } = pair;
  const { before, inner, after } = surroundings(passage, pair);
  const words = inner.trim();
  if (!WORDS.test(words) || /^[.,;)/=\\]/.test(words) || open.before === '/' || close.after === '/') return false;
  const edges = { starts: before.trim() === '', ends: after.trim() === '' };
  if (open.mark.length === 1) return isPhraseInSingleMarks(pair, words, after, edges);
  if (/[:：]$/.test(words)) return true;

  const isCode = (mark: Mark): boolean =>
    isUnpacking(passage, mark) || isOperator(passage, mark) || (isSpace(mark.after) && isSuffix(passage, mark));
  if (isCode(open) || isCode(close) || (JOINS_MARKS.test(words) && !edges.starts && !edges.ends)) return false;
  const areBothLoose = [open.before, open.after, close.before, close.after].every(isSpace);
  return !areBothLoose || edges.starts || edges.ends || /^\p{Lu}|[^\0-\x7F]|^[\p{L} ]{4,}$/u.test(words);
}

/** One mark has the most other meanings, so the words must read as a phrase that ends where the mark stands. */
function isPhraseInSingleMarks(
  { open, close }: Pair,
  words: string,
  after: string,
  edges: Record<'starts' | 'ends', boolean>,
): boolean {
  const isPhrase = /^[\p{L}\uFFFC"'(«“]/u.test(words) && /\p{L}{2}/u.test(words) && !/[*_+^]|\s[=/-]\s/.test(words);
  if (!isPhrase || /[\w)\]]/.test(open.before) || JOINS_MARKS.test(words)) return false;
  if (isSpace(open.after)) {
    if (isSpace(close.before)) return edges.starts && edges.ends;
    return !edges.starts && /^[\p{L}\p{M}\s'’-]+[.!?:]?$/u.test(words) && !LETTER.test(close.after);
  }
  // *args, … and _id …
  if (
    /^\w+[,)]|^(?:args|ptr)\b/.test(words) ||
    (open.mark === '_' && /^[a-z]/.test(words) && !edges.starts && /\w/.test(close.after))
  )
    return false;
  const endsClause = edges.ends || /^[.,:;!?)。，](?!\w)/.test(after);
  const isPlainWords = /^[\p{L}\p{M} '’-]+$/u.test(words) && /^ ?\p{L}{2}/u.test(after) && !/^[a-z]+$/.test(words);
  return endsClause || ENDS_SENTENCE.test(words) || (isPlainWords && !/\w/.test(close.after));
}

/** `quickly.** People`, as against `src/**`, `**kwargs`, `char**`, `pass**rd` or `Free**`. */
export function isMeantWithoutPartner(passage: Passage, stray: Mark): boolean {
  if (!/^\*{2,3}$/.test(stray.mark) || !WORDS.test(passage.text)) return false;
  const { before, after } = surroundings(passage, { open: stray, close: stray });
  const isQuoted = /[\p{Ps}\p{Pi}"']\s?$/u.test(before) && /^\s?[\p{Pe}\p{Pf}"']/u.test(after);
  const hasOtherMeaning = [isWildcard, isOperator, isUnpacking, isSuffix, isFootnoteSign].some((is) =>
    is(passage, stray),
  );
  if (isQuoted || hasOtherMeaning || passage.mayPrint('**')) return false;
  if (!isSpace(stray.before)) {
    // 张**说 and pass**rd hide letters, and `Yes**` in a cell points at a note.
    const hidesLetters = LETTER.test(stray.before) && LETTER.test(stray.after);
    return !hidesLetters && !(passage.isCell && after.trim() === '');
  }
  if (!isSpace(stray.after)) return /^[\p{L}\p{N}\p{Ps}\p{Pi}\uFFFC"]/u.test(after);
  const isBetweenSentences =
    before.trim() === '' || (/[.!?:。！？：]\)?\s+$/.test(before) && !/^\s*\p{Ll}/u.test(after));
  return stray.mark === '**' && isBetweenSentences && !passage.isCell;
}
