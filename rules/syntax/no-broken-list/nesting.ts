import type { Edit, FixFunction, Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import { withChildren, type Entry, type Item } from '../shared/list-outline.js';
import { areSameKind, isIndentedInto, isItemOn, isPlaceholder, isTooDeep, stepOf } from './engine-view.js';
import { innerColumn, isInPlace, layOut, moveTo } from './layout.js';
import type { Finding } from './messages.js';

/** A sublist that is indented too little or too far. Each parent has one finding, whose fix mends all that it holds. */
export function checkNesting(page: Page, item: Item, reported: Set<Item>): Finding | undefined {
  const { parent, before, range } = item;
  if ((parent && reported.has(parent)) || (before && (before.kind === 'html' || isPlaceholder(page.document, before))))
    return undefined;
  const isLeading = (target: Target): boolean =>
    isTooDeep(target, item) && !(before?.kind === 'item' && isTooDeep(target, before));
  const tooDeep = item.touches ? enginesWhere(page, (target) => isItemOn(target, item) && isLeading(target)) : '';
  if (!parent) {
    if (!tooDeep) return undefined;
    const data = { engines: tooDeep, columns: item.frame.column };
    return { range, messageId: 'tooDeep', data, ...fixOrSuggest(false, 'unindent', unindent(page, item)) };
  }

  const isFlat = (target: Target): boolean =>
    isItemOn(target, parent) && isItemOn(target, item) && !nests(target, parent, item);
  const spread = !item.touches || areSameKind(parent, item) ? 'all-engines' : 'some-engines';
  const engines = tooDeep || enginesWhere(page, isFlat, spread);
  if (!engines) return undefined;
  reported.add(parent);
  const data = { engines, columns: innerColumn(page, parent) };
  return {
    range,
    // To the style rules the sublist is a list of its own, which they would move to the margin and set apart.
    extent: [parent.first.start, parent.after?.kind === 'item' ? parent.after.range[1] : endOf(parent)],
    messageId: tooDeep ? 'tooDeep' : 'notNested',
    data,
    fix: isInPlace(page, parent) ? layOut(page, parent) : undefined,
  };
}

const endOf = (item: Item): number => withChildren(item).at(-1)?.lines.at(-1)?.end ?? item.first.end;

function nests(target: Target, parent: Item, item: Item): boolean {
  if (isIndentedInto(target, parent, item)) return true;
  return !stepOf(target) && target.lazyListItems && !areSameKind(parent, item) && touchesItem(item);
}

/** No blank line stands between the parent's marker and the first item of this sublist. */
function touchesItem(item: Item): boolean {
  return item.parent?.children.find(({ kind, touches }) => kind === 'item' || !touches)?.touches === true;
}

function unindent(page: Page, first: Item): FixFunction | undefined {
  const run: Entry[] = [];
  let entry: Entry | undefined = first;
  for (; entry?.kind === 'item' && entry.column === first.column; entry = entry.after) run.push(...withChildren(entry));
  const shift = first.frame.column - first.column;
  const columns = new Map(run.map((each) => [each, each.column + shift]));
  const move = moveTo(page, columns, undefined);
  return move && ((fixer) => [fixer.insertBlankLineBefore(first.first), ...(move(fixer) as Iterable<Edit>)]);
}
