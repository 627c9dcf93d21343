import type { Fix, FixFunction, Fixer, Line } from '../../../src/rule-api.js';
import { marginOf } from '../../shared/margins.js';
import type { Page } from '../../shared/page.js';
import { columnsOf } from '../../shared/spaces.js';
import type { Entry, Item } from '../shared/list-outline.js';
import { isIndentedInto, levelOf, stepOf, swallowedItems } from './engine-view.js';

const CODE_INDENT = 4;

/** The first column at which every target takes a line for a part of the item, were the item at `column`. */
export function innerColumn({ targets }: Page, item: Item, column = item.column): number {
  const underText = item.textColumn + column - item.column;
  const steps = targets.map((target) => {
    const step = stepOf(target);
    return step ? item.frame.column + step * (levelOf(item, step, column) + 1) : 0;
  });
  return Math.max(underText, ...steps);
}

/**
 * Indents what an item holds as the targets need it, and with it the `adopted` entries that follow the item. One edit
 * does it all, with the blank lines that the new indents call for, since half of it can render worse than none.
 */
export function layOut(page: Page, item: Item, adopted: readonly Entry[] = []): FixFunction | undefined {
  const columns = new Map<Entry, number>();
  const place = (entry: Entry, column: number, more: readonly Entry[] = []): void => {
    columns.set(entry, column);
    if (entry.kind !== 'item') return;
    const inner = innerColumn(page, entry, column);
    for (const child of entry.children) {
      const moved = child.column + column - entry.column;
      const fits = moved >= inner && (child.kind !== 'item' || moved < inner + CODE_INDENT);
      place(child, fits ? moved : inner);
    }
    for (const child of more) place(child, inner + (child.kind === 'indentedCode' ? CODE_INDENT : 0));
  };
  place(item, item.column, adopted);
  return moveTo(page, columns, entryAfter(adopted.at(-1) ?? item));
}

/** Moves the entries, which are in source order, and leaves a blank line wherever one is then needed. */
export function moveTo(
  page: Page,
  columns: ReadonlyMap<Entry, number>,
  next: Entry | undefined,
): FixFunction | undefined {
  const { document, targets } = page;
  const moved = [...columns].filter(([entry, column]) => column !== entry.column);
  if (!moved.every(([entry]) => canMove(page, entry))) return undefined;
  const entries = [...columns.keys(), ...(next ? [next] : [])];
  const columnOf = (entry: Entry): number => columns.get(entry) ?? entry.column;
  const swallowed = targets
    .filter(stepOf)
    .flatMap((target) => [...swallowedItems(document, target, entries, columnOf).keys()]);
  return (fixer) => [
    ...[...new Set(swallowed)].map(({ first }) => fixer.insertBlankLineBefore(first)),
    ...moved.flatMap(([entry, column]) => entry.lines.flatMap((line) => moveLine(fixer, entry, line, column))),
  ];
}

function entryAfter(entry: Entry): Entry | undefined {
  return entry.after ?? (entry.parent && entryAfter(entry.parent));
}

/** Whether every target has the item where its author sees it. */
export function isInPlace({ targets }: Page, item: Item): boolean {
  for (let child = item; child.parent; child = child.parent) {
    const { parent } = child;
    if (!targets.every((target) => isIndentedInto(target, parent, child))) return false;
  }
  return true;
}

/** An indent changes what a template prints, what `<pre>` shows, and whether some engines see HTML at all. */
function canMove({ document, targets }: Page, { kind, lines }: Entry): boolean {
  if (['template', 'slashFence', 'colonFence', 'snippet', 'footnoteDefinition'].includes(kind)) return false;
  return lines.every((line) => {
    if (line.kind === 'template' || document.isMasked([line.end, line.end])) return false;
    if (line.kind === 'html')
      return targets.every((target) => target.htmlInContainers) && line.block?.first === line.block?.last;
    const isTagAlone = !line.isCode && kind !== 'item' && document.isMasked([line.textStart, line.textStart + 1]);
    return !isTagAlone && !/^(?:-+8<-|\{[*!])/.test(line.isCode ? '' : line.content);
  });
}

function moveLine(fixer: Fixer, entry: Entry, line: Line, column: number): Fix[] {
  const margin = marginOf(line, entry.frame.quoteDepth);
  if (!margin || (margin.isBlank && margin.columns === 0)) return [];
  const [start] = margin.range;
  // In code, what lies beyond the indent of the block is content, and a tab there must stay a tab.
  const indent = line.text.slice(start - line.start, margin.range[1] - line.start);
  let length = line.isCode ? 0 : indent.length;
  const structural = Math.max(
    entry.column,
    line.isCode ? columnsOf(line.text.slice(start - line.start, line.contentStart - line.start)) : 0,
  );
  while (length < indent.length && columnsOf(indent.slice(0, length)) < structural) length++;
  const own = columnsOf(indent.slice(0, length));
  const width = Math.max(0, (line.isCode ? Math.max(own, entry.column) : own) + column - entry.column);
  const afterQuoteMark = start > line.start && line.text[start - line.start - 1] === '>' ? ' ' : '';
  return [fixer.replaceTextRange([start, start + length], afterQuoteMark + ' '.repeat(width))];
}
