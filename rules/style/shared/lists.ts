import type { Block, Container, Document, Line, Range } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { colonFencesOf } from './colon-blocks.js';
import { isStatement, openedOn } from './lines.js';
import { perPage } from '../../shared/per-page.js';

export interface ListItem {
  readonly container: Container;
  readonly line: Line;
  /** The bullet, or the number with its `.` or `)`. */
  readonly marker: string;
  readonly range: Range;
}

export interface List {
  readonly ordered: boolean;
  readonly items: readonly [ListItem, ...ListItem[]];
  /** The list that holds this one, be it through a quote. */
  readonly parent: List | undefined;
  /** Its last line that is not blank. */
  readonly last: Line;
  /** Whether a template statement stands in it, so that the published list may have other items. */
  readonly isTemplated: boolean;
}

interface OpenList extends List {
  readonly items: [ListItem, ...ListItem[]];
  last: Line;
  isTemplated: boolean;
}

const MARKER = /\d+[.)]|[-+*]/y;

/** Every list, nested ones included, in the order of their first items. */
export const listsOf = perPage((document): readonly List[] => {
  const lists: OpenList[] = [];
  const listByItem = new Map<Container, OpenList>();
  /** For each container, and for the page, the child that came last, if that is a list. */
  const lastChild = new Map<Container | undefined, OpenList | undefined>();
  let statement = 0;
  /** The paragraph in which a `:::` line ended the lists. */
  let cut: Block | undefined;
  for (const line of document.lines) {
    // A line of JSX is a block like any other, while a template may print more items.
    const isJsx = line.kind === 'template' && document.dialect.mdx !== undefined;
    if (!isJsx && isStatement(document, line)) statement = line.number;
    for (const container of openedOn(line)) {
      const list = container.type === 'listItem' ? addItem(readItem(document, container, line)) : undefined;
      lastChild.set(container.parent, list);
    }
    if (line.block ? line.block.first === line : isJsx) lastChild.set(line.container, undefined);
    if (line.container && (isJsx || line.block || line.kind !== 'template')) extendTo(line);
  }
  return lists;

  function addItem(item: ListItem): OpenList {
    let list = lastChild.get(item.container.parent);
    if (list && list.items[0].marker.at(-1) === item.marker.at(-1)) {
      list.items.push(item);
      list.isTemplated ||= statement > list.items[0].line.number;
    } else {
      const holder = containersFrom(item.container.parent).findLast(({ type }) => type === 'listItem');
      const parent = holder && listByItem.get(holder);
      list = { ordered: item.marker.length > 1, items: [item], parent, last: item.line, isTemplated: false };
      lists.push(list);
    }
    listByItem.set(item.container, list);
    return list;
  }

  function extendTo(line: Line): void {
    if (line.lazy && colonFencesOf(document).has(line)) cut = line.block;
    if (line.block && line.block === cut) return;
    // A line with nothing but `>` is blank to the lists in that quote, and content to those around it.
    let shows = !line.blank;
    for (let container = line.container; container; container = container.parent) {
      shows ||= container.type === 'blockquote';
      const list = listByItem.get(container);
      if (list && shows) list.last = line;
    }
  }
});

const firstItemsOf = perPage((document) => new Set(listsOf(document).map(({ items }) => items[0].container)));

export function startsList(document: Document, item: Container): boolean {
  return firstItemsOf(document).has(item);
}

function readItem({ masked }: Document, container: Container, line: Line): ListItem {
  MARKER.lastIndex = container.start;
  const marker = MARKER.exec(masked)?.[0] ?? '';
  return { container, line, marker, range: [container.start, container.start + marker.length] };
}
