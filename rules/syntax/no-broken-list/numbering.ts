import type { FixFunction, Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import { isLoneDate, withChildren, type Entry, type Item } from '../shared/list-outline.js';
import { textAfterSilentTag } from '../shared/suspect-lines.js';
import { areSameKind, endsList, isIndentedInto, isItemOn, isPlaceholder, stepOf } from './engine-view.js';
import { isInPlace, layOut } from './layout.js';
import type { Finding } from './messages.js';

/** The numbered item before this one under the same parent, and what stands between the two. */
interface Interruption {
  readonly previous: Item | undefined;
  readonly gap: readonly Entry[];
}

/** These divide a page, so no list is meant to hold them. */
const DIVIDERS = new Set<Entry['kind']>(['heading', 'thematicBreak', 'template', 'slashFence', 'colonFence']);
/** Beyond this many blocks, the text between two items is a section of its own. */
const LONGEST_GAP = 8;

function interruptionOf(item: Item): Interruption {
  const gap: Entry[] = [];
  let entry = item.before;
  for (; entry && !(entry.kind === 'item' && entry.number !== undefined); entry = entry.before) gap.push(entry);
  return { previous: entry, gap: gap.reverse() };
}

/** A numbered item that shows as "1." against its author's will. */
export function checkNumber(page: Page, item: Item): Finding | undefined {
  const { number, marker, range } = item;
  if (!number || isLoneDate(item) || !isInPlace(page, item)) return undefined;
  const { previous, gap } = interruptionOf(item);
  if (gap.some((entry) => hidesItem(page, entry, number - 1))) return undefined;
  const startsList = (target: Target): boolean => {
    if (!isItemOn(target, item)) return false;
    if (previous) return isItemOn(target, previous) && endsList(target, previous, gap);
    return !(target.lists.joinsKinds && item.before?.kind === 'item');
  };

  if (number === 1) {
    const engines =
      previous && continuesOnes(page, previous, gap, item) && enginesWhere(page, startsList, 'all-engines');
    if (!engines || hasAttributes(item)) return undefined;
    return { range, messageId: 'restarts', data: { engines }, ...fixOrSuggest(false, 'indent', joinUp(page, item)) };
  }
  const engines = enginesWhere(page, (target) => !target.lists.keepsStart && startsList(target));
  if (!engines || hasAttributes(item)) return undefined;
  if (previous?.number === number - 1 && !gap.some(({ kind }) => DIVIDERS.has(kind))) {
    return {
      range,
      messageId: 'restarts',
      data: { engines },
      ...fixOrSuggest(isShort(gap), 'indent', joinUp(page, item)),
    };
  }
  // What a template prints above, or the page that includes this one, may hold the first items.
  if (item.before ? isPlaceholder(page.document, item.before) : !item.parent && !item.frame.container) return undefined;
  const escape: FixFunction = (fixer) => fixer.insertTextBeforeRange([range[1] - 1, range[1]], '\\');
  const standsAlone = item.after?.kind !== 'item' && item.children.length === 0;
  return {
    range,
    messageId: 'startLost',
    data: { engines, marker },
    ...fixOrSuggest(false, 'escape', standsAlone ? escape : undefined),
  };
}

/** The parser sees no item right below `<div markdown>`, or after `{% raw %}` on its line, and the engine does. */
function hidesItem({ document }: Page, { kind, lines }: Entry, number: number): boolean {
  return lines.some((line) =>
    (kind === 'html' ? line.content : textAfterSilentTag(document, line))?.trimStart().startsWith(`${number}. `),
  );
}

const isShort = (gap: readonly Entry[]): boolean => gap.filter(({ kind }) => kind !== 'item').length <= LONGEST_GAP;

/** The edit that makes one list of a numbered item and the one before it. */
export function joinUp(page: Page, item: Item): FixFunction | undefined {
  const { previous, gap } = interruptionOf(item);
  return previous && isInPlace(page, previous) ? layOut(page, previous, gap) : undefined;
}

/** Whether the item counts on from one that an engine has cut off from it, with nothing between that divides them. */
export function countsOnAcrossGap(page: Page, item: Item): boolean {
  if (item.number === undefined) return false;
  const { previous, gap } = interruptionOf(item);
  if (previous?.number !== item.number - 1 || !isShort(gap) || gap.some(({ kind }) => DIVIDERS.has(kind))) return false;
  return page.targets.some((target) => !target.lists.keepsStart && endsList(target, previous, gap));
}

/** `{:start="3"}`, or a class that makes the theme count on. It stands above the list, below it or in its first item. */
function hasAttributes(item: Item): boolean {
  if (item.first.previous?.isAttributeList === true || item.first.content.startsWith('{:')) return true;
  if (item.before?.kind === 'item' && item.before.children.length === 0) return false;
  let last: Entry = item;
  for (let count = 0; count < 100; count++) {
    if (
      withChildren(last).some(({ lines }) =>
        lines.some((line) => line.isAttributeList && /start|count|contin/.test(line.content)),
      )
    )
      return true;
    if (last.kind !== 'item' || !last.after) break;
    last = last.after;
  }
  return false;
}

/** Where every item is "1.", only what stands between two of them tells one list from two. */
function continuesOnes({ document }: Page, previous: Item, gap: readonly Entry[], item: Item): boolean {
  if (previous.number !== 1 || previous.marker !== item.marker || !isShort(gap) || nextNumber(item) === 2) return false;
  const isOpaque = (entry: Entry): boolean =>
    DIVIDERS.has(entry.kind) || entry.kind === 'html' || entry.kind === 'admonition' || isPlaceholder(document, entry);
  if (gap.some(isOpaque) || previous.children.some(isOpaque)) return false;
  const last = gap.at(-1);
  // Material for MkDocs turns the list below a block with "(1)" into annotations.
  if (last?.lines.some(({ content }) => /\(1\)|\.annotate/.test(content))) return false;
  const prose = gap.filter(
    ({ kind, first }) => kind === 'paragraph' && !/^(?:!\[.*\)|`[^`]*`\.?)\s*$/.test(first.content),
  );
  if (prose.length === 0) return true;
  // Words may lead in to a new list: "Or, by hand:", "**Windows**".
  const leadsIn = ({ lines }: Entry): boolean =>
    !/[.。।)`]\s*$/.test(lines.at(-1)?.content ?? '') || /^[*_[]/.test(lines[0]?.content ?? '');
  const areSingle = previous.before?.kind !== 'item' && item.after?.kind !== 'item';
  return areSingle ? !prose.some(leadsIn) && gap[0]?.kind !== 'paragraph' : false;
}

function nextNumber(item: Item): number | undefined {
  let entry = item.after;
  for (; entry && entry.kind !== 'heading'; entry = entry.after)
    if (entry.kind === 'item' && entry.number !== undefined) return entry.number;
  return undefined;
}

/** Bullets right below numbers, or the reverse, on an engine that makes one list of them. */
export function checkKind(page: Page, item: Item, firstOfList: Map<Item, Item>): Finding | undefined {
  const { before, parent, range } = item;
  if (before?.kind !== 'item') return undefined;
  const joins = (target: Target): boolean =>
    target.lists.joinsKinds &&
    isItemOn(target, before) &&
    isItemOn(target, item) &&
    (!parent || (isIndentedInto(target, parent, item) && isIndentedInto(target, parent, before))) &&
    (stepOf(target) !== undefined || item.column === before.column) &&
    !endsList(target, before, []);
  const engines = enginesWhere(page, joins);
  if (!engines) return undefined;
  const first = firstOfList.get(before) ?? before;
  firstOfList.set(item, first);
  if (areSameKind(first, item) || areSameKind(before, item)) return undefined;
  const run: Entry[] = [];
  let entry: Entry | undefined = item;
  for (; entry?.kind === 'item' && areSameKind(entry, item); entry = entry.after) run.push(entry);
  const countsOn = before.number !== undefined && entry?.kind === 'item' && entry.number === before.number + 1;
  const data = { engines, shown: item.number === undefined ? 'a number' : 'a bullet' };
  const nest = isInPlace(page, before) ? layOut(page, before, run) : undefined;
  return { range, messageId: 'joinsList', data, ...fixOrSuggest(countsOn, 'nest', nest) };
}
