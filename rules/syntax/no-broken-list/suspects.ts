import { liesIn, previousWithText, type Container, type Line } from '../../../src/rule-api.js';
import { containersFrom, itemOpenedBy } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { markedLinesOf } from '../shared/marked-lines.js';
import { stepOf } from './engine-view.js';

const TIDY_STEP = 4;

/** Whether a page is worth an outline. */
export function mayHaveBrokenLists({ document, targets }: Page): boolean {
  const { text } = document;
  const readsAsScanned = targets.every(
    ({ lists }) => lists.nesting === 'under-text' && lists.interruptsText === 'from-one' && lists.keepsStart,
  );
  const mayNest = targets.every((target) => (stepOf(target) ?? TIDY_STEP) === TIDY_STEP);
  const isSuspect = (line: Line): boolean => (!readsAsScanned || isOdd(text, line)) && !isTidy(text, line, mayNest);
  const lines = markedLinesOf(document).itemLike;
  return lines.some(isSuspect) || startsTwiceAtOne(text, lines);
}

const markerOf = (text: string, { start }: Container): string => /^\d*./.exec(text.slice(start, start + 10))?.[0] ?? '';

/** The scan has read it as text, or it stands further in than it needs to. */
function isOdd(text: string, line: Line): boolean {
  const item = itemOpenedBy(line);
  if (!item) return line.kind === 'paragraph';
  const lead = text.slice(line.start, item.start);
  return lead.length >= (item.parent?.prefix.length ?? 0) + 2 || lead.includes('\t');
}

/**
 * Every engine agrees on a list that has a blank line above it and starts at 1, whose items are one paragraph each, and
 * whose sublists are four columns in and touch their parent.
 */
function isTidy(text: string, line: Line, mayNest: boolean): boolean {
  const item = line.kind === 'paragraph' ? itemOpenedBy(line) : undefined;
  if (!item) return false;
  const around = containersFrom(item.parent);
  const marker = markerOf(text, item);
  const isInPlace =
    item.start - line.start === TIDY_STEP * around.length && around.every(({ type }) => type === 'listItem');
  if (!isInPlace || marker.endsWith(')')) return false;

  const above = previousWithText(line);
  const touches = above === line.previous;
  const mayStart = marker.length === 1 || marker === '1.';
  if (!above?.container) return mayStart && !touches && (above?.block?.first ?? above ?? line).indent === 0;
  const followsItem = above.kind === 'paragraph' && above.block !== undefined && itemOpenedBy(above.block.first);
  if (!followsItem || (item.parent && !(touches && mayNest))) return false;
  const sibling = containersFrom(above.container)[around.length];
  return sibling ? sibling.type === 'listItem' && markerOf(text, sibling).at(-1) === marker.at(-1) : mayStart;
}

/** A "1." follows another at a distance. */
function startsTwiceAtOne(text: string, lines: readonly Line[]): boolean {
  const lastOnes = new Map<Container | undefined, Container | undefined>();
  return lines.some((line) => {
    const item = itemOpenedBy(line);
    const number = item ? parseInt(markerOf(text, item)) : NaN;
    if (!item || Number.isNaN(number)) return false;
    const lastOne = lastOnes.get(item.parent);
    lastOnes.set(item.parent, number === 1 ? item : undefined);
    return number === 1 && lastOne !== undefined && !liesIn(line.previous?.container, lastOne);
  });
}
