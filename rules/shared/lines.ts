import type { Container, Document, Line, Range } from '../../src/rule-api.js';

/** The line after its prefixes and indent, with filler in place of template tags. */
export const maskedContent = (document: Document, line: Line): string =>
  document.masked.slice(line.textStart, line.end);

/** What a report marks of a line. */
export const textRangeOf = (line: Line): Range => [line.textStart, line.end];

/** The innermost container of a type that holds the line. */
export function containerAround({ container }: Line, type: Container['type']): Container | undefined {
  let around = container;
  while (around && around.type !== type) around = around.parent;
  return around;
}

/** The innermost container, if it is a list item whose marker stands on this line. */
export function itemOpenedBy({ container, start }: Line): Container | undefined {
  return container?.type === 'listItem' && container.start >= start ? container : undefined;
}

/** A container and those around it, the outermost first. */
export function containersFrom(innermost: Container | undefined): Container[] {
  const containers: Container[] = [];
  for (let container = innermost; container; container = container.parent) containers.push(container);
  return containers.reverse();
}
