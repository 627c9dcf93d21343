import type { Container, Line } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { linesMatching } from '../shared/suspect-lines.js';

const STARTS_LIKE_ITEM = /^[ \t>]*(?:[-+*]|\d{1,9}[.)])[ \t]/gm;

/**
 * Whether a page is worth an outline. On an engine with CommonMark's lists, it takes an item that the scan has read as
 * text, one that stands further in than it needs to, or a "1." that follows another at a distance.
 */
export function mayHaveBrokenLists({ document, targets }: Page): boolean {
  const readsAsScanned = targets.every(
    ({ lists }) => lists.nesting === 'under-text' && lists.interruptsText === 'from-one' && lists.keepsStart,
  );
  const lastOnes = new Map<Container | undefined, Container | undefined>();
  for (const line of linesMatching(document, STARTS_LIKE_ITEM)) {
    if (!readsAsScanned) return true;
    const { container } = line;
    if (container?.type !== 'listItem' || container.start < line.start) {
      if (line.kind === 'paragraph') return true;
      continue;
    }
    const lead = document.text.slice(line.start, container.start);
    if (lead.length >= (container.parent?.prefix.length ?? 0) + 2 || lead.includes('\t')) return true;
    const number = parseInt(document.text.slice(container.start, line.textStart));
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
