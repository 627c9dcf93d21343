import { previousWithText, type Container, type Document, type Line } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { itemLikeLines } from '../shared/suspect-lines.js';

/** Whether a page is worth an outline. */
export function mayHaveBrokenLists({ document, targets }: Page): boolean {
  const readsAsScanned = targets.every(
    ({ lists }) => lists.nesting === 'under-text' && lists.interruptsText === 'from-one' && lists.keepsStart,
  );
  const lines = document.memo(itemLikeLines);
  return hasOddItem(document, lines) || (!readsAsScanned && !lines.every((line) => isInFlatList(document, line)));
}

/** An item that the scan has read as text, one that stands further in than it needs to, or a "1." far below another. */
function hasOddItem({ text }: Document, lines: readonly Line[]): boolean {
  const lastOnes = new Map<Container | undefined, Container | undefined>();
  for (const line of lines) {
    const { container } = line;
    if (container?.type !== 'listItem' || container.start < line.start) {
      if (line.kind === 'paragraph') return true;
      continue;
    }
    const lead = text.slice(line.start, container.start);
    if (lead.length >= (container.parent?.prefix.length ?? 0) + 2 || lead.includes('\t')) return true;
    const number = parseInt(text.slice(container.start, line.textStart));
    const lastOne = lastOnes.get(container.parent);
    if (number === 1 && lastOne && !followsItem(line, lastOne)) return true;
    if (!Number.isNaN(number)) lastOnes.set(container.parent, number === 1 ? container : undefined);
  }
  return false;
}

function followsItem(line: Line, item: Container): boolean {
  let around = line.previous?.container;
  while (around && around !== item) around = around.parent;
  return around !== undefined;
}

/** Every engine agrees on items of one paragraph at the margin, in a list that has a blank line above and starts at 1. */
function isInFlatList({ text }: Document, line: Line): boolean {
  const markOf = ({ start, container, kind }: Line): string | undefined =>
    kind === 'paragraph' && container?.start === start && container.type === 'listItem'
      ? /^(?:[-+*]|\d+\.)/.exec(text.slice(start, start + 11))?.[0]
      : undefined;
  const mark = markOf(line);
  const above = previousWithText(line);
  if (mark === undefined) return false;
  if (above?.container) return above.block !== undefined && markOf(above.block.first)?.at(-1) === mark.at(-1);
  const standsApart = above !== line.previous && (above?.block?.first ?? above ?? line).indent === 0;
  return standsApart && (mark.length === 1 || mark === '1.');
}
