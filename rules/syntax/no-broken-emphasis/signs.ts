// What a double asterisk is when it is no emphasis: code that was written as prose, or the sign of a footnote.

import type { Document } from '../../../src/rule-api.js';
import type { Passage } from '../shared/passages.js';
import type { Mark } from './marks.js';

const PARAMETER =
  /kw|args?\b|^(?:opts|options|params?|attrs|props|config|rest|data|dict|extras?|fields|ptr|env|argv)\b|_/;
const SHORT_WORD = /^(?:a|an|as|at|be|by|do|if|in|is|it|no|of|on|or|so|to|up|we)$/;

const textBefore = ({ text }: Passage, { from }: Mark): string => text.slice(Math.max(0, from - 20), from);
const textAfter = ({ text }: Passage, { to }: Mark): string => text.slice(to, to + 40);

/** `**kwargs`, `f(**a)`, `char **p` */
export function isUnpacking(passage: Passage, mark: Mark): boolean {
  const [, name, end] = /^(_*[a-z]\w*)(?![\p{L}\p{M}\w])([)=\]}])?/u.exec(textAfter(passage, mark)) ?? [];
  if (name === undefined) return false;
  const isParameter = PARAMETER.test(name) || end !== undefined || (name.length <= 2 && !SHORT_WORD.test(name));
  return isParameter || /(?:\w\(|[{=]|(?:\*args,?|\b(?:char|int|void)) )$/.test(textBefore(passage, mark));
}

/** `char**`, `size_t**`, `42%**` */
export function isSuffix(passage: Passage, mark: Mark): boolean {
  return /(?:\b(?:char|int|void|float|double|long|short|byte|bool|[A-Z])|_t|\d%?)$/.test(textBefore(passage, mark));
}

/** `2 ** n` */
export function isOperator(passage: Passage, mark: Mark): boolean {
  return (
    /(?:[\d)]|\b[a-z]) ?$/i.test(textBefore(passage, mark)) && /^ ?(?:[\d(-]|[a-z]\b)/i.test(textAfter(passage, mark))
  );
}

/** `src/**`, `**.js`, `org.example.**` */
export function isWildcard(passage: Passage, mark: Mark): boolean {
  return (
    /[/\\]$|\w\.\w+\.$|["'(]\w+\.$/.test(textBefore(passage, mark)) || /^[/\\]|^\.\w/.test(textAfter(passage, mark))
  );
}

/** `<sup>**</sup>`, or `Free**` with a line further down that starts with `**`, or that line itself. */
export function isFootnoteSign({ document }: Passage, { range: [start] }: Mark): boolean {
  if (/<su[pb]>\s?$/i.test(document.text.slice(Math.max(0, start - 6), start))) return true;
  const { firstSign, lastLegend } = document.memo(footnoteSigns);
  const line = document.lineAt(start);
  return line.textStart === start ? firstSign < line.start : lastLegend > start;
}

function footnoteSigns({ masked }: Document): { firstSign: number; lastLegend: number } {
  let [firstSign, lastLegend] = [Infinity, -1];
  for (const { index, 0: line } of masked.matchAll(/^.*\*\\?\*.*$/gm)) {
    const [before = '', after = '', ...more] = line.split(/\\?\*\\?\*/);
    if (more.length > 0) continue;
    if (/^[\s>(]*(?:<\w+>)?$/.test(before)) lastLegend = index;
    else if (/[^\s/.!?]$/.test(before) && !/^[\p{L}/]/u.test(after)) firstSign = Math.min(firstSign, index);
  }
  return { firstSign, lastLegend };
}
