/** A shorter name is one edit from too many real words. */
const MIN_LENGTH = 4;
/** Another digit is another version, and another ideograph is another word. */
const MISTYPED = /^[\p{Ll}\p{Lu}_ -]*$/u;

/**
 * Whether a name is another one with a slip of the hand: two letters swapped, one too many, too few or wrong, or the
 * wrong letter case. This is much stricter than `nearest`, because it has to prove a fault and not only advise on one.
 */
export function isSlipOf(written: string, meant: string): boolean {
  if (Math.abs(written.length - meant.length) > 1 || written === meant) return false;
  if (written.toLowerCase() === meant.toLowerCase()) return true;
  if (Math.min(written.length, meant.length) < MIN_LENGTH) return false;
  let start = 0;
  while (written[start] === meant[start]) start++;
  let end = 0;
  const room = Math.min(written.length, meant.length) - start;
  while (end < room && written.at(-1 - end) === meant.at(-1 - end)) end++;
  const wrong = written.slice(start, written.length - end);
  const right = meant.slice(start, meant.length - end);
  if (wrong.length > 2 || right.length > 2 || !MISTYPED.test(wrong + right)) return false;
  if (wrong.length + right.length === 1) return true;
  if (wrong.length === 2) return wrong[0] === right[1] && wrong[1] === right[0];
  // `option-a` and `option-b`, or `mysql` and `mssql`, are both meant.
  const word = /\p{L}*$/u.exec(meant.slice(Math.max(0, start - 8), start))?.[0] ?? '';
  const rest = /^\p{L}*/u.exec(meant.slice(start + 1))?.[0] ?? '';
  return wrong.length === 1 && right.length === 1 && word.length + rest.length > MIN_LENGTH;
}
