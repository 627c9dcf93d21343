import { defineRule, previousWithText, type Document, type Line } from '../../src/rule-api.js';
import type { Page } from '../shared/page.js';
import { checkMarkerSpaces } from './no-broken-list/marker-space.js';
import { MESSAGES, type Finding } from './no-broken-list/messages.js';
import { checkNesting } from './no-broken-list/nesting.js';
import { checkKind, checkNumber } from './no-broken-list/numbering.js';
import { mayHaveBrokenLists } from './no-broken-list/suspects.js';
import { checkParenthesis, checkTouching, findSwallowed } from './no-broken-list/touching.js';
import { isInUnfencedData } from './no-broken-list/unfenced-data.js';
import { itemsOf, listOutline, type Frame, type Item } from './shared/list-outline.js';
import { isInRawHtml, isShownAsProse } from './shared/suspect-lines.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow lists that show as text, lose their nesting or count wrongly',
      recommended: 'error',
    },
    fixable: true,
    hasSuggestions: true,
    messages: MESSAGES,
  },
  create(context) {
    const { document, report } = context;
    return {
      root() {
        const failedItems = new Set<Line | undefined>();
        for (const finding of checkMarkerSpaces(context)) {
          const line = document.lineAt(finding.range[0]);
          report({ ...finding, extent: [(line.previous ?? line).start, (line.next ?? line).end] });
          failedItems.add(line);
        }
        if (!mayHaveBrokenLists(context)) return;
        for (const frame of document.memo(listOutline)) {
          for (const [item, finding] of checkItems(context, frame)) {
            // An item that has become text also spoils the next one, and one edit mends both.
            if (failedItems.has(previousWithText(item.first))) continue;
            if (!isMarkdown(document, item) || isInUnfencedData(document, item)) continue;
            report({ extent: [item.first.start, item.range[1]], ...finding });
          }
        }
      },
    };
  },
});

function* checkItems(page: Page, frame: Frame): Generator<[Item, Finding]> {
  const swallowed = findSwallowed(page, frame);
  const mended = new Set<Item>();
  const firstOfList = new Map<Item, Item>();
  for (const item of itemsOf(frame)) {
    if (item.parent && holdsSecondMarker(item.parent)) continue;
    // A sublist that does not nest ends the list around it, and its fix restores the numbers too.
    const followsMended = item.before?.kind === 'item' && mended.has(item.before);
    const finding =
      checkParenthesis(page, item) ??
      checkNesting(page, item, mended) ??
      checkTouching(page, item, swallowed, mended) ??
      (followsMended ? undefined : checkNumber(page, item)) ??
      checkKind(page, item, firstOfList);
    if (finding) yield [item, finding];
  }
}

/** In "- 1. a" the outline has one item where the engines have two. */
const holdsSecondMarker = ({ container, first }: Item): boolean =>
  container !== undefined && first.container !== container;

const isMarkdown = (document: Document, { container, range: [start] }: Item): boolean =>
  container ? !isInRawHtml(document, start) : isShownAsProse(document, start);
