// On kramdown and MkDocs, a list item goes on until a blank line. This is one list there, and two in CommonMark:
//
//     1. Install it.
//     ```sh
//     make install
//     ```
//     2. Run it.

import type { Container, Line } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { openedOn } from './lines.js';
import { startsList } from './lists.js';
import { isFourSpaceIndent, nestsByFour } from './nesting.js';
import type { Page } from '../../shared/page.js';
import { perPage } from '../../shared/per-page.js';

/** For each line, the list item of the nearest line above that has one, with no blank line or heading between. */
const itemsAbove = perPage(({ lines }) => {
  const found = new Map<Line, Container>();
  let item: Container | undefined;
  for (const line of lines) {
    if (line.kind === 'blank' || (line.kind === 'heading' && !line.container)) {
      item = undefined;
      continue;
    }
    if (item) found.set(line, item);
    item = containersFrom(line.container).findLast(({ type }) => type === 'listItem') ?? item;
  }
  return found;
});

/** Whether a block starts here that some target keeps in a list item, though CommonMark does not. */
export function isLazyBlock({ document, targets }: Page, line: Line): boolean {
  const item = targets.some((target) => target.lazyListItems) ? itemsAbove(document).get(line) : undefined;
  if (!item || containersFrom(line.continued).includes(item)) return false;
  const [opened] = openedOn(line);
  if (opened?.type === 'listItem') return startsList(document, opened);
  return opened !== undefined || line.block?.first === line;
}

/** Whether a blank line above this one would take it out of its list item on some target. */
export function holdsOnByTouch(page: Page, line: Line): boolean {
  if (isLazyBlock(page, line)) return true;
  if (!nestsByFour(page) || !itemsAbove(page.document).has(line)) return false;
  return line.continued?.type === 'listItem' && !isFourSpaceIndent(page, line);
}
