import type { Document, FixFunction, Range, Spanned } from '../../src/rule-api.js';
import { isEmpty, spaceAfter, spaceBefore } from './inline-spaces.js';

export interface MarkPair {
  readonly open: Spanned;
  readonly close: Spanned;
}

/** The space after the first mark and that before the second. One at the edge of a line counts as none. */
export function innerSpaces(document: Document, { open, close }: MarkPair): [Range, Range] {
  const after = spaceAfter(document, open.range[1]);
  const before = spaceBefore(document, close.range[0]);
  return [
    after[1] < document.lineAt(after[0]).end ? after : [after[0], after[0]],
    before[0] > document.lineAt(before[1]).textStart ? before : [before[1], before[1]],
  ];
}

/** A space that is the only one between two words moves out: `**Note: **text` becomes `**Note:** text`. */
export function tighten(document: Document, pair: MarkPair): FixFunction {
  const { open, close } = pair;
  const [after, before] = innerSpaces(document, pair);
  const leading = document.masked.slice(document.lineAt(open.range[0]).textStart, open.range[0]).slice(-2);
  const trailing = document.masked.slice(close.range[1], close.range[1] + 3);
  return function* (fixer) {
    if (!isEmpty(after) && NEEDS_SPACE_AFTER.test(leading)) yield fixer.insertTextBefore(open, ' ');
    yield fixer.removeRange(after);
    if (before[0] >= after[1]) yield fixer.removeRange(before);
    if (!isEmpty(before) && NEEDS_SPACE_BEFORE.test(trailing)) yield fixer.insertTextAfter(close, ' ');
  };
}

const NEEDS_SPACE_AFTER = /[\p{L}\p{N}\p{M}\p{Pe}\p{So}.,:;!?`-]$/u;
const NEEDS_SPACE_BEFORE = /^(?:[\p{L}\p{N}\p{So}\p{Sc}\p{Pd}\p{Pi}[`(]|<[a-z]|!\[|["'][\p{L}\p{N}])/u;
