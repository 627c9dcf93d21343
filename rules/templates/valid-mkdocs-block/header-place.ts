import { previousWithText } from '../../../src/rule-api.js';
import type { Block, Container, Document, FixFunction, Line } from '../../../src/rule-api.js';
import type { Finding } from './messages.js';
import type { Header } from './headers.js';
import { marginOf } from '../../shared/margins.js';
import { STEP, runFrom, shift } from './margins.js';

/** A header counts only at the very start of its container's content, and not in the first block of a list item. */
export function checkHeaderPlace(header: Header, document: Document): Finding | undefined {
  const { line, container, marker, margin, quoteDepth } = header;
  if (!margin) return undefined;
  const range = [container.start, line.end] as const;
  const item = container.parent?.type === 'listItem' ? container.parent : undefined;
  const touchesItem = item !== undefined && isFirstTextOf(item, line.previous);
  const columns = (item ? Math.ceil(margin.columns / STEP) : Math.floor(margin.columns / STEP)) * STEP;
  // Anywhere else the list has ended or never began, and a header indented by 4 would be code.
  const staysInItem =
    item !== undefined &&
    isFirstTextOf(item, previousWithText(line)) &&
    isItemAt(columns - STEP, document.lineAt(item.start), quoteDepth);
  if (margin.columns % STEP === 0) {
    if (!touchesItem) return undefined;
    const part: FixFunction = (fixer) => fixer.insertBlankLineBefore(line);
    return { range, messageId: 'headerInItem', data: { marker }, fix: staysInItem ? part : undefined };
  }

  const [, ...body] = runFrom(margin, margin.columns, quoteDepth);
  const bodyColumns = body[0]?.columns ?? 0;
  const bodyShift = bodyColumns < margin.columns + 2 * STEP ? columns + STEP - bodyColumns : columns - margin.columns;
  const fix: FixFunction = (fixer) => [
    ...(touchesItem ? [fixer.insertBlankLineBefore(line)] : []),
    ...shift([margin], columns - margin.columns, fixer),
    ...shift(body, bodyShift, fixer),
  ];
  // Under another body, it may as well have been meant to nest.
  const mayNest =
    previousWithText(line)?.container?.type === 'admonition' &&
    previousWithText(line)?.container !== container.parent &&
    margin.columns % STEP > 1;
  const isSafe = item ? staysInItem : !mayNest && !document.elementAt(container.start);
  return { range, messageId: 'headerIndent', data: { marker, columns }, fix: isSafe ? fix : undefined };
}

function isFirstTextOf(item: Container, line: Line | undefined): boolean {
  return line?.kind === 'paragraph' && line.container === item && (line.block as Block).first.start <= item.start;
}

/** Python-Markdown starts no list directly under text. */
function isItemAt(columns: number, line: Line, quoteDepth: number): boolean {
  const above = line.previous;
  const mayStartList =
    !above ||
    above.blank ||
    above.kind === 'heading' ||
    above.kind === 'marker' ||
    above.kind === 'frontMatter' ||
    above.container?.type === 'listItem';
  return mayStartList && marginOf(line, quoteDepth)?.columns === columns;
}
