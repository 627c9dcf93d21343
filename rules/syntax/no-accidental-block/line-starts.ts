import type { Document, FixFunction, Line, Range, Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { itemOpenedBy } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import { isLoneDate, itemsOf, listOutline, readsAsDate, type Item } from '../shared/list-outline.js';
import { markedLinesOf, startsLike } from '../shared/marked-lines.js';
import { textAfterSilentTag } from '../shared/suspect-lines.js';
import type { Finding } from './messages.js';

const NUMBER = /[ \t>]*(?!1\.)\d{1,9}\.[ \t]/y;

const escapeAt =
  (offset: number): FixFunction =>
  (fixer) =>
    fixer.insertTextBeforeRange([offset, offset], '\\');

/** A year or a date that a wrapped line or a paragraph starts with. */
export function* checkNumbers(page: Page): Generator<Finding> {
  const { document, targets } = page;
  if (targets.every(({ lists }) => lists.keepsStart && !lists.numbersInterruptItems)) return;
  let items: Map<Line, Item> | undefined;
  for (const line of markedLinesOf(document).itemLike) {
    if (line.kind !== 'paragraph' || !startsLike(document, line, NUMBER) || isPlainlyItem(document, line)) continue;
    // `{% raw %}1. a` has begun a list.
    if (/^ *\d+\. /.test(textAfterSilentTag(document, line.block?.first ?? line) ?? '')) continue;
    items ??= new Map(
      document
        .memo(listOutline)
        .flatMap(itemsOf)
        .map((item) => [item.first, item]),
    );
    const item = items.get(line);
    if (item && !isLoneDate(item)) continue;
    const start = item?.range[0] ?? line.textStart;
    const marker = /^\d+\./.exec(document.text.slice(start, line.end))?.[0];
    const engines = enginesWhere(page, (target) =>
      item?.container ? !target.lists.keepsStart : interrupts(target, line),
    );
    if (!marker || !engines || (!item && document.inlineTokenAt(start, 'htmlText'))) continue;
    const range: Range = [start, start + marker.length];
    // The backslash would show in code, and the blocks of an item would lose their place.
    const canEscape = !document.isInCode(start) && !item?.children.length;
    const data = { engines, marker, escaped: `${marker.slice(0, -1)}\\.` };
    yield { range, messageId: 'list', data, fix: canEscape ? escapeAt(range[1] - 1) : undefined };
  }
}

/** Most such lines are, and need no outline. */
function isPlainlyItem({ text }: Document, line: Line): boolean {
  const item = itemOpenedBy(line);
  return item !== undefined && !readsAsDate(parseInt(text.slice(item.start, item.start + 9)), line.content);
}

function interrupts({ lists }: Target, line: Line): boolean {
  const { container, block } = line;
  if (lists.interruptsText === 'always') return line.indent < 4;
  return (
    lists.numbersInterruptItems && container?.type === 'listItem' && container.start >= (block?.first.start ?? Infinity)
  );
}

/** `#42 is fixed` or `#general`, on an engine whose headings need no space. */
export function* checkHashes(page: Page): Generator<Finding> {
  const engines = enginesWhere(page, ({ headings }) => !headings.needsSpace);
  if (!engines) return;
  for (const line of markedLinesOf(page.document).hash) {
    const { content, textStart, container, previous } = line;
    const leadsItem = itemOpenedBy(line) !== undefined;
    const isAtMargin = line.indent === 0 && (container?.type !== 'listItem' || line.lazy);
    if (line.kind !== 'paragraph' || !(leadsItem || isAtMargin)) continue;
    const isNumber =
      /^#\d+(?:[\s,:;)]|\.?$)/.test(content) && (leadsItem || line.block?.first !== line || /^#\d{2,}/.test(content));
    const wraps = line.block?.first !== line && /^#[a-z]/.test(content) && /[\p{L},]$/u.test(previous?.content ?? '');
    if (!isNumber && !wraps) continue;
    const fix = page.document.isInCode(textStart) ? undefined : escapeAt(textStart);
    yield {
      range: [textStart, textStart + 1],
      messageId: 'hash',
      data: { engines },
      ...fixOrSuggest(isNumber, 'escape', fix),
    };
  }
}
