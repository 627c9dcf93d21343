// Underscores beside letters are mostly parts of names, in scripts without spaces too.

import type { Passage } from '../shared/passages.js';
import { LETTER, WORDS, surroundings, type Mark, type Pair } from './marks.js';

const UNSPACED = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibt}]/u;
/** Those scripts, and the ones that join particles to a word: Korean, Arabic, Hebrew, Devanagari. */
const CASELESS = /[\p{Lo}\p{Lm}\p{M}]/u;
const ASCII_WORD = /[a-z\d]/i;
const OUTSIDE_NAME = /(?<![a-z\d_])_+|(?<!_)_+(?![a-z\d_])/gi;
const SENTENCE_END = /[。！？\n]|[.!?]\s/;
const NAME_PART = String.raw`(\p{sc=Han}{2,4}|[\p{sc=Kana}ー]{2,8}|[a-zA-Z\d]{1,12})`;
const FIRST_PART = new RegExp(String.raw`(?:^|[\s：:])${NAME_PART}$`, 'u');
const LAST_PART = new RegExp(String.raw`^${NAME_PART}(?:\s|$)`, 'u');
/** "Underscore", "naming" and "format". */
const ABOUT_NAMES = /[下底][划劃画]?[线線]|命名|格式|形式|アンダー(?:スコア|バー)|밑줄|언더(?:스코어|바)/;

/** Whether marks that touch a letter were meant as emphasis, as in `是_必填_的` and `_기여_하는`. */
export function isMeantInWord(passage: Passage, pair: Pair, strays: readonly Mark[]): boolean {
  const { open, close } = pair;
  const { before, inner, after } = surroundings(passage, pair);
  if (!WORDS.test(inner)) return false;
  if (open.mark.startsWith('*')) return !ASCII_WORD.test(open.before);

  const touching = [open.before, close.after].filter((character) => LETTER.test(character));
  const holdsUnspacedText = touching.length < 2 && UNSPACED.test(open.after) && UNSPACED.test(close.before);
  if (!touching.some((character) => CASELESS.test(character)) && !holdsUnspacedText) return false;
  if (!/^[\p{L}\p{N}\p{Ps}\p{Pi}\p{So}"']/u.test(inner) || isInName(pair, before, inner, after)) return false;

  const lead = before.split(SENTENCE_END).at(-1) ?? '';
  const tail = after.split(SENTENCE_END)[0] ?? '';
  // With a third underscore in the sentence, there is no telling which two belong together.
  const isNear = ({ from }: Mark): boolean => from >= open.from - lead.length && from < close.to + tail.length;
  if (strays.some((stray) => stray.mark === open.mark && isNear(stray))) return false;
  // In 路径_/api_来定位路径_/_ the second underscore ends what the first began, though that one is taken for no mark.
  if ((lead.match(OUTSIDE_NAME)?.length ?? 0) % 2 === 1 && ASCII_WORD.test(open.before)) return false;
  if (!LETTER.test(open.before)) return true;
  if (!LETTER.test(close.after)) return !/[。！？]./.test(inner);
  if (!touching.some((character) => UNSPACED.test(character))) return /\s/.test(inner);
  // The underscore is the subject of two clauses: 前缀_表示私有，后缀_表示冲突 and 以_开头或以_结尾.
  const isSubject = /[，。；：]./.test(inner) || (open.before === close.before && inner.length > 3);
  return !isSubject && !isPatternForNames(lead, tail) && !isCompoundName(lead, tail);
}

/** `_id和_source`, `test_和spec_`, `调用__init__方法`, `_GNU_SOURCE_宏`, `目录/年_月_日` and `姓名_学号_班级.pdf`. */
function isInName({ open, close }: Pair, before: string, inner: string, after: string): boolean {
  const arePrefixes = ASCII_WORD.test(open.after) && ASCII_WORD.test(close.after);
  const areSuffixes = ASCII_WORD.test(open.before) && ASCII_WORD.test(close.before);
  const isName = (open.mark === '__' ? /^\w+$/ : /^(?:[a-z\d]+_\w+|[A-Z\d][A-Z\d_]{4,})$/).test(inner);
  const isInPath = /[/\\][\p{L}\w]{0,4}$/u.test(before) && LETTER.test(close.after) && LETTER.test(open.before);
  return arePrefixes || areSuffixes || isName || isInPath || /^[\p{L}\w-]{0,8}\.[a-z]{2,4}\b/u.test(after);
}

/** `“姓名_学号_班级”` is a whole term. Short parts in a sentence about names are one too. */
function isPatternForNames(lead: string, tail: string): boolean {
  const startsTerm = /[\p{Ps}\p{Pi}"：:]\s?[\p{L}\d]{1,4}$/u.test(lead);
  const endsTerm = /^[\p{L}\d]{1,4}(?![\p{L}\d])/u.test(tail);
  const isQuoted = /[\p{Pi}"「『]\p{L}+$/u.test(lead) && /^[\p{L}\d]{1,4}[\p{Pe}\p{Pf}"]/u.test(tail);
  return (
    (startsTerm && (isQuoted || (endsTerm && /[名号號期]$/.test(lead)))) || (ABOUT_NAMES.test(lead + tail) && endsTerm)
  );
}

/** `用户_订单_关联表` or `売上_東京_01` stands by itself, and has no particle or verb such as 是 or は before the mark. */
function isCompoundName(lead: string, tail: string): boolean {
  const [first, last] = [FIRST_PART.exec(lead)?.[1], LAST_PART.exec(tail)?.[1]];
  if (first === undefined || last === undefined) return false;
  return !/[是为為的了在有和于於个個很不用叫把请請]/.test(first.slice(-1) + last.charAt(0));
}
