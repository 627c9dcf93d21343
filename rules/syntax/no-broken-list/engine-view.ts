// How an engine reads the outline that the author sees.

import type { Document, Target } from '../../../src/rule-api.js';
import { withChildren, type Entry, type Item } from '../shared/list-outline.js';
import { isReplaced } from '../shared/suspect-lines.js';

export type ColumnOf = (entry: Entry) => number;

const asWritten: ColumnOf = (entry) => entry.column;

/** The columns of one level, on an engine that counts them whatever the width of a marker. */
export const stepOf = ({ lists: { nesting } }: Target): number | undefined =>
  typeof nesting === 'number' ? nesting : undefined;

export const levelOf = (entry: Entry, step: number, column = entry.column): number =>
  Math.floor((column - entry.frame.column) / step);

export const isItemOn = (target: Target, entry: Entry | undefined): entry is Item =>
  entry?.kind === 'item' && (target.lists.parenthesis || !entry.marker.endsWith(')'));

export const areSameKind = (a: Item, b: Item): boolean => (a.number === undefined) === (b.number === undefined);

/** Whether the entry is indented far enough to belong to the item. */
export function isIndentedInto(target: Target, item: Item, entry: Entry): boolean {
  const step = stepOf(target);
  if (step) return levelOf(entry, step) > levelOf(item, step);
  return entry.column >= (target.lists.nesting === 'any' ? item.column + 1 : item.textColumn);
}

/** Whether an item stands so far in that its marker is text. */
export function isTooDeep(target: Target, item: Item): boolean {
  const { parent, frame, column } = item;
  const step = stepOf(target);
  if (step) return levelOf(item, step) > (parent ? levelOf(parent, step) + 1 : 0);
  if (target.lists.nesting === 'any' || !target.indentedCode || item.container) return false;
  return column >= (parent?.textColumn ?? frame.column) + 4;
}

/** Whether the list that holds `item` ends within it, or within the entries that follow it. */
export function endsList(target: Target, item: Item, gap: readonly Entry[]): boolean {
  const inside = stepOf(target) ? item.children.flatMap(withChildren) : item.children;
  return [...inside, ...gap].some((entry) => {
    if (entry.kind === 'template' || isIndentedInto(target, item, entry)) return false;
    if (isItemOn(target, entry) && (target.lists.joinsKinds || areSameKind(item, entry))) return false;
    if (stepOf(target) && isDefinitions(entry)) return false;
    const isLazy = target.lazyListItems && entry.touches && entry.kind !== 'html';
    return !isLazy || (entry.kind === 'heading' && !target.headings.needsSpace);
  });
}

function isDefinitions({ kind, lines }: Entry): boolean {
  if (kind === 'footnoteDefinition') return true;
  return kind === 'paragraph' && lines.every(({ content }) => /^\*?\[[^\]]+\]:/.test(content));
}

export function isPlaceholder(document: Document, { kind, first, lines }: Entry): boolean {
  if (kind !== 'paragraph') return kind === 'template' || kind === 'snippet';
  return isReplaced(document, first) || isReplaced(document, lines.at(-1) ?? first);
}

/** Whether what touches the entry from below starts afresh, as after a blank line. */
export function endsRun(document: Document, target: Target, entry: Entry): boolean {
  switch (entry.kind) {
    case 'item':
    case 'blockquote':
    case 'math':
      return false;
    case 'paragraph':
      return isPlaceholder(document, entry) || isDefinitions(entry) || entry.lines.at(-1)?.content[0] === '#';
    case 'fencedCode':
      return !target.fencesJoinText;
    default:
      return true;
  }
}

/**
 * Python-Markdown cuts a page at its blank lines, and the first line of each run decides what all of it is:
 *
 *     - a
 *
 *         text
 *     - b         is text too
 *
 * This gives each item that is lost in that way, with the entry that leads its run.
 */
export function swallowedItems(
  document: Document,
  target: Target,
  entries: readonly Entry[],
  columnOf: ColumnOf = asWritten,
): Map<Item, Entry> {
  const step = stepOf(target) ?? Infinity;
  const level = (entry: Entry): number => levelOf(entry, step, columnOf(entry));
  const swallowed = new Map<Item, Entry>();
  let leader: Entry | undefined;
  entries.forEach((entry, index) => {
    const above = entries[index - 1];
    if (!leader || !above || !entry.touches) {
      leader = entry;
      return;
    }
    const isInList = isItemOn(target, leader);
    const isCut = endsRun(document, target, above) && !(isInList && above.kind === 'fencedCode');
    // An admonition ends its run, but what follows stays in the item that holds it.
    if (above.kind === 'admonition' && !isInList) leader = above;
    if (!isItemOn(target, entry)) {
      if (isCut) leader = entry;
      return;
    }
    const stepsOut = level(leader) > level(entry);
    // The body of an admonition is also cut wherever its indent shrinks.
    const isFresh = stepsOut
      ? entry.frame.container?.type === 'admonition' || (isCut && leader.kind !== 'admonition')
      : isCut;
    const isLost = !isFresh && (!isInList || stepsOut || changesKind(target, entry));
    if (isLost) swallowed.set(entry, leader);
    if (isLost || isFresh) leader = entry;
  });
  return swallowed;
}

/** Where the two kinds do not join, a bullet among numbers is no item at all. */
function changesKind(target: Target, item: Item): boolean {
  return !target.lists.joinsKinds && isItemOn(target, item.before) && !areSameKind(item.before, item);
}
