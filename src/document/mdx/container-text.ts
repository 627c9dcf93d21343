import type { Dialect } from '../dialect.js';
import { continueContainer, type Container, type OpenContainer } from '../scan/containers.js';
import { Cursor } from '../scan/cursor.js';
import type { Line } from '../scan/line.js';
import type { Stretch } from './stretch.js';

/** The page from a line to the end of that line's list item or quote, with spaces in place of the later prefixes. */
export function restOfContainer(page: Stretch, first: Line, container: Container, dialect: Dialect): Stretch {
  const chain: OpenContainer[] = [];
  for (let each: Container | undefined = container; each; each = each.parent) {
    // Copies, since following a container changes it.
    chain.unshift({ ...(each as OpenContainer), emptiness: 'none' });
  }
  const cursor = new Cursor(page.text);
  let text = page.text.slice(first.start, first.end);
  for (let line = first.next; line; line = line.next) {
    cursor.startLine(line.start, line.end);
    if (!chain.every((each) => continueContainer(each, cursor, dialect))) break;
    text += (line.previous?.ending ?? '') + ' '.repeat(cursor.offset - line.start);
    text += page.text.slice(cursor.offset, line.end);
  }
  return { text, start: first.start, reading: page.reading };
}
