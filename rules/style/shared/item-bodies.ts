import { linesOf, type Container, type Document, type Fix, type Line } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { openedOn } from './lines.js';
import type { Region } from './indent-regions.js';

/** By how many columns the content of some list items moves. */
export interface Shifts {
  readonly byItem: ReadonlyMap<Container, number>;
  /** Whether the shift of an item already includes those of the items around it. */
  readonly areTotal: boolean;
}

/** The edits that take the later lines of each item along with its marker. Undefined when a line cannot move. */
export function carryBodies(document: Document, region: Region, shifts: Shifts): Fix[] | undefined {
  const edits: Fix[] = [];
  for (const line of linesOf(region)) {
    if (line.blank || !line.continued) continue;
    let at = line.start;
    for (const shift of shiftsBetweenQuoteMarks(line, shifts)) {
      if (shift !== 0 && line.kind === 'template') return undefined;
      if (shift > 0) edits.push({ range: [at, at], text: ' '.repeat(shift) });
      if (shift < 0) {
        if (document.text.slice(at, at - shift) !== ' '.repeat(-shift)) return undefined;
        edits.push({ range: [at, at - shift], text: '' });
      }
      at += document.text.slice(at, line.textStart).indexOf('>') + 1;
    }
  }
  return edits;
}

/** One shift for the start of the line, and one for what follows each of its `>`. */
function shiftsBetweenQuoteMarks(line: Line, { byItem, areTotal }: Shifts): number[] {
  const shifts: number[] = [];
  let shift = 0;
  for (const container of containersFrom(line.continued)) {
    const own = byItem.get(container);
    if (own !== undefined) shift = areTotal ? own : shift + own;
    if (container.type !== 'blockquote') continue;
    shifts.push(shift);
    shift = 0;
  }
  const [opened] = openedOn(line);
  return [...shifts, areTotal && opened && byItem.has(opened) ? 0 : shift];
}
