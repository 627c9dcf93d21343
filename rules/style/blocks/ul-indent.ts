import type { Document } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { spaceBefore } from '../shared/lines.js';
import { listsOf, type List, type ListItem } from '../shared/lists.js';
import { isFourSpaceIndent, isInIndentedCall } from '../shared/nesting.js';
import { flag, integer } from '../shared/options.js';
import { reportMoves, resize, trimsQuotes, type Move } from '../shared/marker-moves.js';
import { wrappersAt } from '../shared/wrappers.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD007'],
    tags: ['bullet', 'ul', 'indentation'],
    docs: { description: 'Require a fixed indent for each level of an unordered list' },
    fixable: true,
    yieldsTo: ['no-broken-list'],
    messages: { indent: 'Indent this bullet by {{expected}}, not {{found}}.' },
  },
  options: { indent: integer(2), start_indented: flag(false), start_indent: integer(undefined) },
  check(context, { indent, start_indented, start_indent = indent }) {
    const { document, report } = context;
    const moves: Move<'indent'>[] = [];
    for (const list of listsOf(document)) {
      const place = placeOf(context, list);
      if (!place) continue;
      const expected = (place.margin ?? (start_indented ? start_indent : 0)) + place.depth * indent;
      for (const item of list.items) {
        if (isInIndentedCall(document, item.range[0])) continue;
        const found = indentOf(document, item);
        const isRight = found === expected || isFourSpaceIndent(context, item.line);
        const edit = resize(spaceBefore(document.text, item.range[0]), isRight ? 0 : expected - found);
        const finding = isRight ? undefined : ({ node: item, messageId: 'indent', data: { expected, found } } as const);
        const wouldBeUndone = start_indented && isQuoted(item) && trimsQuotes(context);
        const canMove = !wouldBeUndone && /^[ >]*$/.test(document.getText([item.line.start, item.range[0]]));
        if (canMove) moves.push({ edit, item: item.container, finding });
        else if (finding) report(finding);
      }
    }
    reportMoves(context, moves, { areTotal: true });
  },
});

interface Place {
  /** How many unordered lists hold this one. */
  readonly depth: number;
  /** In JSX or a `:::` block, the indent that the author gave the outermost of them. */
  readonly margin: number | undefined;
}

/** Undefined for an ordered list, and for what is nested in one. */
function placeOf(page: Page, { ordered, parent, items: [first] }: List): Place | undefined {
  if (ordered) return undefined;
  const holder = first.container.parent;
  const [wrapper] = wrappersAt(page, first.range[0]);
  if (wrapper && wrapper.range[0] > (holder?.start ?? -1)) return { depth: 0, margin: indentOf(page.document, first) };
  if (!parent || holder?.type !== 'listItem') return { depth: 0, margin: undefined };
  const outer = placeOf(page, parent);
  return outer && { ...outer, depth: outer.depth + 1 };
}

function isQuoted({ container }: ListItem): boolean {
  return containersFrom(container).some(({ type }) => type === 'blockquote');
}

/** The characters between the bullet and the margin of the page, quote, footnote or admonition around its lists. */
function indentOf({ text }: Document, { container, line }: ListItem): number {
  const holder = containersFrom(container).findLast(({ type }) => type !== 'listItem');
  const before = text.slice(line.start, container.start);
  if (holder?.type === 'blockquote')
    return before.length - before.lastIndexOf('>') - (/>[ \t][^>]*$/.test(before) ? 2 : 1);
  if (holder && holder.start >= line.start && holder === container.parent) return 0;
  return before.length - (holder?.prefix.length ?? 0);
}
