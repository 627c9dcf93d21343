import type { Block, Container, Document, FixFunction, Line } from '../../../src/rule-api.js';
import type { Finding } from './finding.js';
import type { Header } from './headers.js';
import { STEP, marginOf, runFrom, shift, textAbove } from './margins.js';

/** A header counts only at the very start of its container's content, and not in the first block of a list item. */
export function checkHeaderPlace(header: Header, document: Document): Finding | undefined {
  const { line, container, marker, margin, quoteDepth } = header;
  if (!margin) return undefined;
  const range = [container.start, line.end] as const;
  const item = container.parent?.type === 'listItem' ? container.parent : undefined;
  const touchesItem = item !== undefined && isFirstTextOf(item, line.previous);
  if (margin.columns % STEP === 0) {
    if (!touchesItem) return undefined;
    return { range, messageId: 'headerInItem', data: { marker }, fix: (fixer) => fixer.insertBlankLineBefore(line) };
  }

  const columns = (item ? Math.ceil(margin.columns / STEP) : Math.floor(margin.columns / STEP)) * STEP;
  const [, ...body] = runFrom(margin, margin.columns, quoteDepth);
  const bodyColumns = body[0]?.columns ?? 0;
  const bodyShift = bodyColumns < margin.columns + 2 * STEP ? columns + STEP - bodyColumns : columns - margin.columns;
  const fix: FixFunction = (fixer) => [
    ...(touchesItem ? [fixer.insertBlankLineBefore(line)] : []),
    ...shift([margin], columns - margin.columns, fixer),
    ...shift(body, bodyShift, fixer),
  ];
  // Under other text with too small an indent, the list has ended, and 4 spaces would make code.
  const staysInItem =
    item &&
    isFirstTextOf(item, textAbove(line)) &&
    marginOf(document.lineAt(item.start), quoteDepth)?.columns === columns - STEP;
  // Under another body, it may as well have been meant to nest.
  const mayNest =
    textAbove(line)?.container?.type === 'admonition' &&
    textAbove(line)?.container !== container.parent &&
    margin.columns % STEP > 1;
  const isSafe = item ? staysInItem : !mayNest && !document.elementAt(container.start);
  return { range, messageId: 'headerIndent', data: { marker, columns }, fix: isSafe ? fix : undefined };
}

function isFirstTextOf(item: Container, line: Line | undefined): boolean {
  return line?.kind === 'paragraph' && line.container === item && (line.block as Block).first.start <= item.start;
}
