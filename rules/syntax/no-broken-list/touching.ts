import { describeTargets, type FixFunction, type Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere, targetsWhere } from '../shared/engines.js';
import type { Entry, Frame, Item } from '../shared/list-outline.js';
import { endsInHardBreak } from '../shared/suspect-lines.js';
import { endsRun, isItemOn, stepOf, swallowedItems } from './engine-view.js';
import { isInPlace, layOut } from './layout.js';
import type { Finding } from './messages.js';
import { countsOnAcrossGap, joinUp } from './numbering.js';

/** For each target, the items that it takes for a part of something above, with that something. */
export type Swallowed = ReadonlyMap<Target, ReadonlyMap<Item, Entry>>;

export function findSwallowed({ document, targets }: Page, { entries }: Frame): Swallowed {
  const of = (target: Target): Map<Item, Entry> => {
    const { interruptsText } = target.lists;
    if (interruptsText === 'never' && stepOf(target)) return swallowedItems(document, target, entries);
    const found = new Map<Item, Entry>();
    entries.forEach((entry, index) => {
      const above = entries[index - 1];
      if (interruptsText === 'always' || !above || !entry.touches || !isItemOn(target, entry)) return;
      const isLost =
        interruptsText === 'never'
          ? !entry.parent && above.kind === 'paragraph' && !above.parent && !endsRun(document, target, above)
          : !entry.container && !(above.kind === 'item' && !above.container) && !entry.first.previous?.isAttributeList;
      if (isLost) found.set(entry, above);
    });
    return found;
  };
  return new Map(targets.map((target) => [target, of(target)]));
}

/** An item that needs a blank line above it. */
export function checkTouching(page: Page, item: Item, swallowed: Swallowed, mended: Set<Item>): Finding | undefined {
  const targets = targetsWhere(page, (target) => swallowed.get(target)?.has(item) === true);
  const leader = targets[0] && swallowed.get(targets[0])?.get(item);
  if (!leader || isWrappedProse(item) || (item.parent && mended.has(item.parent))) return undefined;
  const isInSublist =
    leader.kind === 'admonition' || (leader.kind === 'item' && leader.column > item.column && targets.some(stepOf));
  // Where a sublist is out of place, its own finding comes first, and its fix sees to this.
  if (
    isInSublist &&
    !(isInPlace(page, item) && (!leader.parent || isInPlace(page, leader.kind === 'item' ? leader : leader.parent)))
  )
    return undefined;
  return {
    range: item.range,
    messageId: isInSublist ? 'touchesSublist' : 'touchesText',
    data: { engines: describeTargets(targets) },
    fix: separate(page, item, mended),
  };
}

/** A dash that starts a wrapped line, or the source of a quotation, renders as meant on these engines. */
function isWrappedProse({ first, before, after, children, number, frame }: Item): boolean {
  if (before?.kind !== 'paragraph' || after?.kind === 'item' || children.length > 0 || (number ?? 1) > 1) return false;
  if (frame.container?.type === 'blockquote' && !after && !/[:：]\s*$/.test(first.previous?.content ?? '')) return true;
  return /[\p{L}\p{N},`$]$/u.test(first.previous?.content ?? '') && !/^\p{Lu}/u.test(first.content);
}

/** With a blank line alone, the item might start a list of its own, which counts from 1. */
function separate(page: Page, item: Item, mended: Set<Item>): FixFunction | undefined {
  const { before } = item;
  if (page.targets.some(stepOf)) {
    if (countsOnAcrossGap(page, item)) return joinUp(page, item);
    if (before?.kind === 'item' && before.children.length > 0 && isInPlace(page, before) && !mended.has(before)) {
      const edit = layOut(page, before);
      if (edit && page.targets.every((target) => target.lists.joinsKinds || !stepOf(target))) return edit;
    }
  }
  return (fixer) => fixer.insertBlankLineBefore(item.first);
}

/** `1)` items on an engine that takes them for text. With blank lines between them they read well enough. */
export function checkParenthesis(page: Page, item: Item): Finding | undefined {
  const isSibling = (entry: Entry | undefined): entry is Item & { readonly marker: `${number})` } =>
    entry?.kind === 'item' && entry.marker.endsWith(')');
  if (!isSibling(item) || isSibling(item.before)) return undefined;
  const engines = enginesWhere(page, ({ lists }) => !lists.parenthesis);
  const run: Item[] = [item];
  for (let entry = item.after; engines && isSibling(entry); entry = entry.after) run.push(entry);
  const runsOn = ({ touches, first }: Item): boolean => touches && !endsInHardBreak(first.previous);
  if (!run.slice(1).some((each, index) => runsOn(each) && each.number === (run[index]?.number ?? 0) + 1))
    return undefined;
  const needsBlankLine =
    item.touches && item.before !== undefined && page.targets.some(({ lists }) => lists.interruptsText === 'never');
  const isPlain = item.number === 1 && !item.parent && run.every(({ children }) => children.length === 0);
  return {
    range: item.range,
    messageId: 'parenthesis',
    data: { engines, marker: item.marker, mended: `${item.marker.slice(0, -1)}.` },
    ...fixOrSuggest(isPlain && item.before?.kind !== 'item', 'fullStops', (fixer) => [
      ...(needsBlankLine ? [fixer.insertBlankLineBefore(item.first)] : []),
      ...run.map(({ range: [, end] }) => fixer.replaceTextRange([end - 1, end], '.')),
    ]),
  };
}
