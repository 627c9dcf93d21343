// The all-contributors bot links each badge to an anchor that does not exist, for the sake of its tooltip.

import { contains, type Document, type Range } from '../../../src/rule-api.js';

const EMOJI = String.raw`(?:\p{Extended_Pictographic}|\u200D|\uFE0F){1,12}`;
const ADDRESS = String.raw`#[a-zA-Z]+-[\w-]+`;
const BADGE = String.raw`\[${EMOJI}\]\(${ADDRESS} "[^"]+"\)|<a href="${ADDRESS}" title="[^"]+">${EMOJI}</a>`;
const REACH = 100;

/** Whether an address is that of a badge. A copy of the table, as in a translation, may have lost the bot's markers. */
export function isContributorBadge(document: Document, [start, end]: Range): boolean {
  const { masked } = document;
  if (masked[start] !== '#') return false;
  if (contains(document.memo(markedTable), start)) return true;
  const from = Math.max(0, start - REACH);
  const badges = masked.slice(from, end + REACH).matchAll(new RegExp(BADGE, 'gu'));
  return [...badges].some(({ index, 0: { length } }) => contains([index, index + length], start - from));
}

function markedTable({ masked }: Document): Range {
  const start = masked.indexOf('ALL-CONTRIBUTORS-LIST:START');
  return start < 0 ? [0, 0] : [start, masked.indexOf('ALL-CONTRIBUTORS-LIST:END', start)];
}
