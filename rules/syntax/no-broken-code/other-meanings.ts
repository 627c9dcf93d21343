import type { Document, Range } from '../../../src/rule-api.js';
import type { Passage } from '../shared/passages.js';

/** The key, an apostrophe, an accent, or quotation marks in the manner of TeX and GNU. */
export function isMeantToShow({ source, document, isCell }: Passage, [from, to]: Range): boolean {
  const [before, after] = [source.slice(Math.max(0, from - 30), from), source.slice(to, to + 300)];
  const isAlone =
    /(?:^|[\s\p{Ps}\p{Pi}"'+>])$/u.test(before) && /^(?:$|[\s\p{Pe}\p{Pf}"'<]|[.,;:，。、](?!\w))/u.test(after);
  // Two that end a paragraph on a line of their own are what is left of a fence.
  if (isAlone) return isCell || to - from !== 2 || after.trim() !== '' || !/\n\s*$/.test(before);
  if (/\b(?:ctrl|cmd|alt|shift|control|command|option|[CM])[-+]$|[⌘⌃⇧⌥^]$/i.test(before)) return true;
  if (
    /(?:backtick|back ?quote|grave|反引号|バッククォート|백틱)s?\W{0,3}$/i.test(before) ||
    /^ ?(?:键|キー|키)/.test(after)
  )
    return true;
  // don`t, and List`1 of .NET.
  if (/[\p{Ll}\p{Lu}]$/u.test(before) && /^[\p{Ll}\p{Lu}\d]/u.test(after) && to - from === 1) return true;
  // A sentence about ```js fences, or about a template string with nothing in it: css()`` or sql``.
  if (to - from > 2 && /\S\s$/.test(before) && /^\w*[ ,.]/.test(after) && !after.includes('`')) return true;
  if (to - from === 2 && /\)$/.test(before) && !before.includes('`')) return true;
  if (to - from === 2 && /\b(?:sql|css|html|gql|graphql|svg|tw)$/.test(before) && !before.includes('`')) return true;
  // Hebrew abbreviates with a geresh, which shares a key with the backtick.
  if (/\p{sc=Hebr}$/u.test(before)) return true;
  // A face, such as (´・ω・`).
  const [left, right] = [/[(（][^\s()（）]{0,6}$/.exec(before)?.[0], /^[^\s()（）]{0,6}[)）]/.exec(after)?.[0]];
  if (left && right && /[´ω∀Дд▽ﾟ･]/.test(left + right)) return true;
  // A list of signs, such as !@#$`~
  if (/[!-&*+/:-@^{-~]{2}$/.test(before) && /^[!-/:-@[-_{-~]|^$/.test(after)) return true;
  if (/[!-/:-@[-_{-~]{5}$/.test(before) && /^[!-/:-@[-_{-~]{2}/.test(after)) return true;
  // Quoted output of a program: "undefined method `each'".
  if (/^[^\s`']+'"/.test(after) || (/(?:\bmethod|\bvariable|\d:in) $/.test(before) && /^[^`']+'/.test(after)))
    return true;
  if (to - from === 2) return /^[^`]*?(?:''|")/.test(after);
  return /^[^`]*?'(?!\w)/.test(after) && document.memo(quotesWithBackticks);
}

/** Whether `this' is the page's way to quote, and no slip. */
function quotesWithBackticks({ masked }: Document): boolean {
  const quotes = masked.match(/(?<![^\s(])`[^\s`'][^`'\n]{0,80}'(?![^\s.,;:)])(?![^`\n]{0,80}\S`)/g)?.length ?? 0;
  return quotes >= 2;
}
